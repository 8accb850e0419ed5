import {
  advancedFollow,
  editAdvancedFollow,
  follow,
  followPlayerY,
  retargetAdvancedFollow,
} from 'tickwork/triggers';
import { plainKeys, switchesCodec } from '../codec.ts';
import { zeroIfAbsent } from './mapping.ts';
import type { TriggerMapping } from './mapping.ts';

/** The editor calls the last of these the centre of the screen, but the game uses the corner. */
const anchorKeys = switchesCodec('anchor', { 138: 'player1', 200: 'player2', 201: 'bottomLeft' });
const axisKeys = switchesCodec('axis', { 306: 'x', 307: 'y' });

const kickKeys = plainKeys(advancedFollow.fields, {
  300: 'speed',
  301: 'speedExtra',
  560: 'along',
  563: 'direction',
  564: 'directionExtra',
  565: 'towards',
});

/** Keys 366 (`rangeFrom`) and 570 (`redirect`) are left unread, because the game ignores them. */
export const followMappings: readonly TriggerMapping[] = [
  {
    id: 1347,
    trigger: follow,
    keys: [
      ...plainKeys(follow.fields, { 10: 'duration', 51: 'group', 71: 'target' }),
      ...zeroIfAbsent(follow.fields, { 72: 'factorX', 73: 'factorY' }),
    ],
  },
  {
    id: 1814,
    trigger: followPlayerY,
    keys: [
      ...plainKeys(followPlayerY.fields, {
        10: 'duration',
        51: 'group',
        91: 'delay',
        92: 'offset',
        105: 'maxSpeed',
      }),
      ...zeroIfAbsent(followPlayerY.fields, { 90: 'speed' }),
    ],
  },
  {
    id: 3016,
    trigger: advancedFollow,
    keys: [
      ...plainKeys(advancedFollow.fields, {
        51: 'group',
        71: 'target',
        280: 'ignoreParents',
        281: 'ignoreLinks',
        292: 'delay',
        293: 'delaySpread',
        298: 'maxSpeed',
        299: 'maxSpeedSpread',
        305: 'thrustAtTarget',
        308: 'maxRange',
        309: 'maxRangeSpread',
        316: 'steering',
        317: 'steeringSpread',
        318: 'slowSteering',
        319: 'slowSteeringSpread',
        320: 'fastSteering',
        321: 'fastSteeringSpread',
        322: 'slowSpeed',
        323: 'slowSpeedSpread',
        324: 'fastSpeed',
        325: 'fastSpeedSpread',
        326: 'braking',
        327: 'brakingSpread',
        328: 'brakeAngle',
        329: 'brakeAngleSpread',
        330: 'brakeSteering',
        331: 'brakeSteeringSpread',
        332: 'brakeSpeed',
        333: 'brakeSpeedSpread',
        334: 'acceleration',
        335: 'accelerationSpread',
        336: 'ignoreDisabled',
        337: 'useSlowSteering',
        338: 'useFastSteering',
        339: 'face',
        340: 'faceOffset',
        357: 'nearAcceleration',
        358: 'nearAccelerationSpread',
        359: 'nearDistance',
        360: 'nearDistanceSpread',
        361: 'lag',
        362: 'lagSpread',
        363: 'faceLag',
        364: 'faceDeadzone',
        365: 'priority',
        367: 'mode',
        558: 'friction',
        559: 'frictionSpread',
        561: 'nearFriction',
        562: 'nearFrictionSpread',
        571: 'exclusive',
        572: 'kick',
      }),
      ...kickKeys,
      anchorKeys,
      axisKeys,
    ],
  },
  {
    id: 3660,
    trigger: editAdvancedFollow,
    keys: [
      ...plainKeys(editAdvancedFollow.fields, {
        51: 'target',
        535: 'byControlId',
        567: 'factorXExtra',
        569: 'factorYExtra',
      }),
      ...zeroIfAbsent(editAdvancedFollow.fields, { 566: 'factorX', 568: 'factorY' }),
      ...kickKeys,
      axisKeys,
    ],
  },
  {
    id: 3661,
    trigger: retargetAdvancedFollow,
    keys: [
      ...plainKeys(retargetAdvancedFollow.fields, {
        51: 'follows',
        71: 'target',
        535: 'byControlId',
      }),
      anchorKeys,
    ],
  },
];
