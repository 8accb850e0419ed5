import type { Piece } from '../../board/piece.ts';
import { each } from '../attributes.ts';
import { finishSwing, swing } from '../opening.ts';
import { ground } from './ground.ts';

const SECONDS = 0.7;

/** A stone that rests on it holds it closed, whatever it has been told. */
function follow(floor: Piece): void {
  const isWeighed = floor.board.stoneAt(floor.cell)?.floats === false;
  swing(floor, !floor.is('closed') && !isWeighed, SECONDS);
}

function order(floor: Piece, closed: boolean): void {
  floor.set({ closed });
  follow(floor);
}

/** It can be crossed only while it is `closed`. */
export const bridge = ground('bridge', {
  doc: 'An abyss while it is open, and a floor while it is closed.',
  attributes: { closed: { type: 'bool', doc: 'It starts closed, so that it can be crossed.' } },
  state: 'open',
  placed(floor) {
    if (floor.is('closed') || floor.board.stoneAt(floor.cell)?.floats === false)
      floor.enter('closed');
  },
  messages: {
    open: (floor) => order(floor, false),
    close: (floor) => order(floor, true),
    ...each('openclose signal', (floor) => order(floor, !floor.is('closed'))),
  },
  alarm: finishSwing,
  cellChanged: follow,
  under(floor, actor) {
    if (floor.state !== 'closed') actor.send('fall');
  },
});
