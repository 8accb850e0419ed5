import { move } from 'tickwork/triggers';
import { plainKeys, switchesCodec } from '../codec.ts';
import { easingKeys } from './mapping.ts';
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
      switchesCodec('targetPlayer', { 138: 1, 200: 2 }),
    ],
  },
];
