import { stoneFamily } from '../../board/family.ts';
import type { Piece } from '../../board/piece.ts';

function fill(stone: Piece): void {
  const { board, cell } = stone;
  const floor = board.floorAt(cell) as Piece;
  if (stone.is('fireproof')) floor.send('stopfire');
  if (!floor.family.depth || board.isBorder(cell)) return;
  stone.announce('splash');
  board.add(stone.text('floor'), cell);
  stone.remove();
}

/** Boxes of wood, hay and rock. */
export const wood = stoneFamily('wood', {
  doc: 'Can be pushed. In an abyss, water or a swamp it makes a floor.',
  movable: true,
  moved: fill,
  cellChanged(stone) {
    if (stone.board.laws.engine !== 'oxyd1') fill(stone);
  },
  messages: {
    fall: fill,
    heat: (stone) => stone.is('fireproof'),
    fire(stone) {
      if (stone.is('fireproof')) return false;
      stone.remove();
      return true;
    },
  },
});

const GROWING_SECONDS = 0.39;

/** What a seed turns into first. */
export const sprout = stoneFamily('sprout', {
  doc: 'Is growing into a stone, and shatters marbles that touch it meanwhile.',
  placed: (stone) => stone.enter('growing', GROWING_SECONDS),
  alarm: (stone) => void stone.become(stone.text('into')).send('fall'),
  under: (_, actor) => void actor.send('shatter'),
  hit: (_, { actor }) => void actor.send('shatter'),
  sensitive: true,
});
