// The real Trackballs levels. Their replays hold only inputs, and come from scripts/win-marble.js.
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { built } from '../support/corpus.ts';
import { trackballsLevels } from '../support/paths.ts';
import { flail, trackballs } from '../support/trackballs.ts';

const { createRandom, Problem, readReplay } = built('tickwork');
const { Attempt } = built('tickwork/level');
const { Ball, marble, Perished, Position, Power, Terrain } = built('tickwork/marble');
const { folder, names, stems, find } = trackballs(trackballsLevels, marble);

const REPLAYS = 'test/corpus/marble-replays';

/** Notes each ball that is lost to NaN, or whose centre is under the ground for a second tick. */
function watchBalls(world, faults) {
  const terrain = world.service(Terrain);
  const balls = world.query(Ball);
  const buriedAt = [];
  return () => {
    const { x, y, z } = world.columns(Position);
    const { vx, vy, vz, piped } = world.columns(Ball);
    const { on } = world.columns(Power);
    for (const id of balls.entities) {
      if (!Number.isFinite(x[id] + y[id] + z[id] + vx[id] + vy[id] + vz[id]))
        faults.add(`ball ${id} is NaN`);
      if (!on[id] || piped[id] || z[id] >= terrain.heightAt(x[id], y[id])) continue;
      // A script can raise the ground at the end of a tick, and the next one lifts the ball.
      if (buriedAt[id] === world.tick - 1) faults.add(`ball ${id} is under the floor`);
      buriedAt[id] = world.tick;
    }
  };
}

describe.skipIf(!trackballsLevels)('Trackballs levels', () => {
  test('the folder lists 15 sets in the order of play, and one level in none', async () => {
    const levels = await marble.browse(folder, names);
    const groups = [...new Set(levels.map(({ group }) => group))];
    const sizes = groups.map((name) => levels.filter(({ group }) => group === name).length);
    expect(sizes.toSorted((a, b) => b - a)).toEqual([
      14, 10, 6, 6, 6, 5, 5, 5, 4, 4, 3, 3, 3, 1, 1, 1,
    ]);
    const last = levels.findLast(({ group }) => group === groups[0]);
    expect((await last.read()).settings.script).toBe('bx3.scm');
  });

  test.each(stems)('%s loads at each difficulty, and stands 30 s of random input', async (stem) => {
    const level = await find(stem).read();
    // With lives to spare, so that the player is in play to the end.
    const world = await marble.start({
      ...level,
      settings: { ...level.settings, carried: { lives: 99 } },
    });
    const faults = new Set();
    world.on(Problem, ({ message }) => faults.add(message));
    const start = world.snapshot();
    for (const difficulty of ['easy', 'hard']) {
      marble.difficulties.choose(world, difficulty);
      world.step(10);
      world.restore(start);
    }
    const [random, watch] = [createRandom(stems.indexOf(stem)), watchBalls(world, faults)];
    while (world.time < 30) flail(world, random, watch);
    expect([...faults]).toEqual([]);
  });

  test.each(readdirSync(REPLAYS))('%s wins without a death', async (file) => {
    const replay = readReplay(readFileSync(`${REPLAYS}/${file}`, 'utf8'));
    const found = find(file.split('.')[0]);
    const world = await marble.start(await found.read(), { seed: replay.seed });
    const player = world.entityOf(world.query(Ball).entities[0]);
    const deaths = [];
    world.on(Perished, ({ subject, cause }) => subject === player && deaths.push(cause));
    world.play(replay);
    world.step(replay.ticks);
    expect([replay.tuning, deaths, world.resource(Attempt).outcome]).toEqual([[], [], 'finished']);
    const next = await found.next(world).read();
    expect(next.settings.carried.score).toBeGreaterThan(0);
  });
});
