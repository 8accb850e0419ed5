import { resource } from 'tickwork';

/** The numbers that hold throughout a level. They are its settings, and its script may change them. */
export const Laws = resource(
  'Laws',
  {
    difficulty: { type: 'enum', options: ['hard', 'easy'] },
    engine: {
      type: 'enum',
      options: ['enigma', 'oxyd1', 'per.oxyd', 'oxyd.extra', 'oxyd.magnum'],
      doc: 'The game whose small differences of rule apply.',
    },
    conserveLevel: {
      type: 'bool',
      default: true,
      doc: 'An extra life brings a marble back. Otherwise losing it ends the attempt.',
    },
    twoPlayerGame: { type: 'bool', doc: 'Both players start with a yin-yang, to change turns.' },
    extraLives: { type: 'u8', default: 2, max: 11 },
    showMoves: { type: 'bool', doc: 'Shows how many times stones have been moved.' },
    frictionFactor: { type: 'f64', default: 1, doc: 'Multiplies the friction of every floor.' },
    slopeForce: { type: 'f64', default: 25 },
    flatForce: { type: 'f64', doc: 'The pull of fl-space-force, northwards.' },
    forceX: { type: 'f64', doc: 'Acts on all that is on the floor.' },
    forceY: 'f64',
    holeForce: { type: 'f64', default: 1, doc: 'Multiplies the force of hills and hollows.' },
    bumperForce: { type: 'f64', default: 200 },
    electricForce: { type: 'f64', default: 15 },
    magnetForce: { type: 'f64', default: 30 },
    magnetRange: { type: 'f64', default: 10, unit: 'tiles' },
    wormholeForce: { type: 'f64', default: 30 },
    wormholeRange: { type: 'f64', default: 10, unit: 'tiles' },
    brittleness: { type: 'f64', default: 0.5, doc: 'The chance that a crack spreads.' },
    swampSinkSpeed: { type: 'f64', default: 4 },
    waterSinkSpeed: { type: 'f64', default: 10_000 },
  },
  { doc: 'The numbers that hold throughout a tiles level.' },
);
