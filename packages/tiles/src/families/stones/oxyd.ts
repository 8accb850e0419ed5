import { component } from 'tickwork';
import type { Board } from '../../board/board.ts';
import { stoneFamily } from '../../board/family.ts';
import type { Piece } from '../../board/piece.ts';
import { asVariant, each, isYes } from '../attributes.ts';

/** Marks the stones that must be opened in pairs. */
export const Oxyd = component('Oxyd', {}, { sparse: true, doc: 'A stone to be opened in pairs.' });

function secondsOf(stone: Piece): number {
  return 'cd'.includes(stone.text('flavor')) ? 0.35 : 0.55;
}

function isShut({ state }: Piece): boolean {
  return state === 'closed' || state === 'closing';
}

function close(stone: Piece): void {
  if (isShut(stone)) return;
  stone.announce('oxydClose');
  stone.turnBack('closing', secondsOf(stone));
}

function open(stone: Piece): void {
  if (!isShut(stone)) return;
  const { board } = stone;
  const single = board.tagged(Oxyd).find(({ state }) => state === 'open' || state === 'opening');
  const isReady = board.laws.engine === 'enigma' || single?.state === 'open';
  if (single?.variant === stone.variant && isReady) {
    single.enter('paired');
    stone.enter('paired', secondsOf(stone));
    return stone.announce('oxydPair');
  }
  if (single) close(single);
  stone.turnBack('opening', secondsOf(stone));
  stone.announce('oxydOpen');
}

/** Closes every oxyd, pairs included. */
export function closeOxyds(board: Board): void {
  board.tagged(Oxyd).forEach(close);
}

/** Mixes the colours of some oxyds. */
export function shuffleColors(oxyds: readonly Piece[]): void {
  const stones = oxyds.toSorted((a, b) => a.cell - b.cell);
  for (let i = stones.length - 1; i > 0; i--) {
    const other = stones[stones[i].board.world.random.integer(0, i)];
    [stones[i].variant, other.variant] = [other.variant, stones[i].variant];
  }
}

/** Deals the colours of the closed oxyds anew. */
export function shuffleOxyds(board: Board): void {
  shuffleColors(board.tagged(Oxyd).filter(({ state }) => state === 'closed'));
}

const color = asVariant(0, 99);

/** Its `variant` is its colour. It is `open` while it waits for its twin, and then `paired`. */
export const oxyd = stoneFamily('oxyd', {
  doc: 'Opens when it is hit or lit, and shows a colour. Opening all in pairs wins the level.',
  attributes: {
    color: {
      type: 'i8',
      default: -1,
      min: -1,
      max: 99,
      doc: 'With -1, colours are dealt in pairs and shuffled.',
    },
    flavor: { type: 'enum', options: ['a', 'b', 'c', 'd'], default: 'b', doc: 'Its look.' },
  },
  // Scripts get the colour as a string.
  stored: { color: { get: (stone) => String(color.get(stone)), set: color.set } },
  state: 'closed',
  tag: Oxyd,
  fixed: (stone) => stone.is('static'),
  hit: open,
  lit: open,
  alarm(stone) {
    if (stone.state !== 'paired') stone.enter(stone.state === 'opening' ? 'open' : 'closed');
  },
  messages: {
    ...each('trigger spitter open', open),
    signal: (stone, value) => void (isYes(value) && open(stone)),
    close: (stone) => void (stone.state !== 'paired' && close(stone)),
    closeall: ({ board }) => closeOxyds(board),
    shuffle: ({ board }) => shuffleOxyds(board),
  },
});
