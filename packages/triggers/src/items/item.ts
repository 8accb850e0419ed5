import { component, directory, math } from 'tickwork';
import type { EntityId, World } from 'tickwork';
import { causeOf } from '../engine/action.ts';
import { activateGroup } from '../engine/dispatcher.ts';
import { listener } from '../engine/listener.ts';
import { switchFields } from '../engine/outcomes.ts';

/** A field that holds the number of an item. */
export const itemId = { type: 'u16', max: 9999, refers: 'item' } as const;

/** A numbered whole number that triggers count with. */
export const Item = component(
  'Item',
  {
    id: itemId,
    count: 'i32',
    persistent: { type: 'bool', doc: 'Its count outlives the attempt.' },
    timerPersistent: { type: 'bool', doc: 'The timer with its number outlives the attempt.' },
  },
  { sparse: true, doc: 'A numbered whole number that triggers count with.' },
);

export const Items = directory(Item);

export const CountWatch = listener('CountWatch', {
  doc: 'A Count trigger waiting for an item to reach its target.',
  fields: {
    item: itemId,
    target: 'i32',
    ...switchFields,
    repeat: 'bool',
    seen: { type: 'i32', doc: 'The count when it last looked.' },
  },
  key: ({ item }, row) => item[row],
});

/** The whole part of a number, held within what 32 bits can store. */
export function toCount(value: number): number {
  return math.clamp(value, -0x8000_0000, 0x7fff_ffff) | 0;
}

/** An item's count. Every item starts at 0. */
export function itemCount(world: World, item: number): number {
  const items = world.service(Items);
  const row = items.find(item);
  return row < 0 ? 0 : items.columns.count[row];
}

/** Shows a count to all of an item's watches, and returns those whose target it met, in passing order. */
function watchesMet(world: World, item: number, count: number, rising: boolean): EntityId[] {
  const { target, seen } = world.columns(CountWatch);
  const targetOf = (id: EntityId): number => target[world.rowOf(id, CountWatch)];
  const met: EntityId[] = [];
  for (const id of CountWatch.filedUnder(world, item)) {
    if (!CountWatch.isListening(world, id)) continue;
    const row = world.rowOf(id, CountWatch);
    const side = Math.sign(seen[row] - target[row]);
    if (side !== 0 && side !== Math.sign(count - target[row])) met.push(id);
    seen[row] = count;
  }
  return met.toSorted((a, b) => (rising ? 1 : -1) * (targetOf(a) - targetOf(b)));
}

/** Sets an item to the whole part of a number. Count triggers answer before it returns. */
export function setItemCount(world: World, item: number, value: number): void {
  const items = world.service(Items);
  const row = items.ensure(item);
  const count = toCount(value);
  const rising = count >= items.columns.count[row];
  items.columns.count[row] = count;

  for (const id of watchesMet(world, item, count, rising)) {
    if (!CountWatch.isListening(world, id)) continue;
    const { group, activate, repeat } = world.get(id, CountWatch);
    const cause = causeOf(world, id);
    if (!repeat) world.destroy(id);
    activateGroup(group, activate, cause);
  }
}
