import { math } from 'tickwork';
import {
  cameraEdge,
  cameraGuide,
  cameraMode,
  cameraOffset,
  cameraRotate,
  cameraStatic,
  cameraZoom,
  gameplayOffset,
  shake,
} from 'tickwork/triggers';
import { choices, keyCodec, plainKeys, toNumber } from '../codec.ts';
import type { Codec } from '../codec.ts';
import { easingKeys, zeroIfAbsent } from './mapping.ts';
import type { TriggerMapping } from './mapping.ts';

const timingKeys = [...plainKeys(cameraZoom.fields, { 10: 'duration' }), ...easingKeys];

/** Before key 371 there was 109, which counts the tenths by which the view grows. */
const zoomCodec: Codec = {
  keys: [109, 371],
  read(pairs, values) {
    const { min, max } = cameraZoom.fields.zoom;
    const zoom = toNumber(pairs.get('371')) || 1 / (1 + toNumber(pairs.get('109')) / 10);
    values.zoom = zoom > 0 ? math.clamp(zoom, min, max) : 1;
  },
  write({ zoom }, pairs) {
    if (zoom !== undefined) pairs.set('371', String(zoom));
  },
};

export const cameraMappings: readonly TriggerMapping[] = [
  { id: 1913, trigger: cameraZoom, keys: [zoomCodec, ...timingKeys] },
  {
    id: 1914,
    trigger: cameraStatic,
    keys: [
      ...plainKeys(cameraStatic.fields, {
        71: 'target',
        101: 'axis',
        110: 'exit',
        212: 'follow',
        213: 'followEasing',
        453: 'smoothVelocity',
        454: 'bend',
        465: 'instant',
      }),
      ...timingKeys,
    ],
  },
  {
    id: 1916,
    trigger: cameraOffset,
    keys: [...plainKeys(cameraOffset.fields, { 28: 'x', 29: 'y', 101: 'axis' }), ...timingKeys],
  },
  {
    id: 2901,
    trigger: gameplayOffset,
    keys: [
      ...zeroIfAbsent(gameplayOffset.fields, { 28: 'x', 29: 'y' }),
      ...plainKeys(gameplayOffset.fields, { 58: 'xIgnoresZoom', 59: 'yIgnoresZoom', 101: 'axis' }),
    ],
  },
  {
    id: 2015,
    trigger: cameraRotate,
    keys: [
      ...plainKeys(cameraRotate.fields, { 68: 'degrees', 70: 'add', 394: 'shortest' }),
      ...timingKeys,
    ],
  },
  {
    id: 2062,
    trigger: cameraEdge,
    keys: [
      ...plainKeys(cameraEdge.fields, { 51: 'target' }),
      keyCodec(164, 'edge', choices({ 1: 'left', 2: 'right', 3: 'top', 4: 'bottom' })),
    ],
  },
  {
    id: 2925,
    trigger: cameraMode,
    keys: plainKeys(cameraMode.fields, {
      111: 'free',
      112: 'edit',
      113: 'easing',
      114: 'padding',
      370: 'offGrid',
    }),
  },
  {
    id: 2016,
    trigger: cameraGuide,
    keys: plainKeys(cameraGuide.fields, { 28: 'x', 29: 'y', 371: 'zoom', 506: 'opacity' }),
  },
  {
    id: 1520,
    trigger: shake,
    keys: plainKeys(shake.fields, { 10: 'duration', 75: 'strength', 84: 'interval' }),
  },
];
