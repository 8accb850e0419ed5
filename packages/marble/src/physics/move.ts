import { math, system } from 'tickwork';
import type { EntityId, World } from 'tickwork';
import { crash, show } from '../rules/fate.ts';
import { Ball, Mods } from '../state/balls.ts';
import { Position, Power } from '../state/things.ts';
import { Terrain } from '../terrain/terrain.ts';
import { Body, Direction } from './body.ts';

/** Ground that moves further than this in one step has been replaced, and carries nothing. */
const LONGEST_RIDE = 0.1;
/** Keeps the numbers sound, whatever a script sets up. It is far above anything in play. */
const TOP_SPEED = 100;
/** A softer impact makes no sound. */
export const QUIETEST_BUMP = 0.6;
/** What is left of an impact for a ball with the jump mod. */
export const SPRUNG_IMPACT = 0.8;

const body = new Body();
const normal = new Direction();

/** The sides of a cell before its corners, so that the seams in a straight wall are never met. */
const AROUND = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
  [1, 1],
  [1, -1],
  [-1, 1],
  [-1, -1],
].map(([east, north]) => ({ east, north }));

/** Moves balls by their velocity, and with the ground where that rises or sinks under them. */
export const moveBalls = system('moveBalls', {
  stage: 'physics',
  query: [Ball],
  writes: [Position, Ball],
  run({ world, entities, columns, dt }) {
    const { x, y, z } = columns(Position);
    const { vx, vy, vz, grounded, piped, floor } = columns(Ball);
    const { on } = columns(Power);
    const terrain = world.service(Terrain);
    for (const id of entities) {
      if (!on[id]) continue;
      const ground = terrain.heightAt(x[id], y[id]);
      const lifted = ground - floor[id];
      if (grounded[id] && !piped[id] && Math.abs(lifted) < LONGEST_RIDE) z[id] += lifted;
      vx[id] = math.clamp(vx[id], -TOP_SPEED, TOP_SPEED);
      vy[id] = math.clamp(vy[id], -TOP_SPEED, TOP_SPEED);
      vz[id] = math.clamp(vz[id], -TOP_SPEED, TOP_SPEED);
      const toX = x[id] + vx[id] * dt;
      const toY = y[id] + vy[id] * dt;
      // A small, fast ball could get its centre into a wall in one step, and then come out on top.
      const blocked = !piped[id] && ground <= z[id] && terrain.heightAt(toX, toY) > z[id];
      if (blocked) {
        normal.aim(-vx[id], -vy[id], 0);
        hitWall(world, id, body.read(world, id), normal, 0);
        body.write(world, id);
      } else {
        x[id] = toX;
        y[id] = toY;
      }
      z[id] += vz[id] * dt;
    }
  },
});

/** Bounces balls off the upright walls between cells. A corner turns a ball, and never lifts it. */
export const meetWalls = system('meetWalls', {
  stage: 'physics',
  query: [Ball],
  writes: [Position, Ball],
  tunables: { impact: { value: 0.5, min: 0, max: 2, doc: 'The share of the speed that counts.' } },
  run({ world, entities, columns }) {
    const { x, y, z } = columns(Position);
    const { radius, piped } = columns(Ball);
    const { on } = columns(Power);
    const terrain = world.service(Terrain);
    for (const id of entities) {
      if (!on[id] || piped[id]) continue;
      const column = Math.floor(x[id]);
      const row = Math.floor(y[id]);
      for (const { east, north } of AROUND) {
        const dx = east === 0 ? 0 : x[id] - (east > 0 ? column + 1 : column);
        const dy = north === 0 ? 0 : y[id] - (north > 0 ? row + 1 : row);
        if (dx * dx + dy * dy >= radius[id] * radius[id]) continue;
        const cell = terrain.cellAt(column + east, row + north);
        const top = terrain.heightIn(cell, x[id] - dx - column - east, y[id] - dy - row - north);
        if (top <= z[id] || terrain.heightAt(x[id], y[id]) > z[id]) continue;
        const distance = normal.aim(dx, dy, 0);
        if (normal.z !== 0) normal.aim(-east, -north, 0);
        hitWall(world, id, body.read(world, id), normal, radius[id] - distance);
        body.write(world, id);
      }
    }
  },
});

/** Takes a ball out of a wall that faces a level direction, with the impact and the bounce. */
export function hitWall(
  world: World,
  id: EntityId,
  ball: Body,
  facing: Direction,
  overlap: number,
): void {
  const speed = ball.approach(facing);
  ball.rebound(facing, overlap, world.columns(Ball).bounce[id]);
  if (speed < QUIETEST_BUMP) return;
  const mods = world.columns(Mods);
  let impact = speed * world.tunablesOf(meetWalls).impact;
  if (mods.speed[id]) impact /= 2;
  if (mods.nitro[id]) impact /= 2;
  if (mods.jump[id]) impact *= SPRUNG_IMPACT;
  show(world, 'bump', id, speed);
  crash(world, id, impact);
}
