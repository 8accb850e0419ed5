import { Transform } from 'tickwork/scene';
import type { Body } from '../player/body.ts';
import type { Shape } from '../player/collision/shape.ts';

/** Whether a pad or orb points down, or left for a player that runs sideways. */
export function facesDown({ world, state }: Body, { id, pose }: Shape): boolean {
  const degrees = ((Math.trunc(pose.rotation) % 360) + 360) % 360;
  const flipped = world.columns(Transform).scaleY[id] < 0;
  if (state.sideways && degrees % 90 === 0) return degrees === (flipped ? 90 : 270);
  return (degrees > 90 && degrees < 270) !== flipped;
}
