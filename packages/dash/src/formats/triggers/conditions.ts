import {
  collision,
  collisionState,
  instantCollision,
  onDeath,
  onEvent,
  playerTouch,
  touch,
} from 'tickwork/triggers';
import { happenings } from '../../happenings.ts';
import type { HappeningName } from '../../happenings.ts';
import { keyCodec, plainKeys, toNumber } from '../codec.ts';
import type { Spelling } from '../codec.ts';
import type { TriggerMapping } from './mapping.ts';

const switchKeys = { 51: 'group', 56: 'activate' } as const;

const pairKeys = {
  80: 'blockA',
  95: 'blockB',
  138: 'player1',
  200: 'player2',
  201: 'betweenPlayers',
} as const;

const happeningsSpelling: Spelling = {
  parse: (text) => text.split('.').flatMap((number) => happenings[toNumber(number) - 1] ?? []),
  format: (names) =>
    (names as HappeningName[])
      .map((name) => happenings.indexOf(name) + 1)
      .filter((number) => number > 0)
      .join('.'),
};

export const conditionMappings: readonly TriggerMapping[] = [
  {
    id: 1595,
    trigger: touch,
    keys: plainKeys(touch.fields, {
      51: 'group',
      81: 'hold',
      82: 'mode',
      89: 'dual',
      198: 'player',
    }),
  },
  {
    id: 3643,
    trigger: playerTouch,
    keys: plainKeys(playerTouch.fields, {
      ...switchKeys,
      444: 'once',
      445: 'claim',
      504: 'spawnOnly',
    }),
  },
  {
    id: 3604,
    trigger: onEvent,
    keys: [
      ...plainKeys(onEvent.fields, { 51: 'group', 447: 'material', 525: 'player' }),
      keyCodec(430, 'names', happeningsSpelling),
    ],
  },
  { id: 1812, trigger: onDeath, keys: plainKeys(onDeath.fields, switchKeys) },
  {
    id: 1815,
    trigger: collision,
    keys: plainKeys(collision.fields, { ...switchKeys, ...pairKeys, 93: 'onExit' }),
  },
  {
    id: 3609,
    trigger: instantCollision,
    keys: plainKeys(instantCollision.fields, { ...pairKeys, 51: 'ifTrue', 71: 'ifFalse' }),
  },
  {
    id: 3640,
    trigger: collisionState,
    keys: plainKeys(collisionState.fields, { 51: 'onEnter', 71: 'onExit' }),
  },
];
