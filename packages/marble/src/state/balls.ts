import { component } from 'tickwork';

/** What a pill can do to a ball, in the order of the numbers that scripts know them by. */
export const modNames = [
  'speed',
  'jump',
  'spike',
  'glass',
  'dizzy',
  'frozen',
  'float',
  'extraLife',
  'small',
  'large',
  'nitro',
] as const;

/** The name of a mod. */
export type Mod = (typeof modNames)[number];

/** A ball: the player's or an opponent. One that is switched off is not in play, nor drawn. */
export const Ball = component(
  'Ball',
  {
    vx: 'f64',
    vy: 'f64',
    vz: 'f64',
    spinX: { type: 'f64', doc: 'The speed along x at which its spin would roll it.' },
    spinY: 'f64',
    driveX: { type: 'f64', doc: 'Where it is being steered, and how hard.' },
    driveY: 'f64',
    staggerX: { type: 'f64', doc: 'Where dizziness pushes it in this second.' },
    staggerY: 'f64',
    leap: { type: 'f64', doc: 'The speed of a jump that it wants to make.' },
    radius: { type: 'f64', default: 0.4, doc: 'With the effect of its mods.' },
    ownRadius: { type: 'f64', default: 0.4 },
    acceleration: { type: 'f64', default: 4 },
    bounce: { type: 'f64', default: 0.8 },
    crashLimit: { type: 'f64', default: 7, doc: 'A faster impact breaks it.' },
    sink: { type: 'f64', doc: 'How far it has sunk into sand or acid. Draw it that much lower.' },
    grounded: { type: 'bool', doc: 'It rolls on the ground or in a pipe.' },
    piped: { type: 'bool', doc: 'It is inside a pipe.' },
    floor: { type: 'f64', doc: 'The height of the ground under it when it last moved.' },
  },
  { doc: 'A ball that rolls.' },
);

/** What a ball is rolling on, as a mean over the points that it touches. */
export const Underfoot = component(
  'Underfoot',
  {
    ice: 'f64',
    acid: 'f64',
    sand: 'f64',
    track: 'f64',
    slopeX: { type: 'f64', doc: 'How far the ground rises in one cell along x.' },
    slopeY: 'f64',
    flowX: { type: 'f64', doc: 'The velocity of the cells.' },
    flowY: 'f64',
    trackX: { type: 'f64', doc: 'The velocity of those that are tracks.' },
    trackY: 'f64',
  },
  { doc: 'What a ball is rolling on.' },
);

const timeLeft = { type: 'f64', unit: 'seconds', doc: 'Negative is for ever.' } as const;

/** How long each mod has left. Pills have it too, for their looks. */
export const Mods = component(
  'Mods',
  {
    ...(Object.fromEntries(modNames.map((mod) => [mod, timeLeft])) as Record<Mod, typeof timeLeft>),
    smallFor: { type: 'f64', unit: 'seconds', doc: 'How long it has been shrinking.' },
    largeFor: { type: 'f64', unit: 'seconds', doc: 'How long it has been growing.' },
  },
  { doc: 'How long each mod has left.' },
);

/** How a ball has turned, as a unit quaternion. */
export const Attitude = component(
  'Attitude',
  { x: 'f64', y: 'f64', z: 'f64', w: { type: 'f64', default: 1 } },
  { cosmetic: true, doc: 'How a ball has turned, as a unit quaternion.' },
);

/** The player's ball. */
export const Marble = component('Marble', {}, { sparse: true, doc: "The player's ball." });

/** A ball that steers itself. */
export const Opponent = component(
  'Opponent',
  {
    horizon: { type: 'f64', default: 5, doc: 'How near the player must be for it to react.' },
    flees: 'bool',
  },
  { doc: 'A ball that chases the player, or flees.' },
);
