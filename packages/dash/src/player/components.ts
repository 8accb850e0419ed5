import { component, resource } from 'tickwork';
import { roles } from '../catalogue/kind.ts';
import { modeNames, speedNames } from '../settings.ts';

/** The game measures the player from this far below the ground, and rounds it there. */
export const GROUND = 90;

export const Player = component(
  'Player',
  {
    x: { type: 'f32', doc: 'Single precision, as in the game: with doubles it drifts by blocks.' },
    y: { type: 'f32', doc: `Level y plus ${GROUND}.` },
    previousY: 'f32',
    velocity: { type: 'f64', doc: 'Upward. One unit is 54 level units a second.' },
    rotation: { type: 'f64', unit: 'degrees' },
    mode: { type: 'enum', options: modeNames },
    mini: 'bool',
    upsideDown: 'bool',
    onGround: { type: 'bool', doc: 'It may jump. This outlasts a ledge by a moment.' },
    supported: { type: 'bool', doc: 'It is resting on something in this tick.' },
    launched: { type: 'bool', doc: 'It is on its way up from a jump, pad or orb.' },
    overdriven: { type: 'bool', doc: "It may fly faster than its mode's limit." },
    holding: 'bool',
    pressUnspent: {
      type: 'bool',
      doc: 'The present press has not yet made a jump or taken an orb.',
    },
    nearOrb: { type: 'u32', doc: 'An unused orb that it touched in the last tick.' },
    lastStep: { type: 'u32', doc: 'The block that it last stood on.' },
    lastStepOffset: { type: 'f64', doc: "How far past that block's centre it was." },
  },
  { sparse: true, doc: 'A dash player.' },
);

/** What the players share. */
export const Course = resource(
  'Course',
  {
    speed: { type: 'enum', options: speedNames },
    nextSpeed: {
      type: 'enum',
      options: speedNames,
      doc: 'A speed portal acts from the next tick.',
    },
    floor: { type: 'f64', doc: 'Level y of the ground, which a corridor raises.' },
    corridor: { type: 'f64', doc: 'From floor to ceiling, or 0 with no ceiling.' },
    mirrored: 'bool',
    end: { type: 'f64', doc: 'The x at which the level is finished.' },
    coins: { type: 'u16', doc: 'Collected so far.' },
  },
  { doc: 'What the players of a dash level share.' },
);

/** The part of an object that the player can touch. */
export const Collider = component(
  'Collider',
  {
    kind: { type: 'u16', doc: "The game's id for the object." },
    role: { type: 'enum', options: roles },
    halfWidth: 'f32',
    halfHeight: 'f32',
    offsetX: 'f32',
    round: 'bool',
  },
  { sparse: true, freezes: true, doc: 'The part of an object that the player can touch.' },
);

/** A pad, orb, portal or coin, which works once. */
export const Usable = component(
  'Usable',
  { usedAt: { type: 'f64', default: -1, doc: 'The tick in which it was used, or -1.' } },
  { sparse: true, doc: 'A pad, orb, portal or coin, which works once.' },
);
