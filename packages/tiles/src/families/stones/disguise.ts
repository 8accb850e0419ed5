import { stoneFamily } from '../../board/family.ts';
import { transform } from '../attributes.ts';

/** Its attributes say what it turns `into`, and with which `tool`, if it needs one. */
export const disguise = stoneFamily('disguise', {
  doc: 'Turns into another stone when it is hit, in most cases only with a brush or a magic wand.',
  clear: (stone) => stone.is('transparent'),
  hit(stone, { actor }) {
    const tool = stone.text('tool');
    if (tool === '' || actor.wields(tool)) transform(stone, stone.text('into'));
  },
});

const SURPRISES = [
  'grate1',
  'death',
  'surprise',
  'glass1_hole',
  'magic',
  'knight',
  'thief',
  'plain_break',
  'plain_breaking',
];

/** Turns into a stone at random. */
export const surpriseStone = stoneFamily('surpriseStone', {
  doc: 'Turns into one of nine stones when it is hit.',
  hit: (stone) => transform(stone, `st-${stone.board.world.random.pick(SURPRISES)}`),
});
