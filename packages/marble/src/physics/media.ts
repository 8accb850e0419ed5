import { math, system } from 'tickwork';
import { kill, show } from '../rules/fate.ts';
import { Ball, Mods, Underfoot } from '../state/balls.ts';
import { Track } from '../state/game.ts';
import { Position, Power } from '../state/things.ts';
import { Terrain } from '../terrain/terrain.ts';
import { gravity } from './forces.ts';

const share = { min: 0, max: 1 } as const;

/** What is left of a ball's speed, or its spin, when it throws up sand or water. */
const SNAG = 0.9;
/** The chance of that in a step, for each unit of speed squared. */
const SNAG_CHANCE = { sand: 0.08, spikes: 0.0007, water: 0.001 };
/** Slower or smaller balls throw up nothing. */
const LEAST = { speedSquared: 0.3, radius: 0.2 };
/** Only one in so many snags is shown, since sand snags a fast ball in most steps. */
const SHOWN_EVERY = 8;
const FLOAT_DAMPING = 0.99;

/** Water slows a ball, carries it along, and lifts one that floats. */
export const soakBalls = system('soakBalls', {
  stage: 'physics',
  query: [Ball],
  writes: [Ball],
  tunables: {
    sideways: { value: 0.004, ...share, doc: 'Drag in a step, right under water.' },
    vertical: { value: 0.008, ...share },
    lift: { value: 1.5, min: 0, max: 10, doc: 'With the float mod, as a multiple of gravity.' },
  },
  run({ world, entities, columns, tunables, dt }) {
    const { vx, vy, vz, spinX, spinY, radius, piped, floor } = columns(Ball);
    const { x, y, z } = columns(Position);
    const { on } = columns(Power);
    const terrain = world.service(Terrain);
    for (const id of entities) {
      const water = terrain.waterAt(x[id], y[id]);
      const depth = (water - z[id] + radius[id]) / (2 * radius[id]);
      if (depth <= 0 || !on[id]) continue;
      if (
        columns(Mods).float[id] &&
        !piped[id] &&
        water > Math.max(z[id], floor[id] + radius[id])
      ) {
        const lift = world.tunablesOf(gravity).strength * tunables.lift;
        vz[id] = (vz[id] + lift * dt) * FLOAT_DAMPING;
      }
      const spin = spinX[id] * spinX[id] + spinY[id] * spinY[id];
      const speed = vx[id] * vx[id] + vy[id] * vy[id] + 5 * vz[id] * vz[id];
      const paddles = world.random.chance(spin * SNAG_CHANCE.water);
      if (paddles) {
        spinX[id] *= SNAG;
        spinY[id] *= SNAG;
        vx[id] += 0.01 * spinX[id];
        vy[id] += 0.01 * spinY[id];
      }
      if (depth < 1 && !piped[id] && (paddles || world.random.chance(speed * SNAG_CHANCE.water))) {
        show(world, 'splash', id, Math.sqrt(Math.max(spin, speed)));
      }
      const flow = 2 * terrain.cellAt(x[id], y[id]);
      const loss = tunables.sideways * Math.min(1, depth);
      vx[id] = math.lerp(vx[id], terrain.velocities.values[flow], loss);
      vy[id] = math.lerp(vy[id], terrain.velocities.values[flow + 1], loss);
      vz[id] -= vz[id] * tunables.vertical;
    }
  },
});

/** Sand catches at a fast ball now and then, and so does any ground at one with spikes. */
export const snagBalls = system('snagBalls', {
  stage: 'physics',
  query: [Ball],
  writes: [Ball],
  run({ world, entities, columns, resource }) {
    const { vx, vy, radius, grounded, piped } = columns(Ball);
    const { sand } = columns(Underfoot);
    const { spike } = columns(Mods);
    const { on } = columns(Power);
    for (const id of entities) {
      if (!(sand[id] || spike[id]) || !on[id] || !grounded[id] || piped[id]) continue;
      const excess = vx[id] * vx[id] + vy[id] * vy[id] - LEAST.speedSquared;
      if (excess <= 0 || radius[id] <= LEAST.radius) continue;
      const chance = sand[id] ? SNAG_CHANCE.sand : SNAG_CHANCE.spikes * resource(Track).difficulty;
      if (!world.random.chance(excess * chance)) continue;
      const kept = math.lerp(1, SNAG, sand[id] || 1);
      vx[id] *= kept;
      vy[id] *= kept;
      if (sand[id] && world.tick % SHOWN_EVERY === 0) show(world, 'sandSpray', id);
    }
  },
});

/** Balls settle into sand, and sink in acid until it closes over them. */
export const sinkBalls = system('sinkBalls', {
  stage: 'physics',
  query: [Ball],
  writes: [Ball],
  tunables: {
    rate: { value: 0.8, min: 0, max: 10, unit: 'cells a second' },
    recovery: { value: 2, min: 0, max: 10, unit: 'cells a second' },
    glassDepth: { value: 0.3, min: 0, max: 2, doc: 'A glass ball sinks no further.' },
  },
  run({ world, entities, columns, tunables, dt }) {
    const { sink, radius } = columns(Ball);
    const { acid, sand } = columns(Underfoot);
    const { on } = columns(Power);
    for (const id of entities) {
      if (!on[id]) continue;
      const deeper = sink[id] + tunables.rate * dt * (acid[id] + sand[id]);
      if (acid[id]) {
        if (sink[id] === 0) show(world, 'acidSplash', id);
        const covered = 2 * radius[id];
        sink[id] = Math.min(deeper, columns(Mods).glass[id] ? tunables.glassDepth : Infinity);
        if (sink[id] > covered && !kill(world, id, 'acid')) sink[id] = covered;
      } else if (sand[id]) sink[id] = Math.min(deeper, (sand[id] * radius[id]) / 2);
      else sink[id] = Math.max(0, sink[id] - tunables.recovery * dt);
    }
  },
});
