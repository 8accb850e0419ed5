import type { Component, EntityId, World } from 'tickwork';
import { CustomWall, isCustomWall, PreviousCorners } from '../../rules/custom-walls.ts';
import { PolyLayer, PolyNode } from '../components.ts';
import { listed, refuseWhileRunning } from '../tree.ts';

/** Mock players, then walls, then each sublayer's in turn. */
function membersOf(world: World, layer: EntityId, depth: number): EntityId[] {
  const players = world.idOf(world.get(layer, PolyLayer).players);
  const sublayers = depth >= 1 ? listed(world, layer, 'layers') : [];
  return [
    ...listed(world, players, 'members'),
    ...listed(world, layer, 'members'),
    ...sublayers.flatMap((sublayer) => membersOf(world, sublayer, depth - 1)),
  ];
}

/** Deals the handles of a tree's custom walls out again, so that they are drawn in its order. */
export function sortQuads(world: World, layer: EntityId, depth: number, descending: boolean): void {
  refuseWhileRunning(world, 'sort walls');
  const { quad } = world.columns(PolyNode);
  const members = membersOf(world, layer, depth).filter((id) => isCustomWall(world, quad[id]));
  if (descending) members.reverse();
  const before = Uint32Array.from(members, (id) => quad[id]);
  const after = before.toSorted();
  if (after.every((handle, index) => handle === before[index])) return;

  // Each wall takes its looks and its last place along, or it would seem to jump at the player.
  const carried = new Float64Array(members.length);
  for (const component of [CustomWall, PreviousCorners] as Component[]) {
    for (const column of Object.values(world.columns(component))) {
      for (let index = 0; index < before.length; index++) carried[index] = column[before[index]];
      for (let index = 0; index < after.length; index++) column[after[index]] = carried[index];
    }
  }
  members.forEach((id, index) => (quad[id] = after[index]));
}
