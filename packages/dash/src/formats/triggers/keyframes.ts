import { animateKeyframes, keyframe } from 'tickwork/triggers';
import { plainKeys } from '../codec.ts';
import { easingKeys, zeroIfAbsent } from './mapping.ts';
import type { TriggerMapping } from './mapping.ts';

export const keyframeMappings: readonly TriggerMapping[] = [
  {
    id: 3032,
    trigger: keyframe,
    keys: [
      ...plainKeys(keyframe.fields, {
        10: 'duration',
        51: 'group',
        71: 'spawn',
        373: 'animation',
        374: 'index',
        375: 'reference',
        376: 'closeLoop',
        377: 'spawnEarly',
        378: 'curve',
        379: 'timing',
        380: 'previewArt',
        459: 'autoLayer',
        536: 'spin',
        537: 'turns',
        557: 'spawnDelay',
      }),
      ...easingKeys,
    ],
  },
  {
    id: 3033,
    trigger: animateKeyframes,
    keys: [
      ...plainKeys(animateKeyframes.fields, { 51: 'group', 71: 'relativeTo', 76: 'keyframes' }),
      ...zeroIfAbsent(animateKeyframes.fields, {
        520: 'timeFactor',
        521: 'factorX',
        522: 'rotationFactor',
        523: 'scaleFactorX',
        545: 'factorY',
        546: 'scaleFactorY',
      }),
    ],
  },
];
