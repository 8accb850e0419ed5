import { Actor } from '../../board/actor.ts';
import { itemFamily } from '../../board/family.ts';
import type { Piece } from '../../board/piece.ts';
import { isMortal } from '../actors/marble.ts';
import { each, isYes } from '../attributes.ts';
import { finishSwing, isOpening, swing } from '../opening.ts';
import { destinationFields, destinationsOf } from './wormhole.ts';

const SECONDS = 0.4;
const MOUTH = 0.25;

function work(item: Piece, open: boolean): void {
  if (item.state !== 'active') swing(item, open, SECONDS);
}

/** Lets the marble out of the first vortex that it leads to and that is free, or else back out. */
function release(item: Piece): void {
  const { board, partner: marble } = item;
  item.enter('open');
  if (!(marble instanceof Actor) || marble.state !== 'swallowed') return;
  const exitAt = (x: number, y: number): Piece | undefined => {
    const other = board.itemAt(board.cellAt(x, y));
    return other?.family === item.family ? other : undefined;
  };
  const goal = destinationsOf(item).find(({ x, y }) => {
    const exit = exitAt(x, y);
    return !exit || (exit.state !== 'active' && board.stoneAt(exit.cell)?.floats !== false);
  });
  const exit = goal ? exitAt(goal.x, goal.y) : item;
  const { x, y } = exit ?? goal ?? item;
  marble.warp(x, y);
  marble.announce('warp');
  marble.send(exit ? 'rise' : 'appear');
  exit?.send('open');
  if (exit !== item && item.is('autoclose')) work(item, false);
}

/** It is `active` while a marble is inside. */
export const vortex = itemFamily('vortex', {
  doc: 'While it is open, it swallows marbles and throws them out of another.',
  attributes: {
    ...destinationFields,
    autoclose: { type: 'bool', doc: 'It closes after each marble.' },
  },
  stored: {
    open: {
      get: (item) => Number(isOpening(item)),
      set: (item, value) => item.enter(isYes(value) ? 'open' : 'closed'),
    },
  },
  fixed: true,
  fireproof: true,
  under(item, actor) {
    if (
      item.state !== 'open' ||
      actor.state !== 'idle' ||
      !isMortal(actor) ||
      actor.distanceTo(item) >= MOUTH
    )
      return;
    actor.warp(item.x, item.y);
    // Should the vortex be taken away meanwhile, the marble is lost.
    actor.enter('swallowed', 2 * SECONDS);
    item.partner = actor;
    item.announce('fall');
    item.enter('active', SECONDS);
  },
  alarm: (item) => (item.state === 'active' ? release(item) : finishSwing(item)),
  messages: {
    open: (item) => work(item, true),
    close: (item) => work(item, false),
    signal: (item, value) => work(item, isYes(value)),
    ...each('openclose trigger', (item) => work(item, !isOpening(item))),
    arrival: (item) => void (item.is('autoclose') && work(item, false)),
  },
});
