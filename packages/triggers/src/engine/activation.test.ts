import { describe, expect, test } from 'vitest';
import { component, plugin } from 'tickwork';
import { moveGroup, Transform } from 'tickwork/scene';
import { action, Avatar, Lane, Lanes, Playhead, stop, trigger, Triggers } from '../index.ts';
import { createRig } from '../testing/rig.ts';

const labels = (log) => log.map(([label]) => label);

describe('by position', () => {
  test('fires once, by order, then whole x, then placement', () => {
    const { world, place, probe, log, walkTo } = createRig();
    place(probe({ label: 'waits' }), { x: 1, order: 1 });
    place(probe({ label: 'b' }), { x: 20.9 });
    place(probe({ label: 'c' }), { x: 20.1 });
    place(probe({ label: 'a' }), { x: 10 });
    for (const x of [10, 30, 0, 30]) {
      walkTo(x);
      world.step();
    }
    expect(log).toEqual([
      ['a', 0],
      ['b', 1],
      ['c', 1],
      ['waits', 1],
    ]);
  });

  test('a trigger that is off when passed has missed its chance, and moving one changes nothing', () => {
    const { world, groups, place, probe, log } = createRig();
    place(probe({ label: 'off' }), { groups: [1] });
    place(probe({ label: 'moved' }), { groups: [2] });
    groups.setEnabled(1, false);
    moveGroup(world, 2, 500, 0);
    world.step();
    groups.setEnabled(1, true);
    world.step();
    expect(labels(log)).toEqual(['moved']);
  });

  test('each lane has its own queue and direction', () => {
    const { world, place, probe, log, walkTo } = createRig();
    const lanes = world.service(Lanes);
    world.set(lanes.entityAt(lanes.ensure(1)), Lane, { direction: 'down' });
    place(probe({ label: 'low' }), { y: -50, lane: 1 });
    place(probe({ label: 'high' }), { y: -10, lane: 1 });
    walkTo(0, -20);
    world.step();
    expect(log).toEqual([]);
    Object.assign(world.resource(Playhead), { lane: 1, direction: 'down' });
    world.step();
    expect(labels(log)).toEqual(['high']);
  });

  test('a restore puts triggers back in the queue', () => {
    const { world, place, probe, log } = createRig();
    place(probe({ label: 'a' }));
    world.freeze();
    const start = world.snapshot();
    world.step(2);
    world.restore(start);
    world.step(2);
    expect(log).toEqual([
      ['a', 0],
      ['a', 0],
    ]);
  });
});

describe('by touch', () => {
  test('fires on entering: once, or each time if multi', () => {
    const { world, place, probe, log, walkTo } = createRig();
    place(probe({ label: 'once' }), { x: 100, by: 'touch' });
    place(probe({ label: 'multi' }), { x: 100, by: 'touch', multi: true });
    for (const x of [69, 70, 100, 131, 100]) {
      walkTo(x);
      world.step();
    }
    expect(log).toEqual([
      ['once', 1],
      ['multi', 1],
      ['multi', 4],
    ]);
  });

  test('each player has a go unless it is shared, and it moves with its group', () => {
    const { world, place, probe, log } = createRig();
    world.spawn(Transform, Avatar({ player: 2 }));
    place(probe({ label: 'each' }), { x: 100, by: 'touch', groups: [1] });
    place(probe({ label: 'shared' }), { by: 'touch', shared: true });
    moveGroup(world, 1, -100, 0);
    world.step(2);
    expect(labels(log)).toEqual(['each', 'shared', 'each']);
  });

  test('a trigger of another lane is not felt', () => {
    const { world, place, probe, log } = createRig();
    for (const lane of [0, 1, 2]) place(probe({ label: `lane ${lane}` }), { by: 'touch', lane });
    world.resource(Playhead).lane = 2;
    world.step();
    expect(labels(log)).toEqual(['lane 0', 'lane 2']);
  });
});

describe("a game's own trigger", () => {
  const Raining = action('Raining', {
    doc: 'Rain.',
    stage: 'update',
    fields: { drops: 'f64' },
    step: (rain) => void rain.drops++,
  });
  const rain = trigger('rain', {
    doc: 'Starts rain.',
    fields: {},
    systems: [Raining.system],
    fire: (_, firing) => void Raining.start(firing, {}),
  });

  test('can be paused like any other, and is seen by observers', () => {
    const { world, place, fire } = createRig({
      plugins: [plugin('weather', { systems: rain.systems })],
    });
    const seen = [];
    world
      .service(Triggers)
      .observers.add(({ source }) => seen.push(world.service(Triggers).typeOf(source).name));
    place(rain({}), { groups: [5] });
    world.step(3);
    fire(stop({ target: 5, mode: 'pause' }));
    world.step(10);
    expect(world.get(world.query(Raining).entities[0], Raining).drops).toBe(3);
    expect(seen).toEqual(['rain', 'stop']);
  });

  test('says so when its system is missing, or it is no trigger', () => {
    const { place } = createRig();
    expect(() => place(rain({}))).toThrow('needs the system raining');
    expect(() => place(component('Rock')({}))).toThrow('Rock is not a trigger');
  });
});
