import type { PartialValues } from 'tickwork';
import { Animator, easingFields, WaveSlider } from 'tickwork/motion';
import { anchorGroup, channelId, groupId } from 'tickwork/scene';

/** Keeps whatever a slider works out from these numbers finite. */
const amount = { type: 'f64', min: -1e9, max: 1e9 } as const;
const fraction = { type: 'f64', default: 0.5, min: 0, max: 1 } as const;

/** One thing that a slider drives. It names one of `channel`, `tunable`, `object` and `group`. */
export const bindingFields = {
  channel: { ...channelId, doc: 'A channel, whose field is red, green, blue or opacity.' },
  tunable: { type: 'text', doc: 'A tunable, as system.key.' },
  object: {
    type: 'i32',
    default: -1,
    min: -1,
    refers: 'object',
    doc: "An index in the level's objects. Its field is x, y or rotation, or a component's.",
  },
  group: { ...groupId, doc: "A group. Its field is opacity, x, y or rotation, or a component's." },
  component: { type: 'text', doc: 'A component of the object, or of each member of the group.' },
  field: 'text',
  center: {
    ...anchorGroup,
    doc: 'The group to rotate around. With 0, each member turns in place.',
  },
  scale: { ...amount, default: 1, doc: "Multiplies the slider's value." },
  offset: { ...amount, doc: 'Added after scaling.' },
  mode: {
    type: 'enum',
    options: ['set', 'add'],
    doc: 'Whether it replaces the number or adds to it. Positions and rotations always add.',
  },
} as const;

/** The fields of a slider in a level. */
export const sliderFields = {
  name: { type: 'text', doc: 'For editors and error messages.' },
  kind: {
    type: 'enum',
    options: [...WaveSlider.fields.shape.options, 'perlin', 'target', 'animator'],
  },
  period: { ...WaveSlider.fields.period, max: amount.max },
  timescale: { ...amount, default: 1, doc: 'Waves and animators run backwards if it is negative.' },
  amplitude: { ...amount, default: 1, doc: 'Waves and noise: half of the full height.' },
  yOffset: { ...amount, doc: 'Waves and noise: the value to swing about.' },
  xOffset: { ...amount, unit: 'seconds', doc: 'Waves: how far they lag.' },
  dutyCycle: { ...fraction, doc: 'Square: how much of a period is spent at the top.' },
  asymmetry: { ...fraction, doc: 'Triangle: how much of a period is spent rising.' },
  seed: { type: 'u32', doc: "Perlin: picks the noise. With 0, the world's generator does." },
  from: { ...amount, doc: 'Target and animator: the first value.' },
  to: { ...amount, default: 1, doc: 'Target and animator: the value one period later.' },
  ...easingFields,
  atStart: Animator.fields.atStart,
  atEnd: Animator.fields.atEnd,
  bindings: { type: 'list', of: { type: 'record', fields: bindingFields } },
} as const;

/** A slider in a level. Fields that are absent have their defaults. */
export type LevelSlider = PartialValues<typeof sliderFields>;
