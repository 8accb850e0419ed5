import { recipes } from '../objects/make.ts';
import { heightField } from '../settings.ts';
import { Ball, Mods, Opponent } from '../state/balls.ts';
import { fieldEffects, spikeDirections } from '../state/objects.ts';
import type { MarbleType } from './kind.ts';
import { above, power, radius, rate, route, thing, tint } from './thing.ts';

/** What breaks a ball, or stands in its way. */
export const dangers: readonly MarbleType[] = [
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
];
