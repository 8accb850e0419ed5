import { component, resource } from 'tickwork';
import type { Values } from 'tickwork';
import { easingFields } from 'tickwork/motion';
import { channelId } from '../color/channel.ts';
import { hsvShift } from '../color/hsv.ts';
import { ColorOverlay } from '../color/overlay.ts';

const enterChannel = {
  type: 'u16',
  max: 9999,
  doc: 'Enter effects act on the sprites of one channel. Most sprites are in 0.',
} as const;

/** Says which enter effects a sprite takes. Without it, a sprite takes those of channel 0. */
export const Entering = component(
  'Entering',
  {
    channel: enterChannel,
    noFade: { type: 'bool', doc: 'No enter effect fades it.' },
    noEffects: { type: 'bool', doc: "No enter effect acts on it, but for a preset's fade." },
  },
  { freezes: true, cosmetic: true, doc: 'Which enter effects a sprite takes.' },
);

const preset = {
  type: 'enum',
  options: [
    'none',
    'fade',
    'below',
    'above',
    'left',
    'right',
    'grow',
    'shrink',
    'scatter',
    'splitLeft',
    'splitRight',
    'split',
    'cross',
  ],
  doc: 'Where sprites come from and go to, or how. All but `none` also fade.',
} as const;

const amount = { type: 'f64', min: -1e6, max: 1e6 } as const;
const distance = { ...amount, unit: 'units' } as const;
const degrees = { ...amount, unit: 'degrees' } as const;
const spread = { ...amount, doc: 'Each sprite has its own share of this, from -1 to 1, added.' };

/** A custom enter effect: where it acts, and what it has made of a sprite at the screen's edge. */
export const enterEffectFields = {
  kind: { type: 'enum', options: ['move', 'rotate', 'scale', 'fade', 'tint'] },
  effectId: {
    type: 'i32',
    doc: 'For stopEnter. Unless it is 0, it replaces an effect of its kind with the same.',
  },
  length: { ...distance, doc: 'How far in from the edge it acts.' },
  lengthSpread: spread,
  offset: { ...distance, doc: 'Moves both edges to the right.' },
  offsetSpread: spread,
  ...easingFields,
  x: distance,
  xSpread: spread,
  y: distance,
  ySpread: spread,
  byOffset: { type: 'bool', doc: 'Moves by x and y, and not by a distance at an angle.' },
  distance,
  distanceSpread: spread,
  angle: { ...degrees, doc: '0 is down, and 90 is right.' },
  angleSpread: spread,
  degrees: { ...degrees, doc: 'Clockwise.' },
  degreesSpread: spread,
  scaleX: amount,
  scaleXSpread: spread,
  scaleY: amount,
  scaleYSpread: spread,
  opacity: { type: 'f64', min: 0, max: 1 },
  parts: ColorOverlay.fields.parts,
  tintChannel: { ...channelId, doc: 'The colour to tint with.' },
  tint: { ...amount, default: 1, doc: 'How much of that colour there is.' },
  useHsv: { type: 'bool', doc: "Shifts the sprite's own colour instead." },
  hsv: hsvShift,
} as const;

/** A custom enter effect's settings. */
export type EnterEffect = Readonly<Values<typeof enterEffectFields>>;

const ruleFields = {
  channel: enterChannel,
  side: { type: 'enum', options: ['enter', 'exit'], doc: 'The right edge, or the left.' },
  preset,
  effects: { type: 'list', of: { type: 'record', fields: enterEffectFields } },
} as const;

/** What happens to one channel's sprites at one edge. */
export type EnterRule = Readonly<Values<typeof ruleFields>>;

/** What happens to sprites near the left and right edges of the screen. */
export const EnterEffects = resource(
  'EnterEffects',
  {
    usual: { ...preset, doc: 'For the channels and sides that have no rule.' },
    rules: { type: 'list', of: { type: 'record', fields: ruleFields } },
  },
  { cosmetic: true, doc: 'What happens to sprites near the edges of the screen.' },
);
