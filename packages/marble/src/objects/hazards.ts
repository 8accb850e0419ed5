import { math, system } from 'tickwork';
import type { EntityId, World } from 'tickwork';
import { Body, Direction } from '../physics/body.ts';
import { Crowd } from '../physics/crowd.ts';
import { collect, kill, playerOf, retire, show } from '../rules/fate.ts';
import { Ball, Mods } from '../state/balls.ts';
import { Callbacks } from '../state/callbacks.ts';
import { Perished } from '../state/game.ts';
import { Bird, Cactus, Spike, spikeDirections } from '../state/objects.ts';
import { Position, Power } from '../state/things.ts';
import { Terrain } from '../terrain/terrain.ts';
import { stand, touches } from './pickups.ts';

/** Breaks the balls that touch a living hazard. Returns whether one with spikes killed it instead. */
function fight(world: World, id: EntityId, reach: number): boolean {
  const { x, y } = world.columns(Position);
  for (const ball of world.service(Crowd).near(x[id], y[id], reach)) {
    if (!touches(world, ball, id, reach)) continue;
    if (!world.columns(Mods).spike[ball]) {
      kill(world, ball, 'hazard');
      continue;
    }
    world.emit(Perished, { subject: world.entityOf(id), cause: 'hazard' });
    collect(world, id);
    return true;
  }
  return false;
}

/** Cacti break balls, and wilt when one has spikes. */
export const growCacti = system('growCacti', {
  stage: 'react',
  query: [Cactus],
  writes: [Position, Cactus],
  run({ world, entities, columns, dt }) {
    stand(world, entities);
    const { radius, wilted } = columns(Cactus);
    const { on } = columns(Power);
    for (const id of entities) {
      if (wilted[id] > 0 || (on[id] && fight(world, id, radius[id]))) wilted[id] += dt;
      if (wilted[id] >= 1) retire(world, id);
    }
  },
});

/** How far above the ground a bird flies. */
export const BIRD_HEIGHT = 0.5;

/** Birds fly along their lines, break balls, and start again at the end or when killed. */
export const flyBirds = system('flyBirds', {
  stage: 'react',
  query: [Bird],
  writes: [Position, Bird],
  tunables: {
    rest: { value: 0.5, min: 0, max: 10, unit: 'seconds', doc: 'Twice this after being killed.' },
    reach: { value: 0.75, min: 0, max: 2, doc: 'As a share of its size.' },
  },
  run({ world, entities, columns, tunables, dt }) {
    const { x, y, z } = columns(Position);
    const { fromX, fromY, toX, toY, size, speed, level, hidden } = columns(Bird);
    const { on } = columns(Power);
    const terrain = world.service(Terrain);
    for (const id of entities) {
      hidden[id] = Math.max(0, hidden[id] - dt);
      if (hidden[id] > 0 || !on[id]) continue;
      const dx = toX[id] - fromX[id];
      const dy = toY[id] - fromY[id];
      const step = (speed[id] * dt) / (math.hypot(dx, dy) || 1);
      x[id] += dx * step;
      y[id] += dy * step;
      if (!level[id]) z[id] = terrain.heightAt(x[id], y[id]) + BIRD_HEIGHT;

      const killed = fight(world, id, size[id] * tunables.reach);
      if (!killed && (x[id] - toX[id]) * dx + (y[id] - toY[id]) * dy <= 0) continue;
      x[id] = fromX[id];
      y[id] = fromY[id];
      z[id] = terrain.heightAt(x[id], y[id]) + BIRD_HEIGHT;
      hidden[id] = killed ? 2 * tunables.rest : tunables.rest;
      world.service(Callbacks).notify(id, 'spawn');
    }
  },
});

/** The parts of a spike's cycle at which it starts to come out and to go in, and how long that takes. */
const CYCLE = { out: 0.4, in: 0.9, stroke: 0.1 };
const SPIKE_RADIUS = 0.1;
const SPIKE_TIP = 0.3;
const EARSHOT = 9;
/** Where each kind of spike points, on the map. */
const AIMS = { up: [0, 0], east: [1, 0], west: [-1, 0], north: [0, 1], south: [0, -1] } as const;

const body = new Body();
const normal = new Direction();

/** How far a spike is out at a phase of its cycle. */
export function reachAt(phase: number): number {
  return math.clamp(Math.min(phase - CYCLE.out, 1 - phase) / CYCLE.stroke, 0, 1);
}

/** Spikes slide in and out. The tip breaks a ball, and the shaft turns it away. */
export const thrustSpikes = system('thrustSpikes', {
  stage: 'react',
  query: [Spike],
  writes: [Position, Spike, Ball],
  run({ world, entities, columns, dt }) {
    const { x, y, z } = columns(Position);
    const { points, speed, phase, reach } = columns(Spike);
    const { on } = columns(Power);
    const terrain = world.service(Terrain);
    const crowd = world.service(Crowd);
    const player = playerOf(world);
    for (const id of entities) {
      const upright = points[id] === 0;
      if (upright) z[id] = terrain.heightAt(x[id], y[id]);
      if (on[id]) phase[id] += speed[id] * dt;
      phase[id] -= Math.floor(phase[id]);
      const wasIn = reach[id] === 0;
      reach[id] = reachAt(phase[id]);
      if (reach[id] === 0) continue;
      if (wasIn && math.hypot(x[player] - x[id], y[player] - y[id]) < EARSHOT)
        show(world, 'spike', id);
      for (const ball of crowd.near(x[id], y[id], 0.5)) {
        body.read(world, ball);
        const stabbed = upright
          ? meetUpright(body.x - x[id], body.y - y[id], body.z - z[id] - reach[id], phase[id])
          : meetSideways(body.x - x[id], body.y - y[id], body.z - z[id], reach[id], points[id]);
        body.write(world, ball);
        if (stabbed) kill(world, ball, 'hazard');
      }
    }
  },
});

/** The offsets are the ball's from the tip. Returns whether the ball is stabbed. */
function meetUpright(dx: number, dy: number, dz: number, phase: number): boolean {
  const distance = normal.aim(dx, dy, 0);
  if (distance >= SPIKE_RADIUS + body.radius) return false;
  // The tip counts as a cone, and one that is going in is blunt.
  const overCone = dz + distance;
  if (overCone >= SPIKE_RADIUS) return false;
  if (overCone >= 0.05 - SPIKE_TIP && phase < CYCLE.in) return true;
  body.rebound(normal, 0, 1);
  return false;
}

/** The offsets are the ball's from the spike's position. Returns whether the ball is stabbed. */
function meetSideways(dx: number, dy: number, dz: number, reach: number, points: number): boolean {
  if (reach <= SPIKE_TIP || Math.abs(dz) > 1 + body.radius) return false;
  const [aimX, aimY] = AIMS[spikeDirections[points]];
  const along = dx * aimX + dy * aimY + 0.5;
  const aside = dy * aimX - dx * aimY;
  if (math.hypot(along - reach, aside) < body.radius) return true;
  if (along < 0 || along > reach || Math.abs(aside) >= SPIKE_RADIUS + body.radius) return false;
  normal.aim(-aimY * (aside || 1), aimX * (aside || 1), 0);
  body.rebound(normal, Math.min(0.015, SPIKE_RADIUS + body.radius - Math.abs(aside)), 1);
  return false;
}
