import type { Values } from 'tickwork';
import { anchorGroup } from 'tickwork/scene';
import { anchorField } from '../transforms/anchors.ts';
import { amount, angle, distance } from '../transforms/fields.ts';
import { formationFields } from '../transforms/formation.ts';
import { varied } from '../transforms/spread.ts';
import { axisField, kickFields, speedField } from './momentum.ts';
import { delayField } from './trail.ts';

const thrust = { ...amount, unit: 'hundredths of speed per 240th of a second' } as const;
const loss = { ...amount, unit: 'percent of speed per 240th of a second' } as const;
const turning = { ...amount, unit: 'hundredths of a radian per 240th of a second' } as const;

/** The fields of Advanced Follow. */
export const chaseFields = {
  ...formationFields,
  target: { ...anchorGroup, doc: 'The object to follow.' },
  anchor: anchorField,
  mode: {
    type: 'enum',
    options: ['ease', 'accelerate', 'steer'],
    doc: 'Closes a share of the gap, is pulled at the target, or drives ahead and turns to it.',
  },
  axis: axisField,
  priority: { type: 'i32', doc: 'Higher ones act first.' },
  exclusive: { type: 'bool', doc: 'Keeps those that act later away from its objects.' },
  ignoreDisabled: { type: 'bool', doc: 'Leaves out objects that are switched off.' },
  ...varied('delay', delayField),
  ...varied('maxSpeed', { ...speedField, doc: '0 is no limit.' }),
  ...varied('maxRange', {
    ...distance,
    doc: 'Objects further from the target rest. 0 is no limit.',
  }),
  rangeFrom: {
    ...anchorGroup,
    doc: 'The range is measured from this object instead of the target.',
  },

  ...kickFields,
  kick: {
    type: 'enum',
    options: ['init', 'set', 'add'],
    doc: 'The first push is only for objects at rest, replaces their velocity, or adds to it.',
  },

  face: { type: 'bool', doc: 'Objects turn their tops the way they are heading.' },
  faceOffset: angle,
  faceLag: { ...amount, doc: 'The heading turns by one part in this many. Not when steering.' },
  faceDeadzone: { ...distance, doc: 'This near the target, the heading holds. Not when steering.' },

  ...varied('lag', {
    ...amount,
    doc: 'Ease: one part in this many of the gap each 240th of a second.',
  }),

  ...varied('acceleration', thrust),
  ...varied('friction', { ...loss, doc: 'Only in accelerate mode.' }),
  ...varied('nearDistance', { ...distance, doc: 'Within this, the next two blend in.' }),
  ...varied('nearAcceleration', thrust),
  ...varied('nearFriction', loss),

  ...varied('steering', turning),
  thrustAtTarget: { type: 'bool', doc: 'Steer: accelerates at the target rather than ahead.' },
  useSlowSteering: { type: 'bool', doc: 'Below slowSpeed, slowSteering counts instead.' },
  ...varied('slowSpeed', speedField),
  ...varied('slowSteering', turning),
  useFastSteering: { type: 'bool', doc: 'Above fastSpeed, fastSteering counts instead.' },
  ...varied('fastSpeed', speedField),
  ...varied('fastSteering', turning),
  ...varied('braking', { ...loss, doc: 'Steer: replaces acceleration while off course.' }),
  ...varied('brakeAngle', { ...angle, doc: 'How far off course it must be to brake.' }),
  ...varied('brakeSteering', { ...turning, doc: 'The steering while braking.' }),
  ...varied('brakeSpeed', {
    ...speedField,
    doc: 'Faster than this, it cannot steer while braking.',
  }),
} as const;

export type Chase = Readonly<Values<typeof chaseFields>>;

type Stem<Name> = Name extends `${infer Setting}Spread` ? Setting : never;

/** The settings that differ from object to object. */
export type Setting = Stem<keyof Chase>;

export const settings = Object.keys(chaseFields)
  .filter((name) => name.endsWith('Spread'))
  .map((name) => ({
    name: name.replace('Spread', '') as Setting,
    spread: name as `${Setting}Spread`,
  }));
