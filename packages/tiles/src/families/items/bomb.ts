import { itemFamily } from '../../board/family.ts';
import type { Behaviour } from '../../board/family.ts';
import type { Piece } from '../../board/piece.ts';
import { each } from '../attributes.ts';
import { AROUND, BESIDE, blast, cellsNear, DIAGONAL, tellAll } from '../blasts.ts';

function fused(seconds: number, goOff: (item: Piece) => void): Omit<Behaviour, 'doc'> {
  const light = (item: Piece): boolean => {
    if (item.state === 'burning') return true;
    item.announce('ignite');
    item.enter('burning', seconds);
    return true;
  };
  return {
    sturdy: true,
    fireproof: true,
    alarm: goOff,
    messages: { ...each('ignite expl heat', light), explode: goOff },
  };
}

function explodeDynamite(item: Piece): void {
  const { board, cell } = item;
  item.become(board.floorAt(cell)?.kind.name === 'fl-ice' ? 'it-crack2' : 'it-explosion2');
  tellAll(board, cellsNear(board, cell, AROUND), 'ignite');
}

const dynamiteFuse = fused(1.5, explodeDynamite);

/** It is `burning` once lit, and cannot be picked up then. */
export const dynamite = itemFamily('dynamite', {
  doc: 'Is lit by dropping it. It breaks what is breakable all round, and leaves a hollow.',
  ...dynamiteFuse,
  messages: { ...dynamiteFuse.messages, bombstone: (item) => item.send('ignite') },
  fixed: (item) => item.state === 'burning',
  dropped: (item) => void item.send('ignite'),
  lit: (item) => void item.send('ignite'),
});

function explodeBomb(item: Piece): void {
  const { board, cell } = item;
  const isWhite = item.is('white');
  item.become('it-explosion3');
  if (isWhite) return blast(board, cellsNear(board, cell, AROUND), 'it-explosion3');
  blast(board, cellsNear(board, cell, BESIDE), 'it-explosion1');
  tellAll(board, cellsNear(board, cell, DIAGONAL), 'ignite');
}

/** It is `burning` once lit. A white one has the attribute `white`. */
export const bomb = itemFamily('bomb', {
  doc: 'A stone, a laser or another explosion sets it off. A black one destroys the floor under it, and a white one all round.',
  ...fused(0.9, explodeBomb),
  fixed: true,
  placed: (item) => void (item.is('burning') && item.send('ignite')),
  lit: explodeBomb,
  crushed(item, stone) {
    const { engine } = item.board.laws;
    const spares = stone.family.name === 'wood' && (engine === 'oxyd1' || engine === 'oxyd.magnum');
    if (!spares) explodeBomb(item);
  },
});

const MINE_REACH = 0.3;

/** Goes off under anything. */
export const landmine = itemFamily('landmine', {
  doc: 'Explodes under an actor or a stone, and leaves a hollow.',
  fixed: true,
  crushed: (item) => void item.become('it-explosion2'),
  under(item, actor) {
    if (actor.isRolling && actor.distanceTo(item) < MINE_REACH) item.become('it-explosion2');
  },
});

const FLASH_SECONDS = 0.05;

/** Its attribute `leaves` names what is left on a floor that can be damaged. */
export const explosion = itemFamily('explosion', {
  doc: 'Shatters the marbles in its cell, and may leave a hollow or a hole.',
  fixed: true,
  sturdy: true,
  fireproof: true,
  placed(item) {
    item.announce('explode', item.text('leaves') === '' ? 0.5 : 1);
    item.enter('burning', FLASH_SECONDS);
  },
  under: (_, actor) => void actor.send('shatter'),
  alarm(item) {
    const leaves = item.text('leaves');
    if (leaves === '' || item.board.floorAt(item.cell)?.family.depth) item.remove();
    else item.become(leaves);
  },
});
