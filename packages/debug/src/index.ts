// Importing this touches no page, so everything but `mountDebug` also works in Node.
export { mountDebug } from './mount.ts';
export type { DebugOptions, DebugPanel } from './mount.ts';

export { columnMemory } from './profile/memory.ts';
export type { ColumnMemory } from './profile/memory.ts';
export { Profile } from './profile/profile.ts';
export type { ProfileOptions, SystemFigures } from './profile/profile.ts';
export type { Figures } from './profile/tally.ts';
export { formatBytes, formatCount, formatTime } from './format.ts';

export { Timeline } from './time/timeline.ts';

export { findDivergence } from './compare/divergence.ts';
export type { Divergence } from './compare/divergence.ts';
export type { Run } from './compare/runner.ts';
