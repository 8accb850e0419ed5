import { component } from 'tickwork';
import { modNames } from './balls.ts';

const seconds = { type: 'f64', unit: 'seconds' } as const;
const target = { type: 'u16', refers: 'group', doc: 'The group that it switches.' } as const;
const areaFields = { x0: 'i32', y0: 'i32', x1: 'i32', y1: 'i32' } as const;

/** A hoop that ends the level. It stands on the ground. */
export const Goal = component('Goal', {
  turned: { type: 'bool', doc: 'Its opening faces along x, not y.' },
  next: { type: 'text', doc: 'The name of the following level.' },
});

/** Gives its bounty when touched. It stands on the ground. */
export const Flag = component('Flag', {
  radius: 'f64',
  visible: { type: 'bool', default: true, doc: 'A hidden one is taken at any height.' },
});

/** Gives the player a mod. It is off while it is away. Its position is its centre. */
export const Pill = component('Pill', {
  mod: { type: 'enum', options: modNames },
  duration: seconds,
  radius: { type: 'f64', default: 0.2 },
  regrows: { ...seconds, doc: 'How long it stays away once taken. With 0 it never returns.' },
  wait: seconds,
});

/** Moves the place where the player comes back. Its position is its centre. */
export const Diamond = component('Diamond', { taken: 'bool' });

/** A lever on the ground. Its `Power` is its state, and begins on. */
export const Lever = component('Lever', { touched: 'bool', target });

/** A pad that sends the player elsewhere. */
export const Teleport = component('Teleport', { toX: 'f64', toY: 'f64', radius: 'f64' });

/** Breaks a ball that touches it, unless that has spikes. */
export const Cactus = component('Cactus', {
  radius: 'f64',
  wilted: { ...seconds, doc: 'Since it was killed. It is gone after a second.' },
});

/** The ways that a spike can point. Scripts number the sideways ones from 1. */
export const spikeDirections = ['up', 'east', 'west', 'north', 'south'] as const;

/** Slides out of the ground at its position, or from the edge of its cell. */
export const Spike = component('Spike', {
  points: { type: 'enum', options: spikeDirections },
  speed: { type: 'f64', doc: 'Cycles a second.' },
  phase: 'f64',
  reach: { type: 'f64', doc: 'How far its tip is out, from 0 to 1.' },
});

/** Flies along a line, again and again. */
export const Bird = component('Bird', {
  fromX: 'f64',
  fromY: 'f64',
  toX: 'f64',
  toY: 'f64',
  size: 'f64',
  speed: 'f64',
  level: { type: 'bool', doc: 'It keeps its height, rather than following the ground.' },
  hidden: { ...seconds, doc: 'Until it sets off again.' },
});

/** What a force field does to a ball that meets one of its sides. */
export const fieldEffects = ['nothing', 'bounce', 'kill'] as const;

/** An upright sheet, whose bottom edge runs from its position by dx, dy and dz. */
export const ForceField = component('ForceField', {
  dx: 'f64',
  dy: 'f64',
  dz: 'f64',
  height: 'f64',
  side1: { type: 'enum', options: fieldEffects },
  side2: { type: 'enum', options: fieldEffects },
});

/** A tube between two points. Its position, halfway along, does not move it. */
export const Pipe = component('Pipe', {
  x0: 'f64',
  y0: 'f64',
  z0: 'f64',
  x1: 'f64',
  y1: 'f64',
  z1: 'f64',
  radius: 'f64',
  windForward: { type: 'f64', doc: 'Pushes a ball on while it goes from the start to the end.' },
  windBackward: { type: 'f64', doc: 'Pushes it towards the end while it goes the other way.' },
  softEnter: { type: 'bool', doc: 'The rim at its start does not stop a ball.' },
  softExit: 'bool',
});

/** A hollow ball that joins pipes. */
export const PipeJoint = component('PipeJoint', { radius: 'f64' });

/** Sprays drops, and pushes the player. Speeds are as scripts give them: 0.3 is a usual jet. */
export const Fountain = component('Fountain', {
  vx: 'f64',
  vy: 'f64',
  vz: { type: 'f64', default: 0.3 },
  scatter: { type: 'f64', doc: 'How much the speeds of drops differ.' },
  radius: 'f64',
  strength: { type: 'f64', doc: 'Drops a second.' },
});

/** Text in the air. Its position is its centre. */
export const Sign = component('Sign', {
  text: 'text',
  scale: { type: 'f64', default: 1 },
  spin: { type: 'f64', unit: 'degrees a second' },
  age: seconds,
  duration: { ...seconds, doc: 'With 0 or less it stays.' },
});

/** Cells that rise and fall. */
export const Lift = component('Lift', {
  ...areaFields,
  low: 'f64',
  high: 'f64',
  phase: { type: 'f64', doc: 'A cycle is 10.' },
  slowness: { ...seconds, doc: 'For one unit of phase.' },
});

/** Cells that rise while it is on and sink while it is off. Its `Animator` holds their height. */
export const Gate = component('Gate', { ...areaFields, seconds });

const waveFields = {
  x: 'i32',
  y: 'i32',
  min: 'f64',
  max: 'f64',
  frequency: 'f64',
  phase: 'f64',
} as const;

/** Swings one corner of a cell, and the corners that meet it. */
export const HeightWave = component('HeightWave', {
  ...waveFields,
  corner: { type: 'u8', max: 4 },
  smooths: { type: 'bool', doc: "The cells' centres follow their corners." },
  spared: { type: 'u8', doc: 'A bit for each corner of the neighbours that stays.' },
});

/** Swings a cell's colour. */
export const ColorWave = component('ColorWave', {
  ...waveFields,
  channel: { type: 'enum', options: ['all', 'red', 'green', 'blue'] },
});

/** A circle on the map that notices the player, at any height. It is not drawn. */
export const Zone = component('Zone', {
  radius: 'f64',
  occupied: 'bool',
  once: { type: 'bool', doc: 'It is removed once it has been entered.' },
  target,
});

/** A zone with this turns the camera when it is entered. */
export const Lookout = component('Lookout', { turn: 'f64', tilt: 'f64' });
