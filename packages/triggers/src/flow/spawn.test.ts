import { describe, expect, test } from 'vitest';
import { Action, color, move, spawn, stop, toggle, triggerLimits, TriggerRules } from '../index.ts';
import { createRig } from '../testing/rig.ts';

const labels = (log) => log.map(([label]) => label);

describe('spawn', () => {
  test('fires left to right and depth first, only what is fired by spawning', () => {
    const { fire, place, inGroup, probe, log } = createRig();
    inGroup(1, probe({ label: 'right' }), { x: 90 });
    inGroup(1, spawn({ group: 2 }), { x: 60 });
    inGroup(1, probe({ label: 'left' }), { x: 30 });
    inGroup(2, probe({ label: 'inner' }), { x: 999 });
    place(probe({ label: 'by position' }), { x: 45, groups: [1] });
    fire(spawn({ group: 1 }));
    expect(labels(log)).toEqual(['left', 'inner', 'right']);
  });

  test('a spawn with no delay acts in the tick in which the delay before it ends', () => {
    const { world, fire, inGroup, probe, log } = createRig();
    inGroup(1, probe({ label: 'delayed' }));
    inGroup(1, spawn({ group: 2 }));
    inGroup(2, probe({ label: 'at once' }));
    fire(spawn({ group: 1, delay: 0.1 }));
    world.step(20);
    expect(log).toEqual([
      ['delayed', 10],
      ['at once', 10],
    ]);
  });

  test('a trigger fires once unless multi, and never while switched off', () => {
    const { fire, inGroup, probe, log } = createRig();
    inGroup(1, probe({ label: 'once' }), { multi: false });
    inGroup(1, probe({ label: 'multi' }), { groups: [1, 2] });
    fire(spawn({ group: 1 }));
    fire(spawn({ group: 1 }));
    fire(toggle({ group: 2 }), spawn({ group: 1 }));
    expect(labels(log)).toEqual(['once', 'multi', 'multi']);
  });

  test('a delay ends on the first tick at or after it, and a loop does not drift', () => {
    const { world, fire, inGroup, probe, log } = createRig();
    inGroup(1, probe({ label: 'beat' }));
    inGroup(1, spawn({ group: 1, delay: 0.025 }));
    fire(spawn({ group: 1 }));
    world.step(10_000);
    expect(log.slice(0, 5).map(([, tick]) => tick)).toEqual([0, 3, 5, 8, 10]);
    expect([log.length, log.at(-1)[1]]).toEqual([4001, 10_000]);
  });

  test('a spread keeps delays within bounds, and varies them', () => {
    const ticks = Array.from({ length: 40 }, (_, seed) => {
      const { world, fire, inGroup, probe, log } = createRig({ seed });
      inGroup(1, probe({ label: 'late' }));
      fire(spawn({ group: 1, delay: 0.5, delaySpread: 0.2 }));
      world.step(100);
      return log[0][1];
    });
    expect(ticks.every((tick) => tick > 30 && tick <= 70)).toBe(true);
    expect(Math.max(...ticks) - Math.min(...ticks)).toBeGreaterThan(25);
  });

  test('ordered turns distance into delay, and can be stopped midway', () => {
    const { world, place, fire, inGroup, probe, log } = createRig();
    for (const x of [100, 411.58, 723.16, 2000]) inGroup(1, probe({ id: Math.floor(x) }), { x });
    place(spawn({ group: 1, ordered: true }), { groups: [9] });
    world.step(250);
    fire(stop({ target: 9 }));
    world.step(1000);
    expect(log).toEqual([
      [100, 0],
      [411, 100],
      [723, 200],
    ]);
  });

  test('a loop with no delay ends, and the guard can be per spawner', () => {
    const counts = [false, true].map((guardPerSpawner) => {
      const { world, fire, inGroup, probe, log } = createRig();
      world.resource(TriggerRules).guardPerSpawner = guardPerSpawner;
      inGroup(1, probe({ label: 'loop' }));
      inGroup(1, spawn({ group: 1 }));
      fire(spawn({ group: 1 }));
      return log.length;
    });
    expect(counts).toEqual([1, 2]);
  });

  test('a level coloured only by a spawn loop gets its colours', () => {
    const { world, fire, inGroup, colorOf } = createRig();
    inGroup(1, color({ channel: 7, color: '#ff0000' }));
    inGroup(1, spawn({ group: 2, delay: 1 }));
    inGroup(2, color({ channel: 7, color: '#0000ff' }));
    inGroup(2, spawn({ group: 1, delay: 1 }));
    fire(spawn({ group: 1 }));
    const seen = [0, 1, 2].map(() => [colorOf(7), world.step(100)][0]);
    expect(seen).toEqual([
      [255, 0, 0],
      [0, 0, 255],
      [255, 0, 0],
    ]);
  });
});

