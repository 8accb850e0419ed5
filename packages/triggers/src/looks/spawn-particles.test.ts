import { expect, test } from 'vitest';
import { Burst, Emitter } from 'tickwork/scene';
import { collectable, spawnParticles } from '../index.ts';
import { createRig } from '../testing/rig.ts';

function setUp() {
  const rig = createRig();
  const bursts = [];
  rig.world.on(Burst, (burst) => bursts.push(burst));
  rig.world.add(rig.object({ x: 510, y: 500, rotation: 5, scaleX: 3 }, 1), Emitter);
  rig.object({ x: 100, y: 50, rotation: 90 }, 2);
  return { ...rig, bursts };
}

test('bursts at the target, offset, turned and scaled', () => {
  const { fire, bursts } = setUp();
  fire(spawnParticles({ group: 1, at: 2, x: 7, rotation: 10, matchRotation: true, scale: 2 }));
  expect(bursts).toMatchObject([{ x: 107, y: 50, rotation: 105, scaleX: 6, scaleY: 2 }]);
});

test('emitters keep their places round their parent', () => {
  const { fire, groups, object, bursts } = setUp();
  groups.setParent(1, object({ x: 500, y: 500 }, 1));
  fire(spawnParticles({ group: 1, at: 2, rotation: 90, scale: 2 }));
  expect(bursts).toMatchObject([{ x: 100, y: 30 }]);
});

test('spreads stay within bounds, and a missing target gives nothing', () => {
  const { fire, bursts } = setUp();
  fire(
    spawnParticles({ group: 1, at: 9 }),
    ...Array(50).fill(spawnParticles({ group: 1, at: 2, spreadY: 10 })),
  );
  expect(new Set(bursts.map(({ y }) => y)).size).toBe(50);
  expect(bursts.filter(({ y }) => Math.abs(y - 50) > 10)).toEqual([]);
});

test('a collectable sets off its particles where it was', () => {
  const { world, place, bursts } = setUp();
  place(collectable({ particles: 1 }), { x: 4, y: 6 });
  world.step();
  expect(bursts).toMatchObject([{ x: 4, y: 6 }]);
});
