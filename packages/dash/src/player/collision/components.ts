import { component } from 'tickwork';
import { roles } from '../../catalogue/kind.ts';

/** The part of an object that the player can touch. */
export const Collider = component(
  'Collider',
  {
    kind: { type: 'u16', doc: "The game's id for the object." },
    role: { type: 'enum', options: roles },
    halfWidth: { type: 'f32', doc: 'Negative for a box that is inside out.' },
    halfHeight: 'f32',
    offsetX: 'f32',
    round: 'bool',
    deadly: { type: 'bool', doc: 'A slope that kills.' },
    breakable: 'bool',
    extended: { type: 'bool', doc: 'It is met however far away its centre is.' },
  },
  { sparse: true, freezes: true, doc: 'The part of an object that the player can touch.' },
);

/** Only blocks and slopes that are out of the ordinary have one. */
export const Surface = component(
  'Surface',
  {
    passable: { type: 'bool', doc: 'The player lands on it, but passes through from elsewhere.' },
    ice: { type: 'bool', doc: 'Slippery in a platformer.' },
    grip: { type: 'bool', doc: 'A steep slope that the player does not slide down.' },
    nonStickX: { type: 'bool', doc: 'It does not carry the player sideways.' },
    nonStickY: { type: 'bool', doc: 'It does not take the player down with it.' },
    extraSticky: { type: 'bool', doc: 'It takes the player down with it at twice the speed.' },
    scaleStick: { type: 'bool', doc: 'It carries the player outward as it grows.' },
    noBoostX: { type: 'bool', doc: 'The player does not keep its sideways speed.' },
    noBoostY: { type: 'bool', doc: 'It does not throw the player when it stops rising.' },
    material: { type: 'i32', doc: 'For Event triggers to tell landings apart.' },
  },
  { sparse: true, freezes: true, doc: 'How a block or slope treats a player that is on it.' },
);

/** A breakable block that has been broken. */
export const Broken = component('Broken', {}, { sparse: true, doc: 'A block that is gone.' });