describe('remaps', () => {
  test('one back-and-forth loop drives a second block, offset in time', () => {
    const { world, fire, inGroup, object, poseOf } = createRig();
    const [first, second] = [object({}, 1), object({}, 4)];
    inGroup(2, move({ group: 1, x: 100, duration: 1 }));
    inGroup(2, spawn({ group: 3, delay: 1 }));
    inGroup(3, move({ group: 1, x: -100, duration: 1 }));
    inGroup(3, spawn({ group: 2, delay: 1 }));
    fire(
      spawn({ group: 2, delay: 0.01 }),
      spawn({ group: 2, delay: 0.51, remap: [{ from: 1, to: 4 }] }),
    );
    world.step(525);
    expect([poseOf(first).x, poseOf(second).x]).toEqual([expect.closeTo(75), expect.closeTo(75)]);
    world.step(10);
    expect([poseOf(first).x, poseOf(second).x]).toEqual([expect.closeTo(65), expect.closeTo(85)]);
  });

  test('pass down a chain, reach later remaps, and can be reset', () => {
    const { fire, inGroup, probe, log } = createRig();
    for (const id of [10, 20]) inGroup(2, probe({ id }));
    inGroup(1, spawn({ group: 2, remap: [{ from: 20, to: 10 }] }));
    inGroup(1, spawn({ group: 2, remap: [{ from: 20, to: 10 }], resetRemap: true }));
    fire(spawn({ group: 1, remap: [{ from: 10, to: 11 }] }));
    expect(labels(log)).toEqual([11, 11, 10, 10]);
  });

  test('a control id picks out one remapped copy', () => {
    const { world, fire, inGroup, object, poseOf } = createRig();
    const blocks = [object({}, 2), object({}, 3)];
    inGroup(1, move({ group: 50, x: 100, duration: 1 }), { controlId: 50 });
    fire(...[2, 3].map((to) => spawn({ group: 1, remap: [{ from: 50, to }] })));
    fire(stop({ target: 3, byControlId: true }));
    world.step(200);
    expect(blocks.map((id) => poseOf(id).x)).toEqual([expect.closeTo(100), expect.closeTo(1)]);
  });
});

describe('runaways', () => {
  test('too many actions are capped, with one message that names the group', () => {
    const { world, fire, inGroup, problems } = createRig();
    for (let i = 0; i < 2000; i++) inGroup(7, move({ group: 1, x: 1, duration: 1000 }));
    inGroup(7, spawn({ group: 7, delay: 0.01 }));
    fire(spawn({ group: 7 }));
    world.step(30);
    expect(world.countOf(Action)).toBeLessThanOrEqual(triggerLimits.actions);
    expect(problems).toEqual([
      expect.stringMatching(/^Spawning group 7 led to over 50000 actions/),
    ]);
  });

  test('a chain that is too deep is cut before the stack ends', () => {
    const { fire, inGroup, problems } = createRig();
    for (let group = 1; group < 900; group++) inGroup(group, spawn({ group: group + 1 }));
    fire(spawn({ group: 1 }));
    expect(problems).toEqual([expect.stringContaining('group 501 led to over 500 spawns')]);
  });
});
