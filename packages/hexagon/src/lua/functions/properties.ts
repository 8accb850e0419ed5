import type { Fields, Resource, World } from 'tickwork';
import type { HostFunction } from 'tickwork/script/lua';
import { Clock, Lens, Pulse, Rules } from '../../rules/state.ts';
import { Style } from '../../rules/style.ts';
import { flagOf, numberOf } from '../context.ts';
import type { HostTable } from '../context.ts';

/** Fields of one resource, each under the name that follows `get` and `set` in a script. */
function pairs<F extends Fields>(
  prefix: string,
  resource: Resource<F>,
  names: Readonly<Record<string, keyof F & string>>,
): (world: World) => [string, HostFunction][] {
  return (world) =>
    Object.entries(names).flatMap(([name, key]) => {
      const state = world.resource(resource) as Record<string, unknown>;
      const spec = resource.fields[key];
      const type = typeof spec === 'string' ? spec : spec.type;
      const set: HostFunction = (value) => {
        if (type === 'bool') state[key] = flagOf(value);
        else state[key] = type === 'f64' ? numberOf(value) : numberOf(value) | 0;
      };
      return [
        [`${prefix}get${name}`, () => state[key]],
        [`${prefix}set${name}`, set],
      ];
    });
}

const PAIRS = [
  pairs('l_', Rules, {
    Sides: 'sides',
    SidesMin: 'sidesMin',
    SidesMax: 'sidesMax',
    SpeedMult: 'speedMult',
    SpeedInc: 'speedInc',
    SpeedMax: 'speedMax',
    DelayMult: 'delayMult',
    DelayInc: 'delayInc',
    DelayMin: 'delayMin',
    DelayMax: 'delayMax',
    RotationSpeed: 'rotationSpeed',
    RotationSpeedInc: 'rotationSpeedInc',
    RotationSpeedMax: 'rotationSpeedMax',
    FastSpin: 'fastSpin',
    IncEnabled: 'incEnabled',
    IncTime: 'incTime',
    PulseMin: 'pulseMin',
    PulseMax: 'pulseMax',
    PulseSpeed: 'pulseSpeed',
    PulseSpeedR: 'pulseSpeedR',
    PulseDelayMax: 'pulseDelayMax',
    PulseInitialDelay: 'pulseInitialDelay',
    ManualPulseControl: 'manualPulse',
    BeatPulseMax: 'beatPulseMax',
    BeatPulseDelayMax: 'beatPulseDelayMax',
    BeatPulseInitialDelay: 'beatPulseInitialDelay',
    BeatPulseSpeedMult: 'beatPulseSpeedMult',
    ManualBeatPulseControl: 'manualBeatPulse',
    RadiusMin: 'radiusMin',
    PlayerSpeedMult: 'playerSpeedMult',
    SwapEnabled: 'swapEnabled',
    SwapCooldownMult: 'swapCooldownMult',
    WallSpawnDistance: 'wallSpawnDistance',
    WallSkewLeft: 'wallSkewLeft',
    WallSkewRight: 'wallSkewRight',
    WallAngleLeft: 'wallAngleLeft',
    WallAngleRight: 'wallAngleRight',
    TutorialMode: 'tutorialMode',
    DarkenUnevenBackgroundChunk: 'darkenUnevenSector',
  }),
  pairs('l_', Pulse, {
    Pulse: 'value',
    PulseDirection: 'direction',
    PulseDelay: 'delay',
    BeatPulse: 'beat',
    BeatPulseDelay: 'beatDelay',
  }),
  pairs('l_', Clock, { CurrentIncrements: 'increments' }),
  pairs('l_', Lens, {
    CameraShake: 'shake',
    ShowPlayerTrail: 'trail',
    '3dRequired': 'needsDepth',
    ShadersRequired: 'needsShaders',
  }),
  pairs('s_', Style, {
    HueMin: 'hueMin',
    HueMax: 'hueMax',
    HueInc: 'hueIncrement',
    HueIncrement: 'hueIncrement',
    HuePingPong: 'huePingPong',
    PulseMin: 'pulseMin',
    PulseMax: 'pulseMax',
    PulseInc: 'pulseIncrement',
    PulseIncrement: 'pulseIncrement',
    MaxSwapTime: 'swapTime',
    BGTileRadius: 'backgroundRadius',
    BGColorOffset: 'backgroundOffset',
    BGRotationOffset: 'backgroundRotation',
    '3dDepth': 'depth',
    '3dSkew': 'depthSkew',
    '3dSpacing': 'depthSpacing',
    '3dPerspectiveMult': 'depthPerspective',
    '3dDarkenMult': 'depthDarken',
    '3dAlphaMult': 'depthAlphaDivisor',
    '3dAlphaFalloff': 'depthAlphaFalloff',
    '3dPulseMin': 'depthPulseMin',
    '3dPulseMax': 'depthPulseMax',
    '3dPulseSpeed': 'depthPulseSpeed',
  }),
];

/** The functions that only get or set one value. */
export const properties: HostTable = ({ world }) =>
  Object.fromEntries(PAIRS.flatMap((each) => each(world)));
