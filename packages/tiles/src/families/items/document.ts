import { itemFamily } from '../../board/family.ts';
import type { Piece } from '../../board/piece.ts';
import { each } from '../attributes.ts';

function burnUp(item: Piece): void {
  item.become('it-explosion1');
}

/** A note for the player. */
export const note = itemFamily('document', {
  doc: 'Shows its text when it is used.',
  attributes: { text: 'text' },
  use(item) {
    item.board.say(item.board.strings.get(item.text('text')) ?? item.text('text'), true);
    return 'spend';
  },
  lit: burnUp,
  messages: {
    ...each('expl bombstone', burnUp),
    ignite: (item) => void (item.board.laws.engine !== 'oxyd1' && burnUp(item)),
  },
});
