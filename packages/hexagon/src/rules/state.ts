import { math, resource } from 'tickwork';
import type { World } from 'tickwork';

const frames = (doc: string) => ({ type: 'f64', unit: 'frames', doc }) as const;
const number = (value: number, doc: string) => ({ type: 'f64', default: value, doc }) as const;
const flag = (value: boolean, doc: string) => ({ type: 'bool', default: value, doc }) as const;
const sides = (doc: string) => ({ type: 'i32', default: 6, min: 3, max: 1000, doc }) as const;

/** How a level plays. Its settings give the first values, and its script may change any of them. */
export const Rules = resource(
  'Rules',
  {
    sides: sides('How many sides the field has.'),
    sidesMin: sides('The fewest sides that an increment picks.'),
    sidesMax: sides('The most sides that an increment picks.'),
    randomSides: flag(true, 'An increment picks a new number of sides.'),
    speedMult: number(1, 'Walls move 5 units a frame, times this.'),
    speedInc: number(0, 'What an increment adds to the speed.'),
    speedMax: number(0, 'The highest speed, or 0 for no limit.'),
    delayMult: number(1, 'Stretches the gaps between walls.'),
    delayInc: number(0, 'What an increment adds to the delay.'),
    delayMin: number(0, 'The least delay, for scripts to read.'),
    delayMax: number(0, 'The greatest delay, or 0 for no limit.'),
    rotationSpeed: number(0, 'The view turns 10 degrees a frame, times this.'),
    rotationSpeedInc: number(0, 'What an increment adds to the rotation speed.'),
    rotationSpeedMax: number(0, 'The highest rotation speed, or 0 for no limit.'),
    fastSpin: frames('How long the view spins fast after an increment.'),
    incEnabled: flag(true, 'The level gets harder in steps, called increments.'),
    incTime: { type: 'f64', default: 15, unit: 's', doc: 'The time between increments.' },
    pulseMin: number(75, 'The view is scaled by the pulse over this.'),
    pulseMax: number(80, 'Where the pulse turns back.'),
    pulseSpeed: number(0, 'How much the pulse rises in a frame.'),
    pulseSpeedR: number(0, 'How much the pulse falls in a frame.'),
    pulseDelayMax: frames('How long the pulse rests.'),
    pulseInitialDelay: frames('How long the pulse waits at the start.'),
    manualPulse: flag(false, 'Only the script changes the pulse.'),
    beatPulseMax: number(0, 'How far the centre jumps out on a beat.'),
    beatPulseDelayMax: frames('The time between beats.'),
    beatPulseInitialDelay: frames('The time before the first beat.'),
    beatPulseSpeedMult: number(1, 'The centre shrinks back 2 units a frame, times this.'),
    manualBeatPulse: flag(false, 'Only the script changes the beat pulse.'),
    radiusMin: number(72, "The radius of the player's orbit, before any pulse."),
    playerSpeedMult: number(1, 'Multiplies how fast the player turns.'),
    swapEnabled: flag(false, 'The player can jump to the opposite side.'),
    swapCooldownMult: number(1, 'Multiplies the wait between swaps.'),
    wallSpawnDistance: number(1600, 'How far from the centre walls appear.'),
    wallSkewLeft: number(0, "Lengthens one of a wall's outer corners."),
    wallSkewRight: number(0, 'Lengthens the other outer corner.'),
    wallAngleLeft: number(0, "Turns one of a wall's outer corners, in radians."),
    wallAngleRight: number(0, 'Turns the other outer corner, in radians.'),
    tutorialMode: flag(false, 'Walls do not kill.'),
    darkenUnevenSector: flag(true, 'With an odd number of sides, the last sector is darker.'),
  },
  { doc: 'How a level plays.' },
);

/** What sets one attempt apart from another. It is set before the first tick, and recorded. */
export const Run = resource(
  'Run',
  {
    difficulty: { type: 'f64', default: 1, min: 0.001, max: 1000, doc: 'The multiplier.' },
    retries: { type: 'u32', doc: 'The attempts before this one. Each gets other random numbers.' },
  },
  { doc: 'What sets one attempt apart from another.' },
);

/** The level's clocks. */
export const Clock = resource(
  'Clock',
  {
    total: frames('Since the start.'),
    played: frames('Since the start, without pauses. This is the score.'),
    pause: { ...frames('What is left of the present pause.'), default: 6 },
    sinceIncrement: frames('Played since the last increment.'),
    increments: { type: 'u32', doc: 'How many increments there have been.' },
    incrementing: { type: 'bool', doc: 'An increment waits for the walls to clear.' },
    halted: { type: 'bool', doc: "The level's logic has failed, so its time no longer counts." },
  },
  { doc: "The level's clocks." },
);

