import { resource, system, withDefaults } from 'tickwork';
import type { Snapshot, Values, World } from 'tickwork';
import { Action } from '../engine/action.ts';
import { remapField } from '../engine/remap.ts';
import { keepingSongs } from '../sound/song.ts';
import { findTimer, Timer } from '../timers/timer.ts';
import { Item, itemCount, itemId, Items } from './item.ts';
import { persistentIds, setPersistent } from './persistent-item.ts';
import { keepTime, Tally } from './tally.ts';

const causeFields = { source: 'u32', origin: 'u32', controlId: 'i32', remap: remapField } as const;

/** What one attempt hands to the next. It comes from outside the run, so it is recorded. */
export const Carryover = resource(
  'Carryover',
  {
    attempt: { type: 'u32', default: 1, min: 1, doc: 'The number of this attempt.' },
    pending: { type: 'bool', doc: 'The rest takes effect at the start of the next tick.' },
    mainTime: Tally.fields.mainTime,
    items: { type: 'list', of: { type: 'record', fields: { id: itemId, count: 'i32' } } },
    timerIds: { type: 'list', of: itemId, doc: 'The persistent timers, started or not.' },
    timers: {
      type: 'list',
      of: {
        type: 'record',
        fields: { ...causeFields, state: { type: 'record', fields: Timer.fields } },
      },
    },
  },
  { doc: 'What one attempt hands to the next.' },
);

type Carried = Values<typeof Carryover.fields>;

function pack(world: World): Omit<Carried, 'attempt' | 'pending'> {
  const ids = persistentIds(world, 'persistent');
  const timerIds = persistentIds(world, 'timerPersistent');
  const started = timerIds.map((id) => findTimer(world, id)).filter((timer) => timer !== 0);
  return {
    mainTime: world.resource(Tally).mainTime,
    items: ids.map((id) => ({ id, count: itemCount(world, id) })),
    timerIds,
    timers: started.map((timer) => ({
      ...withDefaults(causeFields, world.get(timer, Action)),
      state: world.get(timer, Timer),
    })),
  };
}

function unpack(world: World, carried: Readonly<Carried>): void {
  const items = world.service(Items);
  world.resource(Tally).mainTime = carried.mainTime;
  items.columns.persistent.fill(0, 0, items.size);
  items.columns.timerPersistent.fill(0, 0, items.size);
  for (const { id, count } of carried.items) {
    world.set(items.entityAt(items.ensure(id)), Item, { count, persistent: true });
  }
  for (const id of carried.timerIds) {
    setPersistent(world, 'timerPersistent', id, true);
    if (findTimer(world, id) !== 0) world.destroy(findTimer(world, id));
  }
  for (const { state, source, ...cause } of carried.timers) {
    Timer.start({ ...cause, world, serial: 0, source: world.isAlive(source) ? source : 0 }, state);
  }
}

/** A restore rewinds the generator too, so each attempt skips ahead by a distance of its own. */
function varyLuck(world: World, attempt: number): void {
  const skipped = ((attempt - 1) * 101) % 10_007;
  for (let i = 0; i < skipped; i++) world.random.next();
}

export const takeCarryover = system('takeCarryover', {
  stage: 'start',
  before: [keepTime],
  writes: [Carryover, Item, Tally, Timer],
  run({ world, resource }) {
    const carried = resource(Carryover);
    if (!carried.pending) return;
    carried.pending = false;
    unpack(world, carried);
    varyLuck(world, carried.attempt);
  },
});

/**
 * Restores a snapshot as a new attempt: the attempt number goes up, and persistent items and timers
 * keep their values. So does the main time, unless the snapshot is of tick 0.
 */
export function nextAttempt(world: World, from: Snapshot): void {
  const last = { ...world.resource(Carryover) };
  const carried = last.pending ? last : pack(world);
  const attempt = Math.min(last.attempt + 1, 0xffff_ffff);
  const mainTime = from.tick === 0 ? 0 : carried.mainTime;
  keepingSongs(world, () => world.restore(from));
  world.setResource(Carryover, { ...carried, attempt, mainTime, pending: true });
}
