import { makeHook, recipes } from '../objects/make.ts';
import { liftAt } from '../objects/moving-ground.ts';
import { heightField } from '../settings.ts';
import { HeightWave, Lever, Pipe } from '../state/objects.ts';
import { Terrain } from '../terrain/terrain.ts';
import { areaOf, sizeFields } from './kind.ts';
import type { MarbleType } from './kind.ts';
import { above, power, radius, raised, route, seconds, thing, tint, travel } from './thing.ts';

const { target } = Lever.fields;

/** What moves, switches and carries. */
export const devices: readonly MarbleType[] = [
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
