import { resource } from 'tickwork';
import type { Fields, Resource } from 'tickwork';
import { channelId } from '../color/channel.ts';

/** One way to change the finished picture. With its defaults it is off. */
export type ScreenEffect<S extends Fields = Fields, R extends Fields = S> = Resource<S & R> & {
  /** The fields that are chosen, as opposed to those that are kept up to date while it runs. */
  readonly settings: S;
};

function effect<const S extends Fields, const R extends Fields = S>(
  name: string,
  doc: string,
  settings: S,
  running?: R,
): ScreenEffect<S, R> {
  const fields = { ...settings, ...running } as S & R;
  return Object.assign(resource(name, fields, { cosmetic: true, doc }), { settings });
}

const zero = (doc: string) => ({ type: 'f64', doc }) as const;
const one = (doc: string) => ({ type: 'f64', default: 1, doc }) as const;
const flag = (doc: string) => ({ type: 'bool', doc }) as const;
const channel = (doc: string) => ({ ...channelId, doc }) as const;

const amount = zero('From 0, which is off, to 1.');
const strength = zero('0 is off.');
const relative = flag("Its size follows the camera's zoom.");
const offsets = {
  offsetX: zero('Moves its centre. 1 is half the screen.'),
  offsetY: 'f64',
} as const;

/** Where an effect is centred, before its offsets. */
const effectFocus = {
  target: { type: 'entity', doc: 'It is centred on this, if there is one.' },
  pinned: flag('It is centred on a point of the world, and not on the screen.'),
  pinX: 'f64',
  pinY: 'f64',
} as const;

const shock = {
  strength,
  speed: one('In screen heights a second.'),
  thickness: one('Of the band that is bent, in quarters of a screen height.'),
  waveWidth: one('Of one ripple, as a share of the band.'),
  fadeIn: one('How gently the band begins.'),
  fadeOut: one('How gently the band ends.'),
  maxSize: zero('It dies away at this many screen heights. 0 is never.'),
  ...offsets,
} as const;
const shockState = { ...effectFocus, travelled: zero('In screen heights.') } as const;

const blur = {
  intensity: one('The opacity of the blur.'),
  fade: zero('How much a streak weakens along its length, up to 1.'),
  channel: channel('Streaks over empty parts fade towards this colour. 0 is none.'),
  emptyOnly: flag('Draws the blur only where the layers are empty.'),
} as const;

/** The state of each screen effect: cosmetic resources, which the renderer applies in this order. */
export const screenEffects = {
  shockWave: effect(
    'ShockWave',
    'A ring of ripples that spreads from a point.',
    {
      ...shock,
      invert: flag('It closes in instead.'),
      inner: zero('Where an inverted ring ends, in screen heights.'),
      outer: one('Where an inverted ring begins.'),
    },
    shockState,
  ),
  shockLine: effect(
    'ShockLine',
    'A band of ripples that crosses the screen to the right.',
    {
      ...shock,
      invert: flag('Swaps its crests and troughs.'),
      flip: flag('It goes the other way.'),
      vertical: flag('It goes upwards.'),
      dual: flag('Two go outwards from its centre.'),
    },
    shockState,
  ),
  glitch: effect('Glitch', 'Jolts slices of the picture sideways, and its colours apart.', {
    strength,
    speed: one('1 is 15 jolts a second.'),
    sliceHeight: one('In tenths of a screen height.'),
    sliceOffset: one('The furthest that a slice moves, in tenths of a screen height.'),
    colorOffsetX: one('The furthest that colours part, in fiftieths of a screen height.'),
    colorOffsetY: one('The same, upwards.'),
    relative,
  }),
  chromatic: effect('Chromatic', 'Moves red one way and blue the other.', {
    x: zero('In 160ths of a screen height.'),
    y: 'f64',
    relative,
  }),
  chromaticGlitch: effect('ChromaticGlitch', 'Wavering rows, parted colours and scan lines.', {
    strength: zero('How far the rows waver.'),
    speed: one('Of the wavering.'),
    segmentHeight: one('Of one wave, in quarters of a screen height.'),
    colorOffset: zero('How far red and blue part, in hundredths of a screen height.'),
    lineStrength: zero('How dark the lines are.'),
    lineThickness: one('1 covers half of the picture.'),
    scrolls: flag('The pattern moves with the world.'),
    relative,
  }),
  pixelate: effect('Pixelate', 'Shows the picture in blocks.', {
    x: zero('The width of a block, in 320ths of a screen height. Up to 1 is off.'),
    y: zero('Its height.'),
    snapGrid: flag('The blocks move with the world.'),
    hardEdges: flag('Neighbouring blocks do not blend.'),
    relative,
  }),
  radialBlur: effect(
    'RadialBlur',
    'Streaks the picture away from a point.',
    {
      size: zero('1 streaks over a fifth of the distance from the centre. 0 is off.'),
      ...blur,
      ...offsets,
    },
    effectFocus,
  ),
  motionBlur: effect(
    'MotionBlur',
    'Streaks the picture to the left and downwards.',
    {
      x: zero('The length of a streak, in 32nds of a screen height.'),
      y: 'f64',
      ...blur,
      dual: flag('Streaks both ways.'),
      relative,
    },
    {
      paceX: one('Multiplies x, by the speed of what is followed.'),
      paceY: one('The same for y.'),
    },
  ),
  bulge: effect(
    'Bulge',
    'Swells the picture round a point.',
    {
      amount,
      radius: one('In screen heights.'),
      ...offsets,
      relative,
    },
    effectFocus,
  ),
  pinch: effect(
    'Pinch',
    'Draws the picture in towards a point.',
    {
      x: zero('How hard, across. 0 is off.'),
      y: 'f64',
      radius: one('In screen heights.'),
      modifier: one('Multiplies x and y.'),
      ...offsets,
      relative,
    },
    effectFocus,
  ),
  greyScale: effect('GreyScale', 'Drains the colour.', {
    amount,
    luminance: flag('Weighs red, green and blue as the eye does.'),
    channel: channel('Tints the grey. 0 is none.'),
  }),
  sepia: effect('Sepia', 'Browns the picture like an old photograph.', { amount }),
  invertColor: effect('InvertColor', 'Turns the picture into its negative.', {
    amount,
    red: one('Multiplies the amount for red.'),
    green: one('The same for green.'),
    blue: one('The same for blue.'),
    limit: flag('No colour goes further than its negative.'),
  }),
  hue: effect('Hue', 'Turns every colour round the colour wheel.', {
    turn: { type: 'f64', unit: 'degrees', doc: '120 turns red to green.' },
  }),
  editColor: effect('EditColor', 'Multiplies red, green and blue, and then adds to them.', {
    red: one('Multiplies red.'),
    green: one('Multiplies green.'),
    blue: one('Multiplies blue.'),
    addRed: zero('From -1 to 1.'),
    addGreen: 'f64',
    addBlue: 'f64',
  }),
  lensCircle: effect(
    'LensCircle',
    'Covers all but a circle.',
    {
      strength: zero('The opacity of the cover. 0 is off.'),
      size: one("The circle's radius. 1 reaches the corners of the screen."),
      fade: zero('The width of its soft edge, in the same measure.'),
      channel: channel('Colours the cover. 0 is black.'),
      ...offsets,
      relative,
    },
    effectFocus,
  ),
  splitScreen: effect('SplitScreen', 'Repeats the picture in a grid.', {
    x: zero('How many more columns.'),
    y: zero('How many more rows.'),
  }),
} as const;

/** A key of `screenEffects`. */
export type ScreenEffectName = keyof typeof screenEffects;
