import { expect, test, vi } from 'vitest';
import { testEachFunction } from '../testing/api-cases.ts';
import { flat } from '../testing/rig.ts';
import { constants as c } from './constants.ts';
import { hooks } from './hooks.ts';

/** Puts the player at each x for one tick, high above the row that it starts in. */
function visit({ api, player, world }, ...xs) {
  for (const x of xs) {
    api.setPosition(player, x, 10, 9);
    world.step();
  }
}

const heightsOf = ({ heights, width }, x, y) => [
  ...heights.values.subarray(5 * (y * width + x)).subarray(0, 5),
];

testEachFunction(hooks, {
  addCyclicPlatform({ api, run, ball, terrain }) {
    api.addCyclicPlatform(11, 11, 10, 10, 0, 3, 1, 0.5);
    const heights = Array.from({ length: 10 }, () => {
      run(0.5);
      expect(ball().z).toBeCloseTo(terrain.heightAt(11.5, 11.5) + 0.3, 4);
      return Math.round(ball().z - 0.3) + 0;
    });
    expect(heights).toEqual([0, 1, 2, 3, 3, 3, 2, 1, 0, 0]);
  },
  addHeightmodifier({ api, world, run, terrain }) {
    api.addHeightmodifier(c.cellNe, 3, 3, 1, 2, 0.5, 0, c.cellNw);
    api.addHeightmodifier(10 + c.cellSw, 20, 20, 0, 4, 0, 0);
    world.step();
    expect(
      [
        [3, 3],
        [4, 3],
        [3, 4],
        [4, 4],
        [19, 19],
      ].map(([x, y]) => heightsOf(terrain, x, y)),
    ).toEqual([
      [0, 0, 0, 2, 0],
      [0, 0, 0, 0, 0],
      [0, 0, 2, 0, 0],
      [2, 0, 0, 0, 0],
      [0, 0, 0, 4, 1],
    ]);
    run(1);
    expect(heightsOf(terrain, 3, 3)[3]).toBe(1);
  },
  addColormodifier({ api, world, run, terrain }) {
    const [, green] = terrain.colors.values;
    api.addColormodifier(3, 0, 0, 0.2, 1, 0.5, 0);
    world.step();
    expect([...terrain.colors.values.subarray(17, 19)]).toEqual([green, 255]);
    run(1);
    expect(terrain.colors.values[18]).toBe(51);
  },
  animator({ api, run }) {
    const values = [];
    api.animator(2, 1.5, 1, 10, 20, c.animatorStop, (value) => values.push(value));
    run(2);
    expect(values[0]).toBeCloseTo(12.51, 6);
    expect(values.at(-1)).toBe(20);
    // It is silent once it has stopped.
    expect(Math.abs(values.length - 750)).toBeLessThanOrEqual(1);
  },
  setOnoff({ api, run, ball, terrain, attempt }) {
    const made = [
      api.newMrBlack(13, 10),
      api.animator(1, 0, 1, 0, 1, c.animatorStop, false),
      api.addCyclicPlatform(3, 3, 3, 3, 0, 3, 2, 1),
      api.addCactus(10, 10, 0.3),
    ];
    for (const object of made) api.setOnoff(object, false);
    const state = () => [
      ball(made[0]).x < 13.5,
      api.animatorValue(made[1]) > 0,
      terrain.heightAt(3.5, 3.5) > 0,
      attempt.outcome === 'died',
    ];
    run(0.2);
    expect(state()).toEqual([false, false, false, false]);
    for (const object of made) api.setOnoff(object, true);
    run(0.2);
    expect(state()).toEqual([true, true, true, true]);
  },
  animatorValue({ api, run }) {
    const animator = api.animator(1, 0, 1, 2, 6, c.animatorRemove, false);
    run(0.25);
    expect(api.animatorValue(animator)).toBeCloseTo(3, 6);
    run(1);
    expect(api.animatorValue(animator)).toBe(6);
  },
  setAnimatorDirection({ api, run }) {
    const callback = vi.fn();
    const animator = api.animator(1, 0.5, 0, 0, 1, c.animatorStop, callback);
    run(0.1);
    expect(callback).not.toHaveBeenCalled();
    api.setAnimatorDirection(animator, -2);
    run(0.1);
    expect(callback.mock.lastCall[0]).toBeCloseTo(0.3, 6);
  },
  setAnimatorPosition({ api }) {
    const animator = api.animator(4, 0, 0, 0, 100, c.animatorStop, false);
    expect([1, 4, 5].map((to) => api.animatorValue(api.setAnimatorPosition(animator, to)))).toEqual(
      [25, 100, 25],
    );
  },
  trigger(rig) {
    const callback = vi.fn();
    rig.api.trigger(15, 10, 1, callback);
    visit(rig, 13.9, 14.1, 15, 16.1, 15);
    expect(callback).toHaveBeenCalledTimes(3);
  },
  triggerOnce(rig) {
    const callback = vi.fn();
    rig.api.triggerOnce(15, 10, 1, callback);
    visit(rig, 13.9, 14.1, 15, 16.1, 15);
    expect(callback).toHaveBeenCalledTimes(1);
  },
  smartTrigger(rig) {
    const calls = [];
    rig.api.smartTrigger(
      15,
      10,
      1,
      () => calls.push('in'),
      () => calls.push('out'),
    );
    rig.api.smartTrigger(15, 10, 1, false, false);
    visit(rig, 13.9, 14.1, 15, 16.1, 17, 15);
    expect(calls).toEqual(['in', 'out', 'in']);
  },
  onEvent({ api, player, world, run }) {
    const [died, spawned, ticked] = [vi.fn(), vi.fn(), vi.fn()];
    api.onEvent(c.death, player, died);
    api.onEvent(c.spawn, player, spawned);
    api.onEvent(c.tick, player, ticked);
    world.step(3);
    api.onEvent(c.tick, player, false);
    world.setInput('giveUp', true);
    run(1.5);
    expect(died.mock.calls).toEqual([[player, false]]);
    expect([spawned.mock.calls.length, ticked.mock.calls.length]).toEqual([2, 3]);
  },
  getEventCallback({ api, player }) {
    const callback = vi.fn();
    api.onEvent(c.death, player, callback);
    expect(api.getEventCallback(c.death, player)).toBe(callback);
    expect(api.getEventCallback(c.spawn, player)).toBe(false);
  },
});

test.for([
  ['animator1Stop', 1, 1, true],
  ['animator1Bounce', 1, 0.75, true],
  ['animator1Wrap', 1, 0.25, true],
  ['animator1Remove', 1, 1, false],
  ['animator0Stop', -1, 0, true],
  ['animator0Bounce', -1, 0.25, true],
  ['animator0Wrap', -1, 0.75, true],
  ['animator0Remove', -1, 0, false],
  ['animator0Stop', 1, 1.25, true],
])('an animator with %s that moves by %d comes to %d', async ([end, direction, value, stays]) => {
  const { api, run, world } = await flat();
  const animator = api.animator(1, 0.5, direction, 0, 1, c[end], false);
  run(0.75);
  expect(api.animatorValue(animator)).toBeCloseTo(value, 6);
  expect(world.isAlive(animator)).toBe(stays);
});
