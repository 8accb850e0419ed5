import { plugin } from 'tickwork';
import { scene } from 'tickwork/scene';
import { fireByPosition } from './engine/position.ts';
import { fireByTouch } from './engine/touch.ts';
import type { AnyTrigger } from './engine/trigger.ts';
import { spawn } from './flow/spawn.ts';
import { stop } from './flow/stop.ts';
import { toggle } from './flow/toggle.ts';
import { follow } from './follow/follow.ts';
import { alpha } from './looks/alpha.ts';
import { color } from './looks/color.ts';
import { pulse } from './looks/pulse.ts';
import { move } from './transforms/move.ts';
import { rotate } from './transforms/rotate.ts';
import { scale } from './transforms/scale.ts';

/** Every trigger that comes with Tickwork. Within a stage, their systems run in this order. */
export const builtInTriggers: readonly AnyTrigger[] = [
  // Flow
  spawn,
  toggle,
  stop,

  // Transforms
  scale,
  rotate,
  move,
  follow,

  // Looks
  color,
  alpha,
  pulse,
];

/** Fires triggers by position, touch and spawning, and runs the built-in ones. */
export const triggers = plugin('triggers', {
  requires: [scene],
  systems: [
    fireByTouch,
    fireByPosition,
    ...new Set(builtInTriggers.flatMap(({ systems }) => systems)),
  ],
});
