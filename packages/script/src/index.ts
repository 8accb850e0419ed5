export { Handle } from './handle.ts';
export type { ScriptLimits } from './limits.ts';
export { ScriptError } from './script-error.ts';
export type { SourcePlace } from './script-error.ts';
