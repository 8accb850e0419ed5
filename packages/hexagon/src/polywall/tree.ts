import { noEntity, service, UsageError } from 'tickwork';
import type { AnyComponent, Entity, EntityId, World } from 'tickwork';
import { destroyCustomWall } from '../rules/custom-walls.ts';
import { PolyLayer, PolyNode } from './components.ts';

/** The most layers, walls and mock players that a world holds. A layer counts twice. */
export const MOST_NODES = 200_000;
/** The most ancestors that one of them may have. */
export const MOST_ANCESTORS = 100;

/** A layer's two lists. Both are linked through columns, so they rewind and never need rebuilding. */
export type List = 'layers' | 'members';

/** Spawning a node takes about as long as visiting this many. */
const SPAWNING_WORK = 200;

export const Activity = service('PolyWall activity', () => ({
  /** Walls are being moved or filled, which is when transformations and definitions run. */
  running: false,
  /** Counts the nodes visited, so that a script can be charged for what one call sets off. */
  work: 0,
}));

export function refuseWhileRunning(world: World, verb: string): void {
  if (!world.service(Activity).running) return;
  throw new UsageError(
    `A transformation or definition cannot ${verb}. Do that after move, fill or run has returned.`,
  );
}

/** Spawns a node at once. With `noEntity` for its ancestors it inherits the defaults. */
export function spawnNode(
  world: World,
  parent: Entity,
  painter: Entity,
  ...parts: readonly AnyComponent[]
): Entity {
  const node = world.columns(PolyNode);
  const below = (ancestor: Entity): number =>
    ancestor === noEntity ? 0 : node.generation[world.idOf(ancestor)] + 1;
  const generation = Math.max(below(parent), below(painter));
  if (generation > MOST_ANCESTORS) {
    throw new UsageError(`PolyWall layers can nest ${MOST_ANCESTORS} deep at most.`);
  }
  if (world.countOf(PolyNode) >= MOST_NODES) {
    throw new UsageError(`A level can have ${MOST_NODES} PolyWall layers and walls. Remove some.`);
  }
  world.service(Activity).work += SPAWNING_WORK;
  const crossed = parent !== noEntity && node.swapped[world.idOf(parent)] !== 0;
  return world.spawnNow(PolyNode({ parent, painter, generation, crossed }), ...parts);
}

/** Puts a node into a layer's list, ahead of `follower` or else at the end. */
export function link(world: World, layer: EntityId, list: List, id: EntityId, follower = 0): void {
  const heads = world.columns(PolyLayer)[list];
  const { holder, next, previous } = world.columns(PolyNode);
  const head = heads[layer];
  holder[id] = layer;
  next[id] = follower;
  previous[id] = head === 0 ? id : previous[follower || head];
  if (follower === head) heads[layer] = id;
  else next[previous[id]] = id;
  previous[follower || heads[layer]] = id;
}

function unlink(world: World, list: List, id: EntityId): void {
  const heads = world.columns(PolyLayer)[list];
  const { holder, next, previous } = world.columns(PolyNode);
  const layer = holder[id];
  if (layer === 0) return;
  previous[next[id] || heads[layer]] = previous[id];
  if (heads[layer] === id) heads[layer] = next[id];
  else next[previous[id]] = next[id];
}

/** Walls are listed in the order that they were made, and sublayers by index. */
export function listed(world: World, layer: EntityId, list: List): EntityId[] {
  const { next } = world.columns(PolyNode);
  const ids: EntityId[] = [];
  for (let id = world.columns(PolyLayer)[list][layer]; id !== 0; id = next[id]) ids.push(id);
  world.service(Activity).work += ids.length;
  return ids;
}

/** The first sublayer whose index is at least this, or 0. It looks from the end, where most go. */
export function sublayerFrom(world: World, layer: EntityId, least: number): EntityId {
  const { layers, index } = world.columns(PolyLayer);
  const { previous } = world.columns(PolyNode);
  const activity = world.service(Activity);
  let found = 0;
  while (found !== layers[layer]) {
    const before = previous[found || layers[layer]];
    if (!(index[before] >= least)) break;
    found = before;
    activity.work++;
  }
  return found;
}

/** The layers that are `depth` below one, in order of their indices. */
export function layersAt(
  world: World,
  layer: EntityId,
  depth: number,
  found: EntityId[] = [],
): EntityId[] {
  world.service(Activity).work++;
  if (depth >= 1) {
    const { next } = world.columns(PolyNode);
    for (let id = world.columns(PolyLayer).layers[layer]; id !== 0; id = next[id]) {
      layersAt(world, id, depth - 1, found);
    }
  } else {
    found.push(layer);
  }
  return found;
}

/** Destroys a wall or mock player, and its custom wall. */
export function destroyMember(world: World, id: EntityId): void {
  unlink(world, 'members', id);
  destroyCustomWall(world, world.columns(PolyNode).quad[id]);
  world.destroy(id);
}

export function destroyMembers(world: World, layer: EntityId): void {
  for (const id of listed(world, layer, 'members')) destroyMember(world, id);
}

/** Destroys a layer with its sublayers, walls and mock players. */
export function destroyLayer(world: World, id: EntityId): void {
  for (const sublayer of listed(world, id, 'layers')) destroyLayer(world, sublayer);
  destroyMembers(world, id);
  const { players } = world.get(id, PolyLayer);
  if (world.isAlive(players)) destroyLayer(world, world.idOf(players));
  unlink(world, 'layers', id);
  world.destroy(id);
}
