import type { Entity, Fields, Values, World } from 'tickwork';
import { makeHook, recipes } from '../objects/make.ts';
import { liftAt } from '../objects/moving-ground.ts';
import { heightField } from '../settings.ts';
import { Ball, modNames, Mods, Opponent } from '../state/balls.ts';
import { Outlook, Track } from '../state/game.ts';
import {
  fieldEffects,
  Goal,
  HeightWave,
  Lever,
  Lookout,
  Pipe,
  spikeDirections,
} from '../state/objects.ts';
import { translate } from '../state/translations.ts';
import { Terrain } from '../terrain/terrain.ts';
import { areaOf, sizeFields, withOptions } from './kind.ts';
import type { MarbleType, Placing } from './kind.ts';

const offset = { type: 'f64', min: -1024, max: 1024, unit: 'cells' } as const;
const seconds = { type: 'f64', min: 0, max: 10_000, unit: 'seconds' } as const;
const rate = { type: 'f64', min: 0, max: 50 } as const;
const radius = { type: 'f64', min: 0.01, max: 100, unit: 'cells' } as const;
const above = { ...heightField, doc: 'How far above the ground it is.' } as const;
const { target } = Lever.fields;

/** Whether it starts switched on. The loader applies it. */
const power = {
  on: { type: 'bool', default: true, doc: 'Whether it starts on. A switch changes that.' },
} as const;
/** The loader applies it, if it is given. */
const tint = (usual: string) => ({ color: { type: 'color', default: usual } }) as const;

const route = {
  dx: { ...offset, default: 3, doc: 'How far east its other end is.' },
  dy: { ...offset, doc: 'How far north its other end is.' },
} as const;
const travel = { low: heightField, high: { ...heightField, default: 1 } } as const;
const angles = {
  turn: { type: 'f64', min: -4, max: 4, doc: 'Quarter turns clockwise from looking north-east.' },
  tilt: { type: 'f64', min: 0, max: 1, doc: '1 looks straight down.' },
} as const;

type Maker<F> = (world: World, at: Placing, options: Values<F>) => Entity | undefined;

function thing<const F extends Fields>(
  category: string,
  name: string,
  doc: string,
  options: F,
  make: Maker<F>,
): MarbleType {
  return { name, category, doc, options, make: withOptions(options, make) };
}

function raised(world: World, at: Placing, by: number): Placing & { z: number } {
  return { ...at, z: world.service(Terrain).heightAt(at.x, at.y) + by };
}

