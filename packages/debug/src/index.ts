export { mountDebug } from './mount.ts';
export type { DebugPanel } from './mount.ts';
