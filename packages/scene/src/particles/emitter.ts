import { component, event } from 'tickwork';
import type { NumberField, Values } from 'tickwork';

const LARGEST = 1e5;

type Varied<Name extends string> = Record<Name | `${Name}Spread`, NumberField & { type: 'f32' }>;

/** A number, and how far to either side of it each particle's own may lie. */
function varied<const Name extends string>(
  name: Name,
  field: Omit<NumberField, 'type'> = {},
): Varied<Name> {
  const spread = { type: 'f32', min: -LARGEST, max: LARGEST, unit: field.unit } as const;
  return { [name]: { ...spread, ...field }, [`${name}Spread`]: spread } as Varied<Name>;
}

const seconds = { unit: 'seconds' };
const degrees = { unit: 'degrees' };
const part = { default: 1 };
const acceleration = {
  type: 'f32',
  min: -LARGEST,
  max: LARGEST,
  unit: 'units per second²',
} as const;
const relative = { type: 'bool', doc: 'The end is added to the start.' } as const;
const linked = {
  type: 'bool',
  doc: "Red's spread lightens or darkens all three parts alike.",
} as const;

/**
 * Gives off particles from its entity, in the layer and opacity of its `Sprite`. A field that ends
 * in `Spread` is how far each particle's value may lie to either side of the one before it.
 */
export const Emitter = component(
  'Emitter',
  {
    image: { type: 'text', doc: 'A name in the art. With none, a particle is a square.' },
    count: { type: 'u16', default: 30, max: 5000, doc: 'The most that are alive at once.' },
    rate: {
      type: 'f32',
      default: 30,
      min: -1,
      max: LARGEST,
      doc: 'A second. Below 0: all at once.',
    },
    duration: {
      type: 'f32',
      default: -1,
      min: -1,
      max: LARGEST,
      ...seconds,
      doc: 'Of one round. Below 0: for ever.',
    },
    ...varied('respawn', { ...seconds, doc: "From a round's last particle to the next round." }),
    ...varied('life', { ...seconds, default: 1 }),
    quickStart: { type: 'bool', doc: 'An endless one is in full flow when it comes into view.' },
    anchor: {
      type: 'enum',
      options: ['emitter', 'level', 'camera'],
      doc: 'What particles move with. Only with the emitter do they turn and scale too.',
    },
    mode: {
      type: 'enum',
      options: ['gravity', 'radius'],
      doc: 'They fly, or they circle the emitter.',
    },
    ...varied('angle', { ...degrees, doc: 'The way they set off, clockwise from the right.' }),

    ...varied('speed', { unit: 'units per second' }),
    spreadX: {
      type: 'f32',
      min: -LARGEST,
      max: LARGEST,
      doc: 'How far from the emitter they may begin.',
    },
    spreadY: { type: 'f32', min: -LARGEST, max: LARGEST },
    gravityX: acceleration,
    gravityY: acceleration,
    ...varied('outward', { unit: acceleration.unit, doc: 'Away from the emitter.' }),
    ...varied('around', { unit: acceleration.unit, doc: 'Anticlockwise round the emitter.' }),
    ...varied('friction', { doc: 'Speed falls by a factor of e to this power each second.' }),

    ...varied('startRadius'),
    ...varied('endRadius'),
    relativeRadius: relative,
    ...varied('orbit', { unit: 'degrees per second', doc: 'Clockwise.' }),

    ...varied('startSize', { default: 4 }),
    ...varied('endSize', { default: 4 }),
    relativeSize: relative,
    ...varied('sizeFriction', { doc: 'As friction, on the change of size.' }),
    ...varied('startSpin', degrees),
    ...varied('endSpin', degrees),
    relativeSpin: relative,
    ...varied('spinFriction', { doc: 'As friction, on the change of spin.' }),
    startsFacing: { type: 'bool', doc: 'Each is turned the way that it sets off.' },
    keepsFacing: { type: 'bool', doc: 'Each is turned the way that it is going.' },

    ...varied('startRed', part),
    ...varied('startGreen', part),
    ...varied('startBlue', part),
    ...varied('startOpacity', part),
    linkStartColor: linked,
    ...varied('endRed', part),
    ...varied('endGreen', part),
    ...varied('endBlue', part),
    ...varied('endOpacity', part),
    linkEndColor: linked,
    colors: {
      type: 'enum',
      options: ['own', 'atBirth', 'live'],
      doc: "Or from the sprite's base colour to its detail colour, as they were or as they are.",
    },
    ...varied('fadeIn', seconds),
    ...varied('fadeOut', seconds),
    blending: 'bool',
    ordered: { type: 'bool', doc: 'Newer ones are always drawn over older ones.' },
  },
  { sparse: true, freezes: true, cosmetic: true, doc: 'Gives off particles.' },
);

export type EmitterSettings = Readonly<Values<typeof Emitter.fields>>;

/** One round of an emitter's particles, somewhere else. */
export const Burst = event('Burst', {
  emitter: 'entity',
  x: 'f64',
  y: 'f64',
  rotation: { type: 'f64', unit: 'degrees' },
  scaleX: { type: 'f64', default: 1 },
  scaleY: { type: 'f64', default: 1 },
});
