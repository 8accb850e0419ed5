import { component, entityPool, math, system } from 'tickwork';
import type { EntityId, PartialValues, World } from 'tickwork';
import { corners } from './custom-walls.ts';
import { haltLevel, isRunning } from './logic.ts';
import { effectiveSpeed, Pulse, Rules, sidesOf } from './state.ts';
import { FRAMES_PER_SECOND, TURN } from './units.ts';

/** How a wall moves. A rate that accelerates stays within its limits, and may bounce off them. */
export const wallMotion = {
  speed: { type: 'f64', default: 1, doc: 'It moves 5 units a frame, times this.' },
  acceleration: { type: 'f64', doc: 'Added to the speed in each frame.' },
  minSpeed: 'f64',
  maxSpeed: 'f64',
  curve: { type: 'f64', unit: 'rad/s', doc: 'How fast it turns round the centre.' },
  curveAcceleration: { type: 'f64', doc: 'Added to the curve in each frame.' },
  minCurve: 'f64',
  maxCurve: 'f64',
  bounces: { type: 'bool', doc: 'An acceleration reverses at a limit.' },
  hueShift: { type: 'f64', unit: '°', doc: "Sets it apart from the style's walls." },
} as const;

/** Where a wall begins, and how it moves. */
export const wallOrder = {
  side: { type: 'f64', doc: 'Counted clockwise from the right.' },
  thickness: { type: 'f64', default: 40 },
  ...wallMotion,
} as const;

/** A plain wall, which spans one side and moves by itself. Corners 0 and 1 are its front. */
export const Wall = component('Wall', { ...corners, ...wallMotion }, { doc: 'A plain wall.' });

const Walls = entityPool('Walls', Wall);

const MOST_WALLS = 32_768;

const MOTION_NAMES = Object.keys(wallMotion) as (keyof typeof wallMotion)[];

/** Makes a wall at the spawn distance, at once. Its speed defaults to the level's. */
export function spawnWall(world: World, order: PartialValues<typeof wallOrder>): void {
  const pool = world.poolOf(Walls);
  const id = world.countOf(Wall) < MOST_WALLS ? pool.spawnNow() : pool.spawn();
  if (id === 0) return haltLevel(world, `A level can have ${MOST_WALLS} plain walls at once.`);
  const wall = world.columns(Wall);
  for (const name of MOTION_NAMES) wall[name][id] = Number(order[name] ?? 0);
  wall.speed[id] = order.speed ?? effectiveSpeed(world);

  const { side = 0, thickness = wallOrder.thickness.default } = order;
  const rules = world.resource(Rules);
  const span = TURN / sidesOf(world);
  const from = (side - 0.5) * span;
  const to = (side + 0.5) * span;
  const near = rules.wallSpawnDistance;
  const place = (x: Float64Array, y: Float64Array, angle: number, radius: number): void => {
    x[id] = radius * math.cos(angle);
    y[id] = radius * math.sin(angle);
  };
  place(wall.x0, wall.y0, from, near);
  place(wall.x1, wall.y1, to, near);
  place(wall.x2, wall.y2, to + rules.wallAngleLeft, near + thickness + rules.wallSkewLeft);
  place(wall.x3, wall.y3, from + rules.wallAngleRight, near + thickness + rules.wallSkewRight);
}

/** Removes every plain wall. */
export function clearWalls(world: World): void {
  const pool = world.poolOf(Walls);
  for (const id of world.query(Wall).entities.slice()) pool.despawn(id);
}

function accelerate(
  id: EntityId,
  rate: Float64Array,
  change: Float64Array,
  min: number,
  max: number,
  bounces: number,
  frames: number,
): void {
  if (change[id] === 0) return;
  const wanted = rate[id] + change[id] * frames;
  rate[id] = wanted > max ? max : Math.max(wanted, min);
  if (bounces && rate[id] !== wanted) change[id] *= -1;
}

/** Changes the speed and the curve of the walls that accelerate. */
export const accelerateWalls = system('accelerateWalls', {
  stage: 'motion',
  query: [Wall],
  writes: [Wall],
  run({ world, entities, columns, dt }) {
    if (!isRunning(world)) return;
    const frames = dt * FRAMES_PER_SECOND;
    const { speed, acceleration, minSpeed, maxSpeed, bounces } = columns(Wall);
    const { curve, curveAcceleration, minCurve, maxCurve } = columns(Wall);
    for (const id of entities) {
      accelerate(id, speed, acceleration, minSpeed[id], maxSpeed[id], bounces[id], frames);
      accelerate(id, curve, curveAcceleration, minCurve[id], maxCurve[id], bounces[id], frames);
    }
  },
});

/** What a corner adds to its wall's tally. A wall is done when all four add the same. */
const ARRIVED = 1;
const ESCAPED = 5;

function approach(
  x: Float64Array,
  y: Float64Array,
  id: EntityId,
  step: number,
  centre: number,
  bounds: number,
): number {
  const reach = Math.max(Math.abs(x[id]), Math.abs(y[id]));
  if (reach < centre || reach === 0) return ARRIVED;
  const scale = Math.max(1 - step / math.hypot(x[id], y[id]), 0);
  x[id] *= scale;
  y[id] *= scale;
  return reach <= bounds ? 0 : ESCAPED;
}

function turn(x: Float64Array, y: Float64Array, id: EntityId, cos: number, sin: number): void {
  const before = x[id];
  x[id] = before * cos - y[id] * sin;
  y[id] = before * sin + y[id] * cos;
}

/** Moves each corner towards the centre, and removes the walls that have arrived or left. */
export const moveWalls = system('moveWalls', {
  stage: 'motion',
  query: [Wall],
  writes: [Wall],
  tunables: { speed: { value: 5, min: 0, max: 20, unit: 'units/frame' } },
  run({ world, entities, columns, resource, tunables, dt }) {
    if (!isRunning(world)) return;
    const { x0, y0, x1, y1, x2, y2, x3, y3, speed, curve } = columns(Wall);
    const centre = resource(Pulse).radius / 2;
    const bounds = resource(Rules).wallSpawnDistance * 1.1;
    const pool = world.poolOf(Walls);
    for (const id of entities) {
      const step = speed[id] * tunables.speed * dt * FRAMES_PER_SECOND;
      const tally =
        approach(x0, y0, id, step, centre, bounds) +
        approach(x1, y1, id, step, centre, bounds) +
        approach(x2, y2, id, step, centre, bounds) +
        approach(x3, y3, id, step, centre, bounds);
      if (tally === 4 * ARRIVED || tally === 4 * ESCAPED) pool.despawn(id);
      if (curve[id] === 0) continue;
      const cos = math.cos(curve[id] * dt);
      const sin = math.sin(curve[id] * dt);
      turn(x0, y0, id, cos, sin);
      turn(x1, y1, id, cos, sin);
      turn(x2, y2, id, cos, sin);
      turn(x3, y3, id, cos, sin);
    }
  },
});
