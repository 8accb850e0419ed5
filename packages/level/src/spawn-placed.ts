import { math } from 'tickwork';
import type { EntityId, World } from 'tickwork';
import { Groups, inGroups, Transform } from 'tickwork/scene';
import type { LevelObject } from './document.ts';

/** Far beyond any level, and small enough that sums of positions stay finite. */
const FURTHEST = 1e9;

/** Spawns what an object has whatever its type: its `Transform` and its groups. */
export function spawnPlaced(world: World, object: LevelObject): EntityId {
  const { x = 0, y = 0, rotation, skew, scaleX = 1, scaleY = 1, flipX, flipY } = object;
  const transform = Transform({
    x: math.clamp(x, -FURTHEST, FURTHEST),
    y: math.clamp(y, -FURTHEST, FURTHEST),
    rotation,
    skew,
    scaleX: flipX ? -scaleX : scaleX,
    scaleY: flipY ? -scaleY : scaleY,
  });
  const id = world.idOf(world.spawn(transform));
  const { groups = [], parentOf = [] } = object;
  if (groups.length > 0) world.add(id, inGroups(world, ...groups));
  for (const group of parentOf) {
    if (groups.includes(group)) world.service(Groups).setParent(group, id);
  }
  return id;
}
