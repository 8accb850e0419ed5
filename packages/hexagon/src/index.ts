export { hexagon } from './kit.ts';
export { hexagonRules } from './rules/plugin.ts';

export { levelTime } from './rules/clock.ts';
export { rgba } from './rules/color.ts';
export type { Rgba } from './rules/color.ts';
export { setStyle } from './rules/colors.ts';
export { createCustomWall, CustomWall, destroyCustomWall } from './rules/custom-walls.ts';
export type { WallKind } from './rules/custom-walls.ts';
export { Logic } from './rules/logic.ts';
export type { LevelLogic } from './rules/logic.ts';
export { addMessage } from './rules/messages.ts';
export { Swapped } from './rules/player.ts';
export { Clock, Difficulty, Lens, Palette, Player, Pulse, Rules, Run } from './rules/state.ts';
export { effectiveDelay, effectiveSpeed } from './rules/state.ts';
export { Style } from './rules/style.ts';
export { createTimeline, queue, Timelines } from './rules/timelines.ts';
export { spawnWall, Wall } from './rules/walls.ts';

export * from './polywall/index.ts';
