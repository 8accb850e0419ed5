import { math } from 'tickwork';
import type { EntityId } from 'tickwork';
import type { Pose } from '../space/pose.ts';
import type { EnterRule } from './enter-effects.ts';
import { scatter } from './scatter.ts';

/** How far in from the edge a preset acts. */
export const PRESET_LENGTH = 70;
const TRAVEL = 100;
const SWELLING = 0.75;

/** `strength` is 1 at the edge. `half` is 1 in the upper half of the screen and -1 in the lower. */
type Motion = (pose: Pose, strength: number, half: number, id: EntityId) => void;

function slide(pose: Pose, strength: number, x: number, y: number): void {
  pose.x += x * strength * TRAVEL;
  pose.y += y * strength * TRAVEL;
}

export const presetMotions: Readonly<Record<EnterRule['preset'], Motion>> = {
  none() {},
  fade() {},
  below: (pose, strength) => slide(pose, strength, 0, -1),
  above: (pose, strength) => slide(pose, strength, 0, 1),
  left: (pose, strength) => slide(pose, strength, -1, 0),
  right: (pose, strength) => slide(pose, strength, 1, 0),
  grow: (pose, strength) => pose.stretch(1 - strength, 1 - strength),
  shrink: (pose, strength) => pose.stretch(1 + strength * SWELLING, 1 + strength * SWELLING),
  scatter(pose, strength, _half, id) {
    const angle = scatter(id) * 2 * Math.PI;
    slide(pose, strength, math.cos(angle), math.sin(angle));
  },
  splitLeft: (pose, strength, half) => slide(pose, strength, -Math.SQRT1_2, half * Math.SQRT1_2),
  splitRight: (pose, strength, half) => slide(pose, strength, Math.SQRT1_2, half * Math.SQRT1_2),
  split: (pose, strength, half) => slide(pose, strength, 0, half),
  cross: (pose, strength, half) => slide(pose, strength, 0, -half),
};
