import { resource, system } from 'tickwork';
import type { SystemContext, Values, World } from 'tickwork';
import { spawnedGroup } from 'tickwork/scene';
import { causeOf } from '../engine/action.ts';
import { spawnGroup } from '../engine/dispatcher.ts';
import { Happening } from '../engine/host.ts';
import { listener } from '../engine/listener.ts';
import { fireByTouch } from '../engine/touch.ts';
import { trigger } from '../engine/trigger.ts';

const fields = {
  names: { type: 'list', of: 'text', doc: 'The happenings to wait for, as the game names them.' },
  group: spawnedGroup,
  material: {
    type: 'i32',
    refers: 'material',
    doc: 'The happening must involve this material. 0 means none.',
  },
  player: { type: 'u8', max: 2, doc: 'It must happen to this player. 0 is either.' },
} as const;

const EventWatch = listener('EventWatch', {
  doc: 'An Event trigger waiting for something to happen.',
  fields: { ...fields, heardAt: { type: 'f64', default: -1, doc: 'The tick of its last spawn.' } },
  key: ({ material }, row) => material[row],
});

const Hearing = resource(
  'Hearing',
  { heard: { type: 'u32', doc: 'How many happenings the last pass dealt with.' } },
  { doc: 'Keeps the two passes over happenings in each tick from hearing one twice.' },
);

function announce(world: World, happening: Values<typeof Happening.fields>): void {
  const watches = world.columns(EventWatch);
  for (const id of EventWatch.filedUnder(world, happening.material)) {
    const row = world.rowOf(id, EventWatch);
    if (!world.pool(EventWatch, 'names')[watches.names[row]].includes(happening.name)) continue;
    if (watches.player[row] !== 0 && watches.player[row] !== happening.player) continue;
    if (watches.heardAt[row] === world.tick || !EventWatch.isListening(world, id)) continue;
    watches.heardAt[row] = world.tick;
    spawnGroup(watches.group[row], causeOf(world, id));
  }
}

/**
 * Runs after input and again after physics, so that nothing waits for the next tick. Each pass is
 * shown all since its own last turn, which begins with what the other has dealt with.
 */
function hear({ world, events }: SystemContext): void {
  const hearing = world.resource(Hearing);
  const happenings = events(Happening);
  const first = Math.min(hearing.heard, happenings.length);
  hearing.heard = happenings.length - first;
  for (let i = first; i < happenings.length; i++) announce(world, happenings[i]);
}

const writes = [Hearing, EventWatch];

/** Spawns a group whenever the game reports certain happenings. */
export const onEvent = trigger('onEvent', {
  doc: 'From now until it is stopped, spawns a group in each tick in which one of some things happens, such as a jump or a landing.',
  fields,
  systems: [
    system('hearInput', { stage: 'update', writes, run: hear }),
    system('hearPhysics', { stage: 'react', before: [fireByTouch], writes, run: hear }),
  ],
  fire: (values, firing) => void EventWatch.start(firing, values),
});
