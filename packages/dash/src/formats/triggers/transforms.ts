import { move, rotate, scale } from 'tickwork/triggers';
import { plainKeys, switchesCodec } from '../codec.ts';
import { easingKeys, targetPlayerKeys } from './mapping.ts';
import type { TriggerMapping } from './mapping.ts';

export const transformMappings: readonly TriggerMapping[] = [
  {
    id: 901,
    trigger: move,
    keys: [
      ...plainKeys(move.fields, {
        10: 'duration',
        28: 'x',
        29: 'y',
        51: 'group',
        71: 'target',
        101: 'axis',
        143: 'lockFactorX',
        144: 'lockFactorY',
        395: 'center',
        396: 'distance',
        397: 'dynamic',
        544: 'silent',
      }),
      ...easingKeys,
      switchesCodec('lockX', { 58: 'player', 141: 'camera' }),
      switchesCodec('lockY', { 59: 'player', 142: 'camera' }),
      switchesCodec('mode', { 100: 'target', 394: 'direction' }),
      targetPlayerKeys,
    ],
  },
  {
    id: 1346,
    trigger: rotate,
    keys: [
      ...plainKeys(rotate.fields, {
        10: 'duration',
        51: 'group',
        68: 'degrees',
        69: 'turns',
        70: 'positionOnly',
        71: 'center',
        397: 'dynamic',
        401: 'target',
        402: 'offset',
        403: 'lag',
        516: 'minX',
        517: 'minY',
        518: 'maxX',
        519: 'maxY',
      }),
      ...easingKeys,
      switchesCodec('mode', { 100: 'aim', 394: 'follow' }),
      targetPlayerKeys,
    ],
  },
  {
    id: 2067,
    trigger: scale,
    keys: [
      ...plainKeys(scale.fields, {
        10: 'duration',
        51: 'group',
        71: 'center',
        133: 'positionOnly',
        150: 'x',
        151: 'y',
        153: 'divideX',
        154: 'divideY',
        452: 'relativeRotation',
        577: 'relativeScale',
      }),
      ...easingKeys,
    ],
  },
];
