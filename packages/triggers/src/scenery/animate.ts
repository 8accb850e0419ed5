import type { EntityId, World } from 'tickwork';
import { Camera, Cue, Groups, Playback, targetGroup, Ui, VisibilityLinks } from 'tickwork/scene';
import { positionOf } from '../engine/targets.ts';
import { trigger } from '../engine/trigger.ts';

/** The simulation does not know the screen, so this allows for one twice the camera's size. */
function isNearCamera(world: World, id: EntityId): boolean {
  const { x, y, width, height, zoom } = world.resource(Camera);
  const place = world.service(Groups).isActive(id) ? positionOf(world, id) : undefined;
  if (!place) return false;
  return Math.abs(place.x - x) * zoom < width && Math.abs(place.y - y) * zoom < height;
}

function isInView(world: World, id: EntityId): boolean {
  const groups = world.service(Groups);
  const ui = world.service(Ui);
  const links = world.service(VisibilityLinks);
  if (!groups.isActive(id)) return false;
  if (isNearCamera(world, id) || (ui.all().length > 0 && ui.of(id))) return true;
  const link = links.all().length > 0 ? links.of(id) : undefined;
  return !!link && groups.membersOf(link.group).some((other) => isNearCamera(world, other));
}

/** Cues the animations of a group. */
export const animate = trigger('animate', {
  doc: 'Starts the animation of each member of a group that has a Playback, from its beginning.',
  fields: { group: targetGroup, clip: Cue.fields.clip },
  fire({ group, clip }, { world }) {
    for (const id of world.service(Groups).membersOf(group)) {
      const row = world.rowOf(id, Playback);
      if (row < 0 || (world.columns(Playback).onlyInView[row] && !isInView(world, id))) continue;
      world.addNow(id, Cue({ at: world.time, clip }));
    }
  },
});
