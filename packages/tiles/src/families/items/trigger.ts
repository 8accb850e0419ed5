import { itemFamily } from '../../board/family.ts';
import type { Piece } from '../../board/piece.ts';
import { actionFields, invisibleField, isYes, turnQuietly } from '../attributes.ts';

/** It keeps no count of what came and went, so nothing that a callback does can make it stick. */
function weigh(item: Piece): void {
  const { board, cell } = item;
  const stone = board.stoneAt(cell);
  const byStone = stone !== undefined && (!stone.floats || stone.family.name === 'puzzle');
  const isPressed = byStone || board.actorsIn(cell).some((actor) => !actor.isAirborne);
  if (isPressed === (item.state === 'on')) return;
  turnQuietly(item, isPressed);
  if (!item.is('invisible')) item.announce(isPressed ? 'press' : 'release');
  item.signal(isPressed);
}

/** It is `on` while it is pressed. */
export const trigger = itemFamily('trigger', {
  doc: 'A plate in the floor. It tells its target when an actor or a stone presses it, and when that leaves.',
  attributes: { ...actionFields, invisible: invisibleField },
  fixed: true,
  sturdy: true,
  placed: weigh,
  entered: weigh,
  left: weigh,
  cellChanged: weigh,
  messages: { signal: (item, value) => item.signal(isYes(value)) },
});

/** It is never drawn. */
export const sensor = itemFamily('sensor', {
  doc: 'Unseen, it tells its target whenever an actor comes into its cell.',
  attributes: { ...actionFields, inverse: { type: 'bool', doc: 'It sends 0 in place of 1.' } },
  fixed: true,
  entered: (item) => item.signal(!item.is('inverse')),
});

/** It is never drawn. */
export const relay = itemFamily('relay', {
  doc: 'Unseen, it passes on signals of 1 and drops the others.',
  attributes: { ...actionFields, inverse: { type: 'bool', doc: 'It sends 0 in place of 1.' } },
  fixed: true,
  fireproof: true,
  messages: { signal: (item, value) => void (isYes(value) && item.signal(!item.is('inverse'))) },
});
