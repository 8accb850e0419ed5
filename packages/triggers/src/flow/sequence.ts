import { component } from 'tickwork';
import type { EntityId, World } from 'tickwork';
import { TIME_SLACK } from '../engine/action.ts';
import { spawnGroup } from '../engine/dispatcher.ts';
import { seconds } from '../engine/targets.ts';
import { trigger } from '../engine/trigger.ts';
import { Tally } from '../items/tally.ts';
import { groupAt, sharesField, totalOf } from './shares.ts';

const SequenceProgress = component(
  'SequenceProgress',
  {
    source: { type: 'entity', doc: 'The trigger.' },
    origin: { type: 'u32', doc: 'The remap that it counts for, or 0 for all.' },
    taken: { type: 'f64', doc: 'How many steps are behind it.' },
    steppedAt: { ...seconds, default: -1, doc: 'In game time, or -1 before the first step.' },
  },
  { sparse: true, doc: 'How far a Sequence trigger has got.' },
);

function progressRow(world: World, id: EntityId, origin: EntityId): number {
  const source = world.entityOf(id);
  const all = world.columns(SequenceProgress);
  const rows = world.countOf(SequenceProgress);
  for (let row = 0; row < rows; row++) {
    if (all.source[row] === source && all.origin[row] === origin) return row;
  }
  const created = world.spawnNow(SequenceProgress({ source, origin }));
  return world.rowOf(world.idOf(created), SequenceProgress);
}

/** Spawns the next group of a list each time it fires. */
export const sequence = trigger('sequence', {
  doc: 'Spawns the next group of a list each time it fires.',
  fields: {
    steps: { ...sharesField, doc: "A group's share is how many steps in a row spawn it." },
    atEnd: { type: 'enum', options: ['stop', 'loop', 'repeatLast'] },
    minInterval: { ...seconds, doc: 'It ignores firings that come sooner than this after a step.' },
    resetAfter: { ...seconds, doc: 'It goes back when left alone for this long. 0 is never.' },
    reset: {
      type: 'enum',
      options: ['full', 'step'],
      doc: 'Goes back to the start, or by one step from the last one spawned for each such wait.',
    },
    perRemap: { type: 'bool', doc: 'Keeps a separate place for each remap that spawns it.' },
  },
  fire({ steps, atEnd, minInterval, resetAfter, reset, perRemap }, firing) {
    const { world, source, origin } = firing;
    const row = progressRow(world, source, perRemap ? origin : 0);
    const { taken, steppedAt } = world.columns(SequenceProgress);
    const { gameTime } = world.resource(Tally);
    const idle = gameTime - steppedAt[row] + TIME_SLACK;
    if (steppedAt[row] >= 0 && idle < minInterval) return;

    const total = totalOf(steps);
    const waits = resetAfter > 0 ? Math.floor(idle / resetAfter) : 0;
    let step = taken[row];
    if (waits > 0) step = reset === 'full' ? 0 : Math.max(0, step - 1 - waits);
    if (step === total && atEnd === 'loop') step = 0;
    if (step === total && atEnd === 'repeatLast') step = Math.max(0, total - 1);
    taken[row] = Math.min(step + 1, total);
    steppedAt[row] = gameTime;
    spawnGroup(groupAt(steps, step), firing);
  },
});