/** How the field is seen. Scripts can read it, so it is simulated. */
export const Lens = resource(
  'Lens',
  {
    rotation: { type: 'f64', unit: '°', doc: 'How far the camera has turned, from 0 to 360.' },
    turn: { type: 'f64', unit: '°', doc: 'How far it turned in the last tick.' },
    fastSpin: frames('What is left of a fast spin.'),
    depthPulse: number(1, 'Multiplies the tilt of the 3D look.'),
    depthDirection: number(1, 'The tilt grows if this is positive.'),
    flash: { type: 'f64', doc: 'The opacity of the flash, up to 255.' },
    flashColor: { type: 'u32', default: 0xffffffff },
    shake: { type: 'f64', doc: 'How far the camera trembles.' },
    trail: flag(true, 'The player leaves a trail.'),
    needsDepth: flag(false, 'The level says that it needs the 3D look.'),
    needsShaders: flag(false, 'The level says that it needs shaders.'),
  },
  { doc: 'How the field is seen.' },
);

/** The difficulty multiplier of this run, and the factors that follow from it. */
export const Difficulty = resource(
  'Difficulty',
  {
    multiplier: number(1, 'As chosen for the run.'),
    speed: number(1, 'Multiplies the speed of walls.'),
    delay: number(1, 'Divides the gaps between walls.'),
    pulse: number(1, 'Hurries the pulse.'),
    style: number(1, 'Hurries the hue and the background.'),
  },
  { doc: 'The difficulty multiplier of this run.' },
);

/** The two pulses, and the orbit's radius that follows from them. */
export const Pulse = resource(
  'Pulse',
  {
    value: number(75, 'Scales the view and the orbit.'),
    direction: number(1, 'Rising if positive.'),
    delay: frames('What is left of its rest.'),
    beat: number(0, 'Added to the radius.'),
    beatDelay: frames('Until the next beat.'),
    radius: number(75, "The radius of the player's orbit."),
  },
  { doc: "The two pulses, and the orbit's radius." },
);

/** The one point that the walls must miss. */
export const Player = resource(
  'Player',
  {
    angle: { type: 'f64', unit: 'rad', doc: 'Clockwise from the right, as y points down.' },
    lastAngle: { type: 'f64', unit: 'rad', doc: 'Before this tick.' },
    x: 'f64',
    y: 'f64',
    held: { type: 'i8', doc: 'The direction that is held: -1, 0 or 1.' },
    placed: { type: 'bool', doc: 'A script has moved it in this tick.' },
    step: { type: 'f64', unit: 'rad', doc: 'How far a tick of steering turns.' },
    focused: 'bool',
    justSwapped: 'bool',
    swapCooldown: { ...frames('Until a swap is possible.'), default: 36 },
  },
  { doc: 'The player.' },
);

/** The style's colours as they are now, each as `0xrrggbbaa`. */
export const Palette = resource(
  'Palette',
  { main: 'u32', player: 'u32', text: 'u32', wall: 'u32', cap: 'u32' },
  { doc: "The style's colours as they are now." },
);

/** The number of sides, within the limits whatever a script has set. */
export function sidesOf(world: World): number {
  const { min, max } = Rules.fields.sides;
  return math.clamp(world.resource(Rules).sides || min, min, max);
}

/** The level's speed multiplier, with the difficulty and the cap applied. */
export function effectiveSpeed(world: World): number {
  const { speedMult, speedMax } = world.resource(Rules);
  const speed = speedMult * world.resource(Difficulty).speed;
  return speedMax > 0 ? Math.min(speed, speedMax) : speed;
}

/** The level's delay multiplier, with the difficulty and the cap applied. */
export function effectiveDelay(world: World): number {
  const { delayMult, delayMax } = world.resource(Rules);
  const delay = delayMult / world.resource(Difficulty).delay;
  return delayMax > 0 ? Math.min(delay, delayMax) : delay;
}

/** The radius of the orbit by the pulses as they stand, which `Pulse.radius` follows each tick. */
export function orbitRadius(world: World): number {
  const { radiusMin, pulseMin } = world.resource(Rules);
  const { value, beat } = world.resource(Pulse);
  return radiusMin * (value / pulseMin) + beat;
}
