import { teleportFields } from '../../player/teleport.ts';
import { checkpoint } from '../../triggers/checkpoint.ts';
import { options } from '../../triggers/options.ts';
import { gravity, playerControl, reverse, teleport } from '../../triggers/players.ts';
import { rotateGameplay } from '../../triggers/rotate-gameplay.ts';
import { choices, keyCodec, plainKeys, switchesCodec } from '../codec.ts';
import type { TriggerMapping } from './mapping.ts';

const direction = choices({ 1: 'up', 2: 'down', 3: 'left', 4: 'right' });
const change = choices({ 0: 'keep', 1: 'on', [-1]: 'off' });

const CHANGES = {
  159: 'additiveStreak',
  160: 'unlinkGravity',
  161: 'hideGround',
  162: 'hidePlayer1',
  163: 'hidePlayer2',
  165: 'lockPlayer1',
  195: 'hideMiddleground',
  199: 'lockPlayer2',
  532: 'hideAttempts',
  573: 'setRespawnTime',
  575: 'audioOnDeath',
  576: 'silentDeath',
  593: 'boostSlide',
};

export const teleportKeys = plainKeys(teleportFields, {
  51: 'target',
  345: 'push',
  346: 'force',
  347: 'redirect',
  348: 'leastForce',
  349: 'mostForce',
  350: 'redirectFactor',
  351: 'keepOffset',
  352: 'ignoreX',
  353: 'ignoreY',
  354: 'gravity',
  443: 'addForce',
  591: 'redirectDash',
});

export const playerMappings: readonly TriggerMapping[] = [
  { id: 1917, trigger: reverse, keys: [] },
  { id: 3022, trigger: teleport, keys: teleportKeys },
  {
    id: 2900,
    trigger: rotateGameplay,
    keys: [
      keyCodec(166, 'falling', direction),
      keyCodec(167, 'heading', direction),
      ...plainKeys(rotateGameplay.fields, {
        169: 'editVelocity',
        171: 'changeLane',
        172: 'laneOnly',
        173: 'lane',
        582: 'velocityX',
        583: 'velocityY',
        584: 'overrideVelocity',
        585: 'noSlide',
      }),
    ],
  },
  {
    id: 2066,
    trigger: gravity,
    keys: [
      ...plainKeys(gravity.fields, { 148: 'factor' }),
      switchesCodec('who', { 138: 'player1', 200: 'player2', 201: 'toucher' }),
    ],
  },
  {
    id: 1932,
    trigger: playerControl,
    keys: plainKeys(playerControl.fields, {
      138: 'player1',
      200: 'player2',
      540: 'stopJump',
      541: 'stopMove',
      542: 'stopRotation',
      543: 'stopSlide',
    }),
  },
  {
    id: 2899,
    trigger: options,
    keys: [
      ...Object.entries(CHANGES).map(([key, name]) => keyCodec(key, name, change)),
      ...plainKeys(options.fields, { 574: 'respawnTime' }),
    ],
  },
  {
    id: 2063,
    trigger: checkpoint,
    keys: plainKeys(checkpoint.fields, {
      51: 'group',
      71: 'target',
      138: 'inPlace',
      448: 'respawnGroup',
    }),
  },
];
