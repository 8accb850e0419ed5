import { expect, test } from 'vitest';
import { component, createWorld, plugin, system } from '../index.ts';

const Mark = component('Mark', { size: 'f64' });
const Absent = component('Absent');

function watchedWorld() {
  const systems = [
    system('grow', { stage: 'update', run: ({ world }) => void world.spawn(Mark) }),
    system('idle', { stage: 'update', query: [Absent], run() {} }),
    system('count', { stage: 'end', query: [Mark], tunables: { by: { value: 1 } }, run() {} }),
    system('paint', { stage: 'draw', tunables: { glow: { value: 1 } }, run() {} }),
  ];
  return createWorld({ plugins: [plugin('game', { systems })] });
}

test('a watcher sees each tick, frame and system until it stops', () => {
  const world = watchedWorld();
  const seen = [];
  const stop = world.watch({
    beforeTick: () => seen.push(`tick ${world.tick}`),
    afterSystem: (position, entities) =>
      seen.push(`${world.systems[position].name} ${entities} of ${world.countOf(Mark)}`),
    afterTick: () => seen.push(`now ${world.tick}`),
    beforeFrame: () => seen.push('frame'),
    afterFrame: () => seen.push('drawn'),
  });
  world.step();
  world.frame();
  stop();
  world.step();
  expect(seen.join(', ')).toBe(
    'tick 0, grow 0 of 1, count 1 of 1, now 1, frame, paint 0 of 1, drawn',
  );
});

test('a watcher may hash the world between systems', () => {
  const world = watchedWorld();
  const hashes = [world.hash()];
  world.watch({ afterSystem: () => hashes.push(world.hash()) });
  world.step();
  expect(hashes[1]).not.toBe(hashes[0]);
  expect(hashes[2]).toBe(hashes[1]);
});

test('a watcher hears of recorded tuning, but not of replayed or cosmetic tuning', () => {
  const world = watchedWorld();
  const start = world.snapshot();
  const tuned = [];
  world.watch({ afterTune: (name) => tuned.push(name) });
  world.tune('count.by', 2);
  world.tune('count.by', 2);
  world.tune('paint.glow', 2);
  const replay = world.recording();
  world.restore(start);
  world.play(replay);
  world.step();
  expect(tuned).toEqual(['count.by']);
  expect(world.replay).toBe(replay);
  world.stopPlaying();
  expect(world.replay).toBeUndefined();
});

test('a snapshot says how much it holds', () => {
  const world = watchedWorld();
  const empty = world.snapshot();
  world.step(1000);
  expect(empty.bytes).toBeLessThan(1000);
  expect(world.snapshot().bytes).toBeGreaterThan(8000);
});
