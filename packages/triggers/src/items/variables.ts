import { UsageError } from 'tickwork';
import type { World } from 'tickwork';
import { setTimerValue, timerValue } from '../timers/timer.ts';
import { Carryover } from './carryover.ts';
import { itemCount, itemId, setItemCount, toCount } from './item.ts';
import { Tally } from './tally.ts';

export const writableKinds = ['item', 'timer', 'points'] as const;

/** A field that says what sort of variable a trigger reads. */
export const variableKind = {
  type: 'enum',
  options: ['none', ...writableKinds, 'mainTime', 'attempts'],
  default: 'item',
} as const;

/** The sorts of number that triggers read. Items and timers are numbered; the rest are single. */
export type VariableKind = (typeof variableKind.options)[number];

/** Item 0 and timer 0 stand for no variable at all, where one is optional. */
export function isGiven(kind: VariableKind, id: number): boolean {
  return kind === 'item' || kind === 'timer' ? id !== 0 : kind !== 'none';
}

/** The value of an item or timer by number, or the points, main time or attempt number. */
export function readVariable(world: World, kind: VariableKind, id = 0): number {
  switch (kind) {
    case 'item':
      return itemCount(world, id);
    case 'timer':
      return timerValue(world, id);
    case 'attempts':
      return world.resource(Carryover).attempt;
    case 'none':
      return 0;
    default:
      return world.resource(Tally)[kind];
  }
}

/** Sets an item, a timer or the points as a trigger would, so that those who wait for it answer. */
export function writeVariable(
  world: World,
  kind: (typeof writableKinds)[number],
  id: number,
  value: number,
): void {
  if (!Number.isInteger(id) || id < 0 || id > itemId.max || Number.isNaN(value)) {
    throw new UsageError(
      `Cannot set ${kind} ${id} to ${value}. Give a whole id from 0 to ${itemId.max}, and a number.`,
    );
  }
  if (kind === 'item') setItemCount(world, id, value);
  else if (kind === 'timer') setTimerValue(world, id, value);
  else world.resource(Tally).points = toCount(value);
}
