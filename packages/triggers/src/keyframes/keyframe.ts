import { keyframeOptions } from 'tickwork/motion';
import { groupId, spawnedGroup } from 'tickwork/scene';
import { seconds } from '../engine/targets.ts';
import { trigger } from '../engine/trigger.ts';

/** What happens when an animation reaches a keyframe. */
export const arrivalFields = {
  spawn: { ...spawnedGroup, doc: 'Spawned on arriving at this keyframe.' },
  spawnDelay: seconds,
  spawnEarly: { type: 'bool', doc: 'Spawns when 95% of the way here is done.' },
} as const;

/** One pose of an animation. */
export const keyframe = trigger('keyframe', {
  doc: 'One pose of an animation: its own position, angle and size. It does nothing until animateKeyframes plays it.',
  fields: {
    animation: { type: 'i32', doc: 'Keyframes with the same number make one animation.' },
    index: { type: 'i32', doc: 'Its place in the animation.' },
    group: { ...groupId, doc: 'The group to animate, unless animateKeyframes names one.' },
    ...keyframeOptions,
    closeLoop: { type: 'bool', doc: 'On the last keyframe: the animation goes on to its first.' },
    ...arrivalFields,
    previewArt: { type: 'bool', doc: 'An editor shows the group as it will be here.' },
    autoLayer: { type: 'bool', doc: "An editor draws that over the earlier keyframes'." },
  },
  fire() {},
});
