import { Actor } from '../../board/actor.ts';
import { bandsOf, tie, untie } from '../../board/bands.ts';
import type { Elastic } from '../../board/bands.ts';
import { stoneFamily } from '../../board/family.ts';
import type { Piece } from '../../board/piece.ts';
import { slide } from '../../board/pushing.ts';
import { actionFields } from '../attributes.ts';

const SNIP_SECONDS = 0.25;

/** The attributes of whatever ties a band. */
export const elasticFields = {
  strength: { type: 'f64', default: 10 },
  length: {
    type: 'f64',
    default: 1,
    min: 0,
    unit: 'tiles',
    doc: 'The band pulls when it is longer than this.',
  },
  minlength: { type: 'f64', min: 0, unit: 'tiles', doc: 'It pushes when it is shorter than this.' },
} as const;

/** The band that a piece's attributes describe. */
export function elasticOf(piece: Piece): Elastic {
  return {
    strength: piece.number('strength'),
    length: piece.number('length'),
    minimum: piece.number('minlength'),
  };
}

/** Ties marbles to itself. */
export const rubberStone = stoneFamily('rubberStone', {
  doc: 'Ties a rubber band to whatever hits it. A magic wand pushes it.',
  attributes: {
    ...elasticFields,
    scissor: { type: 'bool', default: true, doc: 'It first cuts bands to other stones.' },
  },
  hit(stone, { actor, push }) {
    if (!bandsOf(actor).some(({ other }) => other === stone)) {
      if (stone.is('scissor')) untie(actor, (other) => !(other instanceof Actor));
      tie(actor, stone, elasticOf(stone));
      stone.announce('band');
    }
    if (push !== undefined && actor.wields('it-magicwand')) slide(stone, push);
  },
});

/** It is `active` while it snips. */
export const scissors = stoneFamily('scissors', {
  doc: 'Cuts every rubber band of whatever hits it, and then tells its target.',
  attributes: actionFields,
  hit(stone, { actor }) {
    stone.announce('snip');
    stone.enter('active', SNIP_SECONDS);
    if (untie(actor)) stone.signal(false);
  },
  alarm: (stone) => stone.enter('idle'),
});
