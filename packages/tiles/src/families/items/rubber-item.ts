import { tie, untie } from '../../board/bands.ts';
import { itemFamily } from '../../board/family.ts';
import { elasticFields, elasticOf } from '../stones/rubber.ts';

/** A band that is not yet tied. */
export const rubberItem = itemFamily('rubberItem', {
  doc: 'Ties the marble that uses it to its target, which is a stone or an actor.',
  attributes: {
    target: { type: 'text', refers: 'name', doc: 'The name of what it ties to.' },
    ...elasticFields,
    scissor: { type: 'bool', doc: "It first cuts the marble's other bands." },
  },
  use(item, actor) {
    const anchor = item.board.named(item.text('target'));
    if (anchor?.kind.layer !== 'stone' && anchor?.kind.layer !== 'actor') return 'drop';
    if (item.is('scissor')) untie(actor);
    tie(actor, anchor, elasticOf(item));
    actor.announce('band');
    return 'spend';
  },
});
