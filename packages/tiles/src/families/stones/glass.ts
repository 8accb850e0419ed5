import { stoneFamily } from '../../board/family.ts';
import { asOn, onField, switchable } from '../attributes.ts';

/** Glass of every sort, fixed or movable. */
export const glass = stoneFamily('glass', {
  doc: 'Most glass lets light through, and invisible marbles too.',
  attributes: {
    transparent: { type: 'bool', default: true, doc: 'Light passes.' },
    porous: { type: 'bool', default: true, doc: 'Invisible marbles pass.' },
    movable: 'bool',
  },
  clear: (stone) => stone.is('transparent'),
  blocks: (stone, actor) => !(actor.isInvisible && stone.is('porous')),
});

/** Glass that is clear while it is `on`. */
export const polarSwitch = stoneFamily('polarSwitch', {
  doc: 'Glass that a hit or a message turns from dark to clear, and back.',
  attributes: { on: onField },
  stored: { on: asOn },
  messages: switchable(),
  clear: (stone) => stone.state === 'on',
  blocks: (_, actor) => !actor.isInvisible,
  hit: (stone) => void stone.send('onoff'),
});
