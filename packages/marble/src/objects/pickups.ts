import { system } from 'tickwork';
import type { EntityId, World } from 'tickwork';
import { addScore, collect, finish, isPlaying, playerOf, retire, show } from '../rules/fate.ts';
import { Ball, modNames, Mods } from '../state/balls.ts';
import type { Mod } from '../state/balls.ts';
import { Standing, Track } from '../state/game.ts';
import { Diamond, Flag, Goal, Pill } from '../state/objects.ts';
import { Position, Power } from '../state/things.ts';
import { Terrain } from '../terrain/terrain.ts';

const points = { min: 0, max: 10_000 } as const;
const BAD_MODS: ReadonlySet<Mod> = new Set(['glass', 'dizzy', 'frozen']);

/** Whether a ball's surface is within a distance of an object's position. */
export function touches(world: World, ball: EntityId, id: EntityId, distance: number): boolean {
  const { x, y, z } = world.columns(Position);
  const reach = distance + world.columns(Ball).radius[ball];
  const dx = x[ball] - x[id];
  const dy = y[ball] - y[id];
  const dz = z[ball] - z[id];
  return dx * dx + dy * dy + dz * dz < reach * reach;
}

/** Keeps objects on the ground, which may move. */
export function stand(world: World, entities: readonly EntityId[]): void {
  const { x, y, z } = world.columns(Position);
  const terrain = world.service(Terrain);
  for (const id of entities) z[id] = terrain.heightAt(x[id], y[id]);
}

/** The player takes the flags that it touches. */
export const takeFlags = system('takeFlags', {
  stage: 'react',
  query: [Flag],
  writes: [Position, Standing],
  run({ world, entities, columns }) {
    stand(world, entities);
    if (!isPlaying(world)) return;
    const { x, y, z } = columns(Position);
    const { radius, visible } = columns(Flag);
    const { on } = columns(Power);
    const player = playerOf(world);
    const size = columns(Ball).radius[player];
    for (const id of entities) {
      const dx = x[player] - x[id];
      const dy = y[player] - y[id];
      const dz = visible[id] ? z[player] - z[id] : 0;
      const reach = size + radius[id];
      if (dx * dx + dy * dy + dz * dz >= reach * reach || !on[id]) continue;
      show(world, 'flag', id);
      collect(world, id);
      retire(world, id);
    }
  },
});

/** The player takes the pills that it touches, and some of them grow back. */
export const takePills = system('takePills', {
  stage: 'react',
  query: [Pill],
  writes: [Position, Pill, Power, Mods, Standing],
  tunables: { mostLives: { value: 4, min: 1, max: 99 } },
  run({ world, entities, columns, resource, tunables, dt }) {
    stand(world, entities);
    const { z } = columns(Position);
    const { mod, duration, radius, regrows, wait } = columns(Pill);
    const { on } = columns(Power);
    const player = playerOf(world);
    for (const id of entities) {
      z[id] += radius[id];
      if (!on[id] && regrows[id] > 0) on[id] = Number((wait[id] -= dt) <= 0);
      if (!on[id] || !touches(world, player, id, radius[id]) || !isPlaying(world)) continue;

      const name = modNames[mod[id]];
      const left = columns(Mods)[name];
      if (name === 'extraLife') {
        const standing = resource(Standing);
        if (standing.lives < tunables.mostLives) standing.lives++;
      } else left[player] = duration[id] < 0 || left[player] < 0 ? -1 : left[player] + duration[id];
      show(world, name === 'extraLife' ? name : BAD_MODS.has(name) ? 'badPill' : 'goodPill', id);
      collect(world, id);
      on[id] = 0;
      wait[id] = regrows[id];
      if (regrows[id] === 0) retire(world, id);
    }
  },
});

/** A diamond becomes the place where the player comes back. */
export const takeDiamonds = system('takeDiamonds', {
  stage: 'react',
  query: [Diamond],
  writes: [Diamond, Track],
  tunables: { reach: { value: 0.3, min: 0, max: 5 } },
  run({ world, entities, columns, resource, tunables }) {
    if (!isPlaying(world)) return;
    const { x, y } = columns(Position);
    const { taken } = columns(Diamond);
    const { on } = columns(Power);
    for (const id of entities) {
      if (taken[id] || !on[id] || !touches(world, playerOf(world), id, tunables.reach)) continue;
      taken[id] = 1;
      Object.assign(resource(Track), { startX: x[id], startY: y[id] });
      show(world, 'diamond', id);
    }
  },
});

/** Reaching a goal wins the level. Except in a bonus level, lives, time and difficulty earn points. */
export const reachGoals = system('reachGoals', {
  stage: 'react',
  query: [Goal],
  writes: [Position, Standing, Track],
  tunables: {
    reach: { value: 0.2, min: 0, max: 5 },
    perLife: { value: 100, ...points },
    perMinute: { value: 250, ...points },
    perDifficulty: { value: 500, ...points },
  },
  run({ world, entities, columns, resource, tunables }) {
    stand(world, entities);
    for (const id of entities) {
      if (!isPlaying(world) || !columns(Power).on[id]) continue;
      if (!touches(world, playerOf(world), id, tunables.reach)) continue;
      finish(world);
      const track = resource(Track);
      if (track.bonus) return;
      track.next = world.get(id, Goal).next;
      const standing = resource(Standing);
      standing.finishBonus =
        standing.lives * tunables.perLife +
        Math.floor(standing.timeLeft / 60) * tunables.perMinute +
        track.difficulty * tunables.perDifficulty;
      addScore(world, standing.finishBonus);
    }
  },
});
