// What happens far from the screen and the players cannot be seen or felt, so a game may skip it.
import { math } from 'tickwork';
import type { EntityId, World } from 'tickwork';
import { Camera, Groups, Transform } from 'tickwork/scene';
import type { Box } from 'tickwork/scene';
import { CollisionBlock } from '../collisions/block.ts';
import { avatarOf } from '../engine/host.ts';
import { TriggerRules } from '../engine/limits.ts';
import type { Formation } from '../transforms/formation.ts';

/** A cluster that reaches further than this from its leader may be in view while the leader is not. */
const COMPACT = 150;

/** The screen and the players, with `areaMargin` and a further margin around them. */
export function findStage(world: World, travel: number, stage: Box): Box {
  const { areaMargin } = world.resource(TriggerRules);
  if (areaMargin === 0) return stage.around(0, 0, Infinity, Infinity);
  const camera = world.resource(Camera);
  const margin = areaMargin + travel;
  const reach = math.hypot(camera.width, camera.height) / 2 / Math.abs(camera.zoom) + margin;
  stage.around(camera.x, camera.y, reach, reach);
  const { x, y } = world.columns(Transform);
  for (let player = 1; player <= 2; player++) {
    const id = avatarOf(world, player);
    if (id === 0) continue;
    stage.left = Math.min(stage.left, x[id] - margin);
    stage.right = Math.max(stage.right, x[id] + margin);
    stage.bottom = Math.min(stage.bottom, y[id] - margin);
    stage.top = Math.max(stage.top, y[id] + margin);
  }
  return stage;
}

/** Whether a trigger may depend on where an object is. */
function isWatched(world: World, id: EntityId): boolean {
  if (id >= world.firstLooseId || world.rowOf(id, CollisionBlock) >= 0) return true;
  const groups = world.service(Groups);
  return groups.groupsIn(groups.setOf(id)).some((group) => groups.anchorOf(group) === id);
}

/** Whether an object or a cluster must be kept up to date even while it is off the stage. */
export function mattersOffStage(world: World, { clusters }: Formation, leader: EntityId): boolean {
  const { x, y } = world.columns(Transform);
  const members = clusters.get(leader)?.members ?? [leader];
  return members.some(
    (id) => isWatched(world, id) || math.hypot(x[id] - x[leader], y[id] - y[leader]) > COMPACT,
  );
}
