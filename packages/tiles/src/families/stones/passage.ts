import { stoneFamily } from '../../board/family.ts';
import { each, transform } from '../attributes.ts';

/** Its attribute `only` is the colour that passes. */
export const passage = stoneFamily('passage', {
  doc: 'Lets marbles of its own colour through. A signal changes the colour.',
  floats: true,
  clear: true,
  blocks: (stone, actor) => actor.color !== stone.text('only'),
  messages: each('signal trigger', (stone) => {
    const [own, other] = stone.text('only') === 'black' ? ['black', 'white'] : ['white', 'black'];
    stone.board.catalogue.assign(
      stone.id,
      stone.board.catalogue.named(stone.kind.name.replace(own, other)),
    );
  }),
});

/** Its attributes `black` and `white` name what each marble makes of it. */
export const yinYangStone = stoneFamily('yinYangStone', {
  doc: 'Turns into a passage, whose colour depends on the marble that hits it.',
  hit(stone, { actor }) {
    const hasTool =
      !stone.is('needsTool') || actor.wields('it-magicwand') || actor.wields('it-brush');
    if (hasTool && actor.color !== '') transform(stone, stone.text(actor.color));
  },
});
