import {
  advancedRandom,
  end,
  random,
  reset,
  sequence,
  spawn,
  stop,
  toggle,
} from 'tickwork/triggers';
import { plainKeys } from '../codec.ts';
import { zeroIfAbsent } from './mapping.ts';
import type { TriggerMapping } from './mapping.ts';

export const flowMappings: readonly TriggerMapping[] = [
  {
    id: 1268,
    trigger: spawn,
    keys: plainKeys(spawn.fields, {
      51: 'group',
      63: 'delay',
      441: 'ordered',
      442: 'remap',
      556: 'delaySpread',
      581: 'resetRemap',
    }),
  },
  { id: 1049, trigger: toggle, keys: plainKeys(toggle.fields, { 51: 'group', 56: 'on' }) },
  {
    id: 1616,
    trigger: stop,
    keys: plainKeys(stop.fields, { 51: 'target', 535: 'byControlId', 580: 'mode' }),
  },
  {
    id: 1912,
    trigger: random,
    keys: [
      ...plainKeys(random.fields, { 51: 'first', 71: 'second' }),
      ...zeroIfAbsent(random.fields, { 10: 'chance' }),
    ],
  },
  { id: 2068, trigger: advancedRandom, keys: plainKeys(advancedRandom.fields, { 152: 'choices' }) },
  {
    id: 3607,
    trigger: sequence,
    keys: plainKeys(sequence.fields, {
      435: 'steps',
      436: 'atEnd',
      437: 'minInterval',
      438: 'resetAfter',
      439: 'reset',
      505: 'perRemap',
    }),
  },
  { id: 3618, trigger: reset, keys: plainKeys(reset.fields, { 51: 'group' }) },
  {
    id: 3600,
    trigger: end,
    keys: plainKeys(end.fields, {
      51: 'group',
      71: 'target',
      460: 'noEffects',
      461: 'silent',
      487: 'instant',
    }),
  },
];
