import { component, service, system } from 'tickwork';
import type { EntityId, World } from 'tickwork';
import { LabelWriters } from 'tickwork/scene';
import { itemId } from '../items/item.ts';
import { readVariable, variableKind } from '../items/variables.ts';

/** Makes an entity's `Label` show a variable. */
export const Counter = component(
  'Counter',
  {
    kind: variableKind,
    id: { ...itemId, doc: 'Of the item or timer.' },
    wholeSeconds: { type: 'bool', doc: 'A time is shown without its hundredths.' },
  },
  { sparse: true, freezes: true, cosmetic: true, doc: 'Makes a label show a variable.' },
);

/** What an entity's counter shows now, or undefined if it has none. */
export function counterText(world: World, id: EntityId): string | undefined {
  const row = world.rowOf(id, Counter);
  if (row < 0) return undefined;
  const counters = world.columns(Counter);
  const kind = variableKind.options[counters.kind[row]];
  const value = readVariable(world, kind, counters.id[row]);
  const timed = kind === 'timer' || kind === 'mainTime';
  return timed && !counters.wholeSeconds[row] ? value.toFixed(2) : String(Math.trunc(value));
}

const CounterWriter = service('CounterWriter', (world) =>
  world.service(LabelWriters).push((id) => counterText(world, id)),
);

/** Texts are made only for the counters that are drawn, and are never stored. */
export const showCounters = system('showCounters', {
  stage: 'animate',
  query: [Counter],
  run: ({ world }) => void world.service(CounterWriter),
});
