import { time, timeControl, timeEvent, timeWarp } from 'tickwork/triggers';
import { plainKeys } from '../codec.ts';
import { zeroIfAbsent } from './mapping.ts';
import type { TriggerMapping } from './mapping.ts';

export const timerMappings: readonly TriggerMapping[] = [
  {
    id: 3614,
    trigger: time,
    keys: [
      ...plainKeys(time.fields, {
        51: 'group',
        80: 'timer',
        467: 'start',
        468: 'keepValue',
        469: 'ignoreWarp',
        471: 'paused',
        473: 'stopAt',
        474: 'stops',
      }),
      ...zeroIfAbsent(time.fields, { 470: 'rate' }),
    ],
  },
  {
    id: 3615,
    trigger: timeEvent,
    keys: plainKeys(timeEvent.fields, { 51: 'group', 80: 'timer', 473: 'at', 475: 'repeat' }),
  },
  {
    id: 3617,
    trigger: timeControl,
    keys: plainKeys(timeControl.fields, { 80: 'timer', 472: 'mode' }),
  },
  { id: 1935, trigger: timeWarp, keys: plainKeys(timeWarp.fields, { 120: 'scale' }) },
];
