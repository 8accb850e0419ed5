import { NORTH, turned } from '../../board/directions.ts';
import { stoneFamily } from '../../board/family.ts';
import type { Piece } from '../../board/piece.ts';
import { actionFields, asDirection, asOn, each, turnQuietly } from '../attributes.ts';

/** With wires, north is the first and the rest follow clockwise. */
function turn(stone: Piece): void {
  const { signals } = stone.board;
  const isWired = signals.wiresOf(stone).length > 0;
  if (isWired && stone.memory === 1) signals.perform(stone, 0, NORTH - stone.direction);
  stone.memory = 1;
  stone.direction = turned(stone.direction);
  turnQuietly(stone, stone.state !== 'on');
  stone.announce('switch');
  if (isWired) signals.perform(stone, 1, NORTH - stone.direction);
  else stone.signal(stone.state === 'on');
}

/** It points in its `direction`. */
export const fourSwitch = stoneFamily('fourSwitch', {
  doc: 'Each hit turns it a quarter clockwise, and it tells its target.',
  attributes: actionFields,
  stored: { on: asOn, direction: asDirection },
  hit: turn,
  messages: each('signal trigger', turn),
});
