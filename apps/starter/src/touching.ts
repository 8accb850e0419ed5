import { math } from 'tickwork';
import type { EntityId, World } from 'tickwork';
import { Transform } from 'tickwork/scene';
import { Body } from './state.ts';

export function touching(world: World, a: EntityId, b: EntityId): boolean {
  const { x, y } = world.columns(Transform);
  const { radius } = world.columns(Body);
  return math.hypot(x[a] - x[b], y[a] - y[b]) < radius[a] + radius[b];
}
