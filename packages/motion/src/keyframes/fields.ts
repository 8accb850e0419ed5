import type { Values } from 'tickwork';
import { easingFields } from '../easing.ts';

/** How a path leaves a keyframe, and how it arrives there. */
export const keyframeOptions = {
  duration: { type: 'f64', min: 0, max: 1e9, unit: 'seconds', doc: 'Until the next keyframe.' },
  ...easingFields,
  curve: { type: 'bool', doc: 'Two or more of these in a row make one smooth curve.' },
  reference: {
    type: 'bool',
    doc: 'Only a point on the way: the easing and timing of the keyframe before run through it.',
  },
  timing: {
    type: 'enum',
    options: ['time', 'even', 'distance'],
    doc: "The reference keyframes that follow keep their own durations, or share this one's evenly or by distance.",
  },
  spin: {
    type: 'enum',
    options: ['shortest', 'clockwise', 'anticlockwise'],
    doc: 'Which way it turns to reach this keyframe.',
  },
  turns: { type: 'i32', doc: 'Whole turns clockwise to add on the way to this keyframe.' },
} as const;

/** The fields of one keyframe of a path. */
export const keyframeFields = {
  x: 'f64',
  y: 'f64',
  rotation: { type: 'f64', unit: 'degrees', doc: 'Clockwise.' },
  scaleX: { type: 'f64', default: 1 },
  scaleY: { type: 'f64', default: 1 },
  ...keyframeOptions,
} as const;

/** One keyframe of a path. */
export type Keyframe = Values<typeof keyframeFields>;
