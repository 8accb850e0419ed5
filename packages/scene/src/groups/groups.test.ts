import { describe, expect, test } from 'vitest';
import { createWorld, plugin, system } from 'tickwork';
import {
  Groups,
  inGroups,
  Interpolated,
  moveGroup,
  Pose,
  Poses,
  rotateGroup,
  scaleGroup,
  scene,
  Transform,
} from '../index.ts';

function setUp(...plugins) {
  const world = createWorld({ plugins: [scene, ...plugins] });
  const place = (values, ...groups) =>
    world.idOf(world.spawn(Transform(values), inGroups(world, ...groups)));
  const poseOf = (id) => world.service(Poses).read(id, new Pose());
  return { world, groups: world.service(Groups), place, poseOf };
}

const near = (values) =>
  Object.fromEntries(Object.entries(values).map(([k, v]) => [k, expect.closeTo(v, 9)]));

describe('membership', () => {
  test('the same groups in any order share a set', () => {
    const { groups, place } = setUp();
    expect(groups.setOf(place({}, 2, 1))).toBe(groups.setOf(place({}, 1, 2, 2, 0)));
  });

  test('members include those spawned after the freeze, until a restore', () => {
    const { world, groups, place } = setUp();
    const frozen = place({}, 1, 2);
    world.freeze();
    const start = world.snapshot();
    const loose = place({}, 1, 3);
    expect(groups.membersOf(1)).toEqual([frozen, loose]);
    world.restore(start);
    expect([groups.membersOf(1), groups.setsWith(3)]).toEqual([[frozen], []]);
  });

  test('the anchor is the parent, or else the only member', () => {
    const { groups, place } = setUp();
    const [first, second] = [place({}, 1, 2), place({}, 1)];
    expect([groups.anchorOf(1), groups.anchorOf(2), groups.anchorOf(3)]).toEqual([0, first, 0]);
    groups.setParent(1, second);
    expect(groups.anchorOf(1)).toBe(second);
  });

  test('an entity is off while any of its groups is, however often each was switched', () => {
    const { groups, place } = setUp();
    const id = place({}, 1, 2);
    for (const group of [1, 1, 2]) groups.setEnabled(group, false);
    groups.setEnabled(1, true);
    expect([groups.isActive(id), groups.isActive(place({}, 2, 3))]).toEqual([false, false]);
    groups.setEnabled(2, true);
    expect(groups.isActive(id)).toBe(true);
  });
});

describe('movement', () => {
  test('stacks across groups, in the order it happened', () => {
    const { world, place, poseOf } = setUp();
    const [both, second] = [place({ x: 10 }, 1, 2), place({ x: 10 }, 2)];
    moveGroup(world, 1, 20, 0);
    rotateGroup(world, 2, 90, { center: { x: 0, y: 0 } });
    moveGroup(world, 1, 5, 0);
    expect(poseOf(both)).toMatchObject(near({ x: 5, y: -30, rotation: 90, a: 0, b: -1 }));
    expect(poseOf(second)).toMatchObject(near({ x: 0, y: -10 }));
  });

  test('without a centre entities turn in place, and positionOnly keeps them upright', () => {
    const { world, place, poseOf } = setUp();
    const [spun, carried] = [place({ x: 10 }, 1), place({ x: 10 }, 2)];
    rotateGroup(world, 1, 180);
    rotateGroup(world, 2, 180, { center: { x: 0, y: 0 }, positionOnly: true });
    expect(poseOf(spun)).toMatchObject(near({ x: 10, a: -1 }));
    expect(poseOf(carried)).toMatchObject(near({ x: -10, a: 1, rotation: 0 }));
  });

  test('scaling follows the given axes', () => {
    const { world, place, poseOf } = setUp();
    const id = place({ x: 11, y: -10 }, 1);
    scaleGroup(world, 1, 3, 1, { center: { x: 1, y: 0 }, axes: 45 });
    expect(poseOf(id)).toMatchObject(near({ x: 31, y: -30 }));
  });

  test('a displacement is in level axes, and later turns carry it along', () => {
    const { world, place, poseOf } = setUp();
    const id = place({}, 1);
    const center = { x: 0, y: 0 };
    rotateGroup(world, 1, 90, { center });
    world.service(Poses).displace(id, 10, 0);
    expect(poseOf(id)).toMatchObject(near({ x: 10, y: 0 }));
    rotateGroup(world, 1, 90, { center });
    expect(poseOf(id)).toMatchObject(near({ x: 0, y: -10 }));
  });

  test('frames blend the last tick only, and turn the short way round', () => {
    const push = system('push', {
      stage: 'motion',
      query: [Interpolated],
      run({ world, entities }) {
        if (world.tick > 0) return;
        moveGroup(world, 1, 8, 0);
        world.set(entities[0], Transform, { y: 4, rotation: 10 });
      },
    });
    const { world, place } = setUp(plugin('test', { systems: [push] }));
    const id = place({ rotation: 350 }, 1);
    world.add(id, Interpolated);
    const blended = () => world.service(Poses).readBlended(id, new Pose(), 0.25);
    world.step();
    expect(blended()).toMatchObject(near({ x: 2, y: 1, rotation: -5 }));
    world.step();
    expect(blended()).toMatchObject(near({ x: 8, y: 4, rotation: 10 }));
  });
});
