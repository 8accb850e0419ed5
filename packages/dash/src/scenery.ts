import { component, resource } from 'tickwork';
import { Entering, Sprite } from 'tickwork/scene';

/** The level's settings that only change how it looks. */
export const sceneryFields = {
  background: { type: 'u16', doc: 'The number of its style.' },
  middleground: { type: 'u16', doc: '0 is none.' },
  ground: 'u16',
  groundLine: { type: 'u8', doc: '0 and 1 fade towards the sides, 2 does not, and 3 is thicker.' },
  font: { type: 'u8', doc: 'For texts and counters.' },
} as const;

export const Scenery = resource('Scenery', sceneryFields, {
  cosmetic: true,
  doc: 'The scenery with which a dash level starts.',
});

export const animationFields = {
  randomStart: 'bool',
  useSpeed: 'bool',
  speed: { type: 'f32', default: 1, min: -1000, max: 1000, doc: 'Below 0, it plays backwards.' },
  onTrigger: { type: 'bool', doc: 'It is hidden, but for playing once on each Animate trigger.' },
  onlyIfActive: { type: 'bool', doc: 'It ignores that trigger while it is off or out of view.' },
  noRest: { type: 'bool', doc: 'It does not wait between loops.' },
  noShine: { type: 'bool', doc: 'Leaves out the flash of an explosion.' },
  frame: { type: 'u16', doc: 'The one frame that it shows, from 1.' },
  playOn: { type: 'bool', doc: 'It only starts at that frame.' },
  spin: {
    type: 'f32',
    min: -1e6,
    max: 1e6,
    doc: 'Of a saw or wheel, in degrees a second clockwise.',
  },
  noSpin: 'bool',
} as const;

/** The options of any object that only change how it looks. */
export const objectLookFields = {
  noFade: Entering.fields.noFade,
  noEnter: Entering.fields.noEffects,
  enterChannel: Entering.fields.channel,
  noGlow: Sprite.fields.noGlow,
  noEffects: { type: 'bool', doc: 'A pad, orb or portal does not flash when it is used.' },
  noBeat: { type: 'bool', doc: 'It does not swell with the beat.' },
  animation: { type: 'record', fields: animationFields, doc: 'How it plays its animation.' },
} as const;

export const Plain = component(
  'Plain',
  {},
  { sparse: true, freezes: true, cosmetic: true, doc: 'A gadget that does not flash when used.' },
);
