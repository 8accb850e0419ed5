import { component, service, system } from 'tickwork';
import type { EntityId, World } from 'tickwork';
import { Box, Groups, Pose, Poses, SpatialIndex, Transform } from 'tickwork/scene';
import { SPENT, Triggers } from './dispatcher.ts';
import { gameCause } from './firing.ts';
import { Avatar, Playhead } from './host.ts';
import { Trigger, TriggerState } from './trigger.ts';

const never = { type: 'f64', default: -2 } as const;

/** The rectangle in which a player's touch fires a trigger. */
export const TouchZone = component(
  'TouchZone',
  {
    width: { type: 'f32', default: 30, min: 0 },
    height: { type: 'f32', default: 30, min: 0 },
    touchedBy1: { ...never, doc: 'The last tick in which player 1 was inside.' },
    touchedBy2: never,
  },
  { sparse: true, doc: "The rectangle in which a player's touch fires a trigger." },
);

const TouchIndex = service('TouchIndex', (world) => {
  const zones = world.columns(TouchZone);
  return new SpatialIndex(world, {
    component: TouchZone,
    halfWidth: (id) => zones.width[world.rowOf(id, TouchZone)] / 2,
    halfHeight: (id) => zones.height[world.rowOf(id, TouchZone)] / 2,
  });
});

/** The last tick in which a player was inside a trigger. Player 0 is either. */
export function lastTouched(world: World, id: EntityId, player = 0): number {
  const row = world.rowOf(id, TouchZone);
  if (row < 0) return never.default;
  const { touchedBy1, touchedBy2 } = world.columns(TouchZone);
  if (player === 0) return Math.max(touchedBy1[row], touchedBy2[row]);
  return player === 1 ? touchedBy1[row] : touchedBy2[row];
}

/** Tells a touch trigger that a player is inside it in this tick. It fires on entering. */
export function touchTrigger(world: World, id: EntityId, player: number): void {
  const own = world.columns(Trigger);
  const row = world.rowOf(id, Trigger);
  const { lane } = world.resource(Playhead);
  if (lane !== 0 && own.lane[row] !== 0 && own.lane[row] !== lane) return;

  const zones = world.columns(TouchZone);
  const touched = player === 1 ? zones.touchedBy1 : zones.touchedBy2;
  const latest = lastTouched(world, id, own.shared[row] ? 0 : player);
  touched[world.rowOf(id, TouchZone)] = world.tick;

  const { spent } = world.columns(TriggerState);
  const state = world.rowOf(id, TriggerState);
  const bit = own.shared[row] ? SPENT : player;
  const rearmed = own.multi[row] !== 0 && latest < world.tick - 1;
  if (spent[state] & bit && !rearmed) return;
  spent[state] |= bit;
  world.service(Triggers).fire(id, gameCause(world), player);
}

const pose = new Pose();
const reach = new Box();
const zoneBox = new Box();

/** The upright box of a player. */
export function avatarBox(world: World, avatar: EntityId, box: Box): Box {
  const { width, height } = world.columns(Avatar);
  const row = world.rowOf(avatar, Avatar);
  const { x, y } = world.service(Poses).read(avatar, pose);
  return box.around(x, y, width[row] / 2, height[row] / 2);
}

export const fireByTouch = system('fireByTouch', {
  stage: 'react',
  query: [Avatar, Transform],
  writes: [TouchZone, TriggerState],
  run({ world, entities, columns }) {
    if (world.countOf(TouchZone) === 0) return;
    for (const avatar of entities) {
      const player = columns(Avatar).player[world.rowOf(avatar, Avatar)];
      const near = world
        .service(TouchIndex)
        .search(avatarBox(world, avatar, reach))
        .ascending();
      for (let i = 0; i < near.length; i++) {
        const id = near.ids[i];
        const { width, height } = columns(TouchZone);
        const row = world.rowOf(id, TouchZone);
        zoneBox.enclose(world.service(Poses).read(id, pose), width[row] / 2, height[row] / 2);
        // An earlier trigger may just have switched this one off.
        if (zoneBox.overlaps(reach) && world.service(Groups).isActive(id))
          touchTrigger(world, id, player);
      }
    }
  },
});
