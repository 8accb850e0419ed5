export { builtInTriggers, triggers } from './built-in.ts';

export { action, Action } from './engine/action.ts';
export type { ActionType, Running } from './engine/action.ts';
export { activateGroup, spawnGroup, Triggers } from './engine/dispatcher.ts';
export { gameCause } from './engine/firing.ts';
export type { Cause, Firing } from './engine/firing.ts';
export { Avatar, AvatarDied, Happening, Playhead } from './engine/host.ts';
export { triggerLimits, TriggerRules } from './engine/limits.ts';
export { attachTrigger, placeTrigger } from './engine/place.ts';
export type { Activation, Placement } from './engine/place.ts';
export { Lane, Lanes } from './engine/position.ts';
export { activationFields, trigger, Trigger } from './engine/trigger.ts';
export type { AnyTrigger, TriggerType } from './engine/trigger.ts';

export { spawn } from './flow/spawn.ts';
export { stop } from './flow/stop.ts';
export { toggle } from './flow/toggle.ts';

export { move } from './transforms/move.ts';
export { rotate } from './transforms/rotate.ts';
export { scale } from './transforms/scale.ts';

export { follow } from './follow/follow.ts';

export { alpha } from './looks/alpha.ts';
export { color } from './looks/color.ts';
export { pulse } from './looks/pulse.ts';
