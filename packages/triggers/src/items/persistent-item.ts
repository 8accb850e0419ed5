import type { World } from 'tickwork';
import { trigger } from '../engine/trigger.ts';
import { findTimer, setTimerValue } from '../timers/timer.ts';
import { itemId, Items, setItemCount } from './item.ts';

type Mark = 'persistent' | 'timerPersistent';

/** The numbers of the items or timers that outlive the attempt, ascending. */
export function persistentIds(world: World, mark: Mark): number[] {
  const { columns, size } = world.service(Items);
  const ids = [...columns.id.subarray(0, size)];
  return ids.filter((_, row) => columns[mark][row] !== 0).toSorted((a, b) => a - b);
}

export function setPersistent(world: World, mark: Mark, id: number, persistent: boolean): void {
  const items = world.service(Items);
  const row = items.ensure(id);
  items.columns[mark][row] = Number(persistent);
}

/** Makes an item or timer outlive the attempt. */
export const persistentItem = trigger('persistentItem', {
  doc: 'Makes an item or timer keep its value from one attempt to the next, or stop doing so.',
  fields: {
    item: itemId,
    timer: { type: 'bool', doc: 'Acts on timers instead of items.' },
    persistent: 'bool',
    all: { type: 'bool', doc: 'Acts on all that are persistent now, instead of on one.' },
    reset: { type: 'bool', doc: 'Also sets the value to 0.' },
  },
  fire({ item, timer, persistent, all, reset }, { world }) {
    const mark = timer ? 'timerPersistent' : 'persistent';
    for (const id of all ? persistentIds(world, mark) : [item]) {
      setPersistent(world, mark, id, persistent);
      if (reset && !timer) setItemCount(world, id, 0);
      if (reset && timer && findTimer(world, id) !== 0) setTimerValue(world, id, 0);
    }
  },
});
