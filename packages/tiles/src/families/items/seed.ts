import { itemFamily } from '../../board/family.ts';
import type { Piece } from '../../board/piece.ts';
import { each } from '../attributes.ts';

const SECONDS = 1.56;

function sow(item: Piece): void {
  if (item.state === 'growing') return;
  item.announce('grow');
  item.enter('growing', SECONDS);
}

/** Its attribute `into` names the stone. */
export const seed = itemFamily('seed', {
  doc: 'Grows into a stone once it is dropped, lit or crushed.',
  reach: 0.2,
  fixed: (item) => item.state === 'growing',
  dropped: sow,
  crushed: sow,
  lit: sow,
  messages: each('grow signal', sow),
  alarm(item) {
    const { board, cell } = item;
    const { engine } = board.laws;
    const isUnderGrate =
      item.kind.name === 'it-seed' && board.stoneAt(cell)?.kind.name === 'st-grate1';
    const makesFloor = isUnderGrate && (engine === 'oxyd1' || engine === 'oxyd.magnum');
    item.become(makesFloor ? 'fl-stwood' : item.text('into'));
  },
});
