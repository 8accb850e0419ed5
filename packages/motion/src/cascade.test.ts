import { expect, test } from 'vitest';
import { createWorld } from 'tickwork';
import {
  animator,
  booleanCascade,
  Cascade,
  functionCascade,
  motion,
  numberCascade,
} from './index.ts';

function family(fallback = 40) {
  const world = createWorld({ tickRate: 1, plugins: [motion] });
  const root = numberCascade(world, fallback);
  const child = root.child();
  const leaf = child.child();
  return { world, root, child, leaf, values: () => [root, child, leaf].map((each) => each.get()) };
}

test('the nearest value is inherited, live', () => {
  const { root, child, leaf, values } = family();
  expect(values()).toEqual([40, 40, 40]);
  child.set(0);
  root.set(7);
  expect(values()).toEqual([7, 0, 0]);
  expect([child.rawget(), leaf.rawget()]).toEqual([0, undefined]);
  child.set('wide');
  expect(values()).toEqual([7, 7, 7]);
});

test('a function as the fallback is asked afresh, and hides nothing', () => {
  let speed = 1;
  const { leaf, values } = family(() => speed);
  leaf.set(9);
  speed = 2;
  expect(values()).toEqual([2, 2, 9]);
});

test('freezing keeps what is inherited, not what was set', () => {
  const { root, child, values } = family();
  child.set(1);
  child.freeze();
  root.set(2);
  expect(values()).toEqual([2, 40, 40]);
});

test('a definition hides values below it, and only a nearer one wins', () => {
  const { root, child, leaf, values } = family();
  leaf.set(3);
  root.define((asked, more = 0) => 100 + (asked.rawget() ?? 0) + more);
  expect([...values(), leaf.get(5)]).toEqual([100, 100, 103, 108]);
  child.define(() => 6);
  expect(values()).toEqual([100, 6, 6]);
  root.define();
  child.define();
  expect(values()).toEqual([40, 40, 3]);
});

test('booleans and functions cascade too', () => {
  const world = createWorld();
  const flag = booleanCascade(world, true).child();
  flag.set(false);
  expect(flag.get()).toBe(false);
  flag.set(0);
  expect(flag.get()).toBe(true);

  const root = functionCascade(world, Math.abs);
  const child = root.child();
  expect(child.get()).toBe(Math.abs);
  root.set(Math.sign);
  child.freeze();
  root.set();
  expect([root.get(), child.get(), root.rawget()]).toEqual([Math.abs, Math.sign, undefined]);
  expect(() => flag.follow(animator(world, { manual: true }))).toThrow('only of numbers');
});

test('a slider drives a value and all that inherit it, and a rewind undoes everything', () => {
  const { world, root, child, values } = family();
  const snapshot = world.snapshot();
  child.follow(animator(world, { length: 4, to: 8 }), { mode: 'add' });
  world.step(2);
  expect(values()).toEqual([40, 44, 44]);
  root.define(() => 1);
  world.restore(snapshot);
  expect(values()).toEqual([40, 40, 40]);
});

test('an orphan has the fallback, and a circle of parents does not hang', () => {
  const { world, root, child, leaf } = family();
  root.set(1);
  root.destroy();
  expect(leaf.get()).toBe(40);
  world.set(child.entity, Cascade, { parent: leaf.entity });
  expect(() => leaf.get()).toThrow('its own parent');
});
