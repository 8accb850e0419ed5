import { expect, test } from 'vitest';
import { component, createWorld, plugin, system } from 'tickwork';
import { formatBytes, formatCount, formatTime } from '../format.ts';
import { columnMemory } from './memory.ts';
import { Profile } from './profile.ts';

const Dot = component('Dot', { x: 'f64', shade: 'u8' });
const Absent = component('Absent');

/** `steady` takes 1 ms on four entities, and `spiky` 10 ms in every tenth tick. */
function measure(options = {}, step = 0) {
  let time = 0;
  const systems = [
    system('steady', { stage: 'update', query: [Dot], run: () => (time += 1) }),
    system('idle', { stage: 'update', query: [Absent], run() {} }),
    system('spiky', { stage: 'end', run: ({ world }) => (time += world.tick % 10 ? 0 : 10) }),
    system('paint', { stage: 'draw', run: () => (time += 3) }),
  ];
  const world = createWorld({ plugins: [plugin('game', { systems })] });
  for (let i = 0; i < 4; i++) world.spawn(Dot);
  const now = () => (step ? Math.floor(time / step) * step : time);
  return { world, profile: new Profile(world, { now, ...options }) };
}

test('it gives each system its mean, p95 and entities', () => {
  const { world, profile } = measure();
  world.step(100);
  world.frame();
  const [steady, idle, spiky, paint] = profile.systems;
  expect(steady).toMatchObject({ ms: 100, meanMs: 1, p95Ms: 1, entities: 400, meanEntities: 4 });
  expect(steady.entitiesPerSecond).toBe(4000);
  expect(idle).toMatchObject({ runs: 0, meanMs: 0, p95Ms: 0, entitiesPerSecond: 0 });
  expect(spiky.meanMs).toBe(1);
  expect(spiky.p95Ms / 10).toBeCloseTo(1, 1);
  expect([paint.meanMs, profile.frame.meanMs, profile.tick.meanMs]).toEqual([3, 3, 2]);
});

test('batches see through a clock that is coarser than a system', () => {
  const { world, profile } = measure({ batch: 100 }, 7);
  world.step(7000);
  const [steady] = profile.systems;
  expect(steady.meanMs).toBeCloseTo(1, 1);
  expect(steady.p95Ms).toBeLessThan(1.2);
});

test('fading lets the figures follow the present', () => {
  const { world, profile } = measure();
  world.step(100);
  world.tune('spiky.enabled', false);
  profile.fade('ticks', 0.01);
  world.step(99);
  expect(profile.systems[2]).toMatchObject({ meanMs: 0.01, p95Ms: 0 });
});

test('a trace nests systems in their ticks, and keeps only the latest', () => {
  const { world, profile } = measure({ traceLength: 3 });
  world.step(11);
  const { traceEvents, otherData } = JSON.parse([...profile.chromeTrace()].join(''));
  expect(traceEvents.slice(1)).toMatchObject([
    { name: 'steady', cat: 'update', ph: 'X', ts: 20_000, dur: 1000, args: { entities: 4 } },
    { name: 'spiky', ts: 21_000, dur: 10_000 },
    { name: 'tick', ts: 20_000, dur: 11_000, args: { tick: 11 } },
  ]);
  expect(otherData.droppedSlices).toBe(30);
});

test('column memory counts every field at its own width', () => {
  const { world } = measure();
  const bytes = world.columns(Dot).x.length * 9;
  expect(columnMemory(world)).toEqual([{ name: 'Dot', holders: 4, bytes }]);
});

test('figures are written in three digits', () => {
  expect([0, 0.0004, 0.0125, 0.99999, 1500].map(formatTime).join()).toBe(
    '0,400 ns,12.5 µs,1.00 ms,1.50 s',
  );
  expect([formatCount(7), formatCount(250_000), formatBytes(1_250_000)].join()).toBe(
    '7,250k,1.25 MB',
  );
});
