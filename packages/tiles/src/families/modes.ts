// Pieces that change the level for its difficulty, and are gone when play begins.
import { itemFamily, stoneFamily } from '../board/family.ts';

/** Makes its cell safe on easy. */
export const easyStone = stoneFamily('easyStone', {
  doc: 'On easy, it lays a plain floor. On hard, it takes away the item under it.',
  placed(stone) {
    const { board, cell } = stone;
    if (board.laws.difficulty === 'easy') board.add('fl-normal', cell);
    else board.itemAt(cell)?.remove();
    stone.remove();
  },
});

const TAMED = new Set(['st-death', 'st-flash', 'st-thief']);

/** Its attribute `when` says when it acts: on `easy`, on `hard`, `always` or `never`. */
export const stoneRemover = itemFamily('stoneRemover', {
  doc: 'Takes away the stone on it, at one difficulty or for one number of players.',
  fixed: true,
  placed(item) {
    const { board, cell } = item;
    const when = item.text('when');
    const stone = board.stoneAt(cell);
    item.remove();
    if (!stone || (when !== 'always' && when !== board.laws.difficulty)) return;
    if (when === 'easy' && TAMED.has(stone.kind.name)) stone.become('st-plain');
    else stone.remove();
  },
});
