import { expect, test } from 'vitest';
import { noEntity } from 'tickwork';
import { EffectRange, screenEffects, Transform } from 'tickwork/scene';
import {
  chromatic,
  invertColor,
  lensCircle,
  motionBlur,
  sepia,
  shader,
  shockWave,
  stop,
} from '../index.ts';
import { createRig, near } from '../testing/rig.ts';

function setUp() {
  const rig = createRig();
  return { ...rig, state: (name) => rig.world.resource(screenEffects[name]) };
}

test('a setting fades along its curve, rewinds, and is taken over by a later trigger', () => {
  const { world, fire, state } = setUp();
  fire(sepia({ amount: 1, duration: 1, easing: 'easeIn' }));
  const start = world.snapshot();
  world.step(49);
  expect(state('sepia').amount).toBeCloseTo(0.25);
  world.restore(start);
  expect(state('sepia').amount).toBeCloseTo(0);
  fire(sepia({ amount: 0.5 }));
  world.step(200);
  expect(state('sepia').amount).toBe(0.5);
});

test('an axis that is kept goes on with its own fade, until it is stopped', () => {
  const { world, place, fire, state } = setUp();
  place(chromatic({ x: 10, y: 10, duration: 1 }), { groups: [1] });
  world.step();
  fire(chromatic({ y: 2, keepX: true }));
  world.step(48);
  fire(stop({ target: 1 }));
  world.step(50);
  expect(state('chromatic')).toMatchObject(near({ x: 5, y: 2 }));
});

test("an inversion's colours fade only if asked to", () => {
  const { world, fire, state } = setUp();
  fire(invertColor({ amount: 1, red: 0, duration: 1 }));
  world.step(49);
  expect(state('invertColor')).toMatchObject(near({ amount: 0.5, red: 0 }));
  fire(invertColor({ red: 1, duration: 1, fadeRgb: true }));
  world.step(49);
  expect(state('invertColor').red).toBeCloseTo(0.5);
});

test('a shock wave waits, sets out from its target, changes speed and ends', () => {
  const { world, fire, object, state } = setUp();
  object({ x: 70, y: 20 }, 3);
  fire(shockWave({ center: 3, delay: 0.505, speed: 2 }));
  world.step(99);
  expect(state('shockWave')).toMatchObject({ pinned: true, ...near({ pinX: 70, travelled: 1 }) });
  fire(shockWave({ animate: true, speed: 1 }));
  world.step(99);
  expect(state('shockWave').travelled).toBeCloseTo(2);
  world.step(500);
  expect(state('shockWave').travelled).toBe(0);
});

test("motion blur follows its target's speed", () => {
  const { world, player, fire, state } = setUp();
  fire(motionBlur({ x: 1, targetPlayer: 1 }));
  for (let tick = 1; tick <= 20; tick++) {
    world.set(player, Transform, { x: tick * 6 });
    world.step();
  }
  expect(state('motionBlur')).toMatchObject(near({ paceX: 2, paceY: 0 }));
});

test('the shader trigger sets the range, and can end everything', () => {
  const { world, player, fire, state } = setUp();
  fire(
    sepia({ amount: 1, duration: 1 }),
    lensCircle({ strength: 1, targetPlayer: 1 }),
    shockWave({}),
  );
  expect(state('lensCircle').target).toBe(player);
  fire(shader({ lowestLayer: 2, disableAll: true }));
  world.step(10);
  expect(world.resource(EffectRange).lowestLayer).toBe(2);
  expect([state('sepia').amount, state('shockWave').travelled]).toEqual([0, 0]);
  expect(state('lensCircle')).toMatchObject({ strength: 0, target: noEntity });
});

test('what the effects show never reaches the hash', () => {
  const hashes = [0, 1].map((amount) => {
    const { world, fire, state } = setUp();
    state('sepia').amount = amount;
    fire(sepia({ amount: 1, duration: 1 }));
    world.step(10);
    return world.hash();
  });
  expect(hashes[0]).toBe(hashes[1]);
});