/** Everything that can be placed on the ground. */
export const things: readonly MarbleType[] = [
  thing(
    'course',
    'start',
    'Where the player starts, and how the camera looks at first.',
    angles,
    (world, { x, y }, { turn, tilt }) => {
      Object.assign(world.resource(Track), { startX: x, startY: y });
      Object.assign(world.resource(Outlook), { turn, tilt, wantedTurn: turn, wantedTilt: tilt });
      return undefined;
    },
  ),
  thing(
    'course',
    'goal',
    'Wins the level.',
    { ...Goal.fields, ...power },
    (world, at, { turned, next }) => recipes.goal(world, at, { turned, next }),
  ),
  thing(
    'course',
    'diamond',
    'Once it is taken, the player comes back here after dying.',
    power,
    (world, at) => recipes.diamond(world, at),
  ),
  thing(
    'course',
    'flag',
    'Gives points.',
    { points: { type: 'i32', default: 100 }, ...tint('#8080ff'), ...power },
    (world, at, { points }) => recipes.flag(world, at, points, { radius: 0.1 }),
  ),
  thing(
    'course',
    'pill',
    'Gives the player a mod.',
    {
      mod: { type: 'enum', options: modNames },
      duration: { ...seconds, default: 30, min: -1, doc: 'Negative is for ever.' },
      regrows: { ...seconds, doc: 'How long it stays away once taken. With 0 it never returns.' },
    },
    recipes.pill,
  ),
  thing(
    'course',
    'sign',
    'Text in the air.',
    {
      text: { type: 'text', default: 'Hello' },
      above: { ...above, default: 2 },
      scale: { type: 'f64', default: 1, min: 0.1, max: 10 },
      spin: { type: 'f64', min: -720, max: 720, unit: 'degrees a second' },
      ...tint('#ffffff'),
      ...power,
    },
    (world, at, { text, above, scale, spin }) =>
      recipes.sign(world, raised(world, at, above), { text: translate(world, text), scale, spin }),
  ),
  thing(
    'course',
    'lookout',
    'Swings the camera, and the steering with it, when the player comes near.',
    { radius: { ...radius, default: 1.5 }, ...angles, ...power },
    (world, at, { radius, turn, tilt }) => {
      const zone = recipes.zone(world, at, { radius });
      world.addNow(zone, Lookout({ turn, tilt }));
      return zone;
    },
  ),

  thing(
    'dangers',
    'opponent',
    'A heavy ball that chases the player.',
    {
      acceleration: { ...rate, default: 4 },
      horizon: { ...Opponent.fields.horizon, min: 0, max: 1024 },
      size: { type: 'enum', options: ['normal', 'small', 'large'] },
      spikes: 'bool',
      ...tint('#0d0d33'),
      ...power,
    },
    (world, at, { acceleration, horizon, size, spikes }) => {
      const ball = recipes.black(world, at);
      const mods = { spike: spikes ? -1 : 0, ...(size !== 'normal' && { [size]: -1 }) };
      world.addNow(ball, Ball({ acceleration }), Opponent({ horizon }), Mods(mods));
      return ball;
    },
  ),
  thing(
    'dangers',
    'baby',
    'A small ball that flees. Breaking it gives points and time.',
    { ...tint('#0d0d33'), ...power },
    (world, at) => recipes.baby(world, at),
  ),
  thing(
    'dangers',
    'cactus',
    'Breaks any ball without spikes.',
    { radius: { ...radius, default: 0.3 }, ...power },
    (world, at, { radius }) => recipes.cactus(world, at, radius),
  ),
  thing(
    'dangers',
    'spike',
    'Slides out of the ground, or from the side of its cell. Off, it stands still.',
    {
      points: { type: 'enum', options: spikeDirections },
      speed: { ...rate, default: 0.3, doc: 'Cycles a second.' },
      phase: { type: 'f64', min: 0, max: 1, doc: 'It is out from 0.4 on.' },
      ...power,
    },
    (world, at, { points, speed, phase }) => recipes.spike(world, at, { points, speed, phase }),
  ),
  thing(
    'dangers',
    'bird',
    'Flies along a line, and breaks any ball without spikes.',
    {
      ...route,
      size: { ...radius, default: 0.5 },
      speed: { ...rate, default: 1.5, unit: 'cells a second' },
      level: { type: 'bool', doc: 'It keeps its height, rather than following the ground.' },
      ...power,
    },
    (world, at, { dx, dy, size, speed, level }) =>
      recipes.bird(world, at, { toX: at.x + dx, toY: at.y + dy, size, speed, level }),
  ),
  thing(
    'dangers',
    'forceField',
    'An upright sheet that throws balls back, or kills them.',
    {
      ...route,
      dz: { ...heightField, doc: 'How much higher its other end is.' },
      above,
      height: { ...radius, default: 1 },
      side1: {
        type: 'enum',
        options: fieldEffects,
        default: 'bounce',
        doc: 'For a ball that heads north across a field laid eastwards, or east across one laid northwards.',
      },
      side2: {
        type: 'enum',
        options: fieldEffects,
        default: 'bounce',
        doc: 'For one that comes the other way.',
      },
      ...tint('#4dff4d'),
      ...power,
    },
    (world, at, { above, dx, dy, dz, height, side1, side2 }) =>
      recipes.forceField(world, at, above, { dx, dy, dz, height, side1, side2 }),
  ),

  thing(
    'devices',
    'switch',
    'Each touch switches the members of a group: on if off, and off if on.',
    { target, ...tint('#cccccc') },
    (world, at, { target }) => recipes.lever(world, at, { target }),
  ),
  thing(
    'devices',
    'sensor',
    'An unseen circle that switches a group when the player comes into it.',
    { target, radius: { ...radius, default: 1 }, once: { type: 'bool', default: true }, ...power },
    (world, at, { target, radius, once }) => recipes.zone(world, at, { target, radius, once }),
  ),
  thing(
    'devices',
    'gate',
    'Cells that are high while it is on, and low while it is off: a door or a bridge.',
    {
      ...sizeFields,
      ...travel,
      seconds: { ...seconds, default: 1, min: 0.01, doc: 'To rise or sink.' },
      ...power,
    },
    (world, at, gate) =>
      recipes.gate(world, areaOf(at, gate), gate.low, gate.high, gate.seconds, gate.on),
  ),
  thing(
    'devices',
    'lift',
    'Cells that rest, rise, rest and sink. Off, it stands still.',
    {
      ...sizeFields,
      ...travel,
      period: { ...seconds, default: 10, min: 0.1 },
      phase: { type: 'f64', min: 0, max: 1, doc: 'It rises from 0.2 and sinks from 0.7.' },
      ...power,
    },
    (world, at, lift) => {
      const { low, high } = lift;
      const [area, phase] = [areaOf(at, lift), 10 * lift.phase];
      world.service(Terrain).level(area, low + (high - low) * liftAt(phase));
      return recipes.lift(world, area, { low, high, phase, slowness: lift.period / 10 });
    },
  ),
  thing(
    'devices',
    'wave',
    'Swings the nearest corner of the grid up and down.',
    {
      ...travel,
      period: { ...seconds, default: 4, min: 0.1 },
      phase: { type: 'f64', min: 0, max: 1 },
      ...power,
    },
    (world, { x, y }, { low, high, period, phase }) => {
      const swing = { min: low, max: high, frequency: 1 / period, phase: 2 * Math.PI * phase };
      return makeHook(
        world,
        HeightWave({ x: Math.round(x), y: Math.round(y), ...swing, smooths: true }),
      );
    },
  ),
  thing(
    'devices',
    'teleport',
    'Sends the player elsewhere.',
    { ...route, radius: { ...radius, default: 0.3 }, ...power },
    (world, at, { dx, dy, radius }) =>
      recipes.teleport(world, at, { toX: at.x + dx, toY: at.y + dy, radius }),
  ),
  thing(
    'devices',
    'pipe',
    'A tube to roll through. One that is too thin for that is a rail.',
    {
      z: { ...heightField, default: 0.4, doc: 'The height of its axis where it starts.' },
      ...route,
      dz: { ...heightField, doc: 'How much higher its other end is.' },
      radius: { ...radius, default: 0.4 },
      windForward: { ...Pipe.fields.windForward, min: -100, max: 100 },
      windBackward: { ...Pipe.fields.windBackward, min: -100, max: 100 },
      softEnter: Pipe.fields.softEnter,
      softExit: 'bool',
      ...tint('#999999'),
      ...power,
    },
    (world, at, { z, dx, dy, dz, color: _color, on: _on, ...pipe }) =>
      recipes.pipe(world, { ...at, z }, { x: at.x + dx, y: at.y + dy, z: z + dz }, pipe),
  ),
  thing(
    'devices',
    'pipeJoint',
    'A hollow ball that joins pipes at a bend.',
    {
      z: { ...heightField, default: 0.4 },
      radius: { ...radius, default: 0.4 },
      ...tint('#999999'),
      ...power,
    },
    (world, at, { z, radius }) => recipes.pipeJoint(world, { ...at, z }, radius),
  ),
  thing(
    'devices',
    'fountain',
    'A jet that pushes the player.',
    {
      above,
      strength: { type: 'f64', default: 300, min: 0, max: 2000, doc: 'Drops a second.' },
      vx: { type: 'f64', min: -1, max: 1 },
      vy: { type: 'f64', min: -1, max: 1 },
      vz: { type: 'f64', default: 0.3, min: -1, max: 1 },
      ...power,
    },
    (world, at, { above, strength, vx, vy, vz }) =>
      recipes.fountain(world, raised(world, at, above), {
        strength,
        vx,
        vy,
        vz,
        scatter: 0.04,
        radius: 0.1,
      }),
  ),
];
