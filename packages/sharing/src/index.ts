export { SharingClient, SharingError } from './client.ts';
export { difficultyName } from './difficulty.ts';
export * from './shapes.ts';
export { connect, lastAddress, remember } from './memory.ts';
export type { Connection, Memory } from './memory.ts';
