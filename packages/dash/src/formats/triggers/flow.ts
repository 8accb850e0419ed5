import { spawn, stop, toggle } from 'tickwork/triggers';
import { plainKeys } from '../codec.ts';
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
];
