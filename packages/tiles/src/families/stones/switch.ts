import { stoneFamily } from '../../board/family.ts';
import { actionFields, asOn, onField, switchable, turnAndTell } from '../attributes.ts';

/** With the attribute `only`, it answers to one kind of marble. */
export const switchStone = stoneFamily('switch', {
  doc: 'Each hit switches it on or off, and it tells its target.',
  attributes: { ...actionFields, on: onField },
  stored: { on: asOn },
  messages: switchable(turnAndTell),
  hit(stone, { actor }) {
    const only = stone.text('only');
    if (only === '' || (actor.color === only && actor.family.name === 'marble'))
      stone.send('onoff');
  },
});
