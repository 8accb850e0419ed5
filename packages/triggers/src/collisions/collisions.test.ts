import { describe, expect, test } from 'vitest';
import { inGroups, Transform } from 'tickwork/scene';
import {
  Action,
  Avatar,
  collision,
  CollisionBlock,
  collisionState,
  instantCollision,
  move,
  spawn,
  stop,
  toggle,
} from '../index.ts';
import { createLogicRig } from '../testing/logic-rig.ts';

function createBlockRig() {
  const rig = createLogicRig();
  const { world } = rig;
  return {
    ...rig,
    block: (values, transform, ...groups) =>
      world.spawn(CollisionBlock(values), Transform(transform), inGroups(world, ...groups)),
    /** Puts player 1 at each x for a tick, and gives the groups spawned in each. */
    visit: (...xs) => xs.map((x) => (rig.walkTo(x), world.step(), rig.spawned())),
  };
}

const watch = (values) => collision({ activate: true, ...values });

describe('collision', () => {
  test('a moving block of the frozen level meets and leaves another, if one is dynamic', () => {
    const { world, block, fire, log } = createBlockRig();
    block({ id: 1, dynamic: true }, { y: 500 }, 20);
    block({ id: 3 }, { y: 500 }, 20);
    block({ id: 2 }, { x: 100.5, y: 500 });
    world.freeze();
    fire(
      watch({ blockA: 2, blockB: 1, group: 1 }),
      watch({ blockA: 1, blockB: 2, group: 2, onExit: true }),
      watch({ blockA: 3, blockB: 2, group: 3 }),
      move({ group: 20, x: 200, duration: 2 }),
    );
    world.step(200);
    expect(log).toEqual([
      ['1', 71],
      ['2', 131],
    ]);
  });

  test('blocks that share a number count as one, and switching one off is an exit', () => {
    const { block, fire, visit, spawned, world } = createBlockRig();
    for (const x of [100, 140]) block({ id: 1 }, { x }, 20);
    fire(
      watch({ player1: true, blockB: 1, group: 1 }),
      watch({ player1: true, blockB: 1, group: 2, onExit: true }),
    );
    expect(visit(69, 70, 120, 170, 171, 100)).toEqual([[], [1], [], [], [2], [1]]);
    fire(toggle({ group: 20 }));
    world.step();
    expect(spawned()).toEqual([2]);
  });

  test('a turned block is tested by its edges, not its bounds', () => {
    const { block, fire, world, walkTo, spawned } = createBlockRig();
    block({ id: 1 }, { x: 100, y: 100, rotation: 45 });
    fire(watch({ player1: true, blockB: 1, group: 1 }));
    // The player's corner reaches the edge at 15 + 15 / sqrt(2) = 25.6 along each axis.
    const answers = [74, 75].map((at) => (walkTo(at, at), world.step(), spawned()));
    expect(answers).toEqual([[], [1]]);
  });

  test('players are told apart, and can meet each other', () => {
    const { world, block, fire, visit } = createBlockRig();
    block({ id: 1 }, { x: 100 });
    const second = world.spawn(Transform({ x: 300 }), Avatar({ player: 2 }));
    fire(
      watch({ player2: true, blockB: 1, group: 1 }),
      watch({ player1: true, player2: true, blockB: 1, group: 2 }),
      watch({ betweenPlayers: true, group: 3 }),
    );
    expect(visit(100, 300)).toEqual([[2], [3]]);
    world.set(second, Transform, { x: 100 });
    expect(visit(0)).toEqual([[1, 2]]);
  });

  test('an overlap from before it fired is no meeting; one stop undoes any number of firings', () => {
    const { world, block, inGroup, fire, visit } = createBlockRig();

    block({ id: 1 }, {});
    inGroup(20, watch({ player1: true, blockB: 1, group: 1 }));
    fire(spawn({ group: 20 }));
    const waiting = world.countOf(Action);
    fire(spawn({ group: 20 }));
    expect([waiting, world.countOf(Action)]).toEqual([1, 1]);
    expect(visit(0, 100, 0, 100)).toEqual([[], [], [1], []]);
    fire(stop({ target: 20 }));
    expect(visit(0)).toEqual([[]]);
  });

  test('a restore brings back what was touching', () => {
    const { world, block, fire, visit } = createBlockRig();
    block({ id: 1 }, { x: 100 });
    fire(
      watch({ player1: true, blockB: 1, group: 1 }),
      watch({ player1: true, blockB: 1, group: 2, onExit: true }),
    );
    visit(100);
    const inside = world.snapshot();
    visit(0);
    world.restore(inside);
    expect(visit(100, 0)).toEqual([[], [2]]);
  });
});

test('instantCollision spawns by whether the blocks overlap', () => {
  const { block, fire, spawned } = createBlockRig();
  block({ id: 1 }, {});
  block({ id: 2, dynamic: true }, { x: 40, scaleX: 0.8 });
  block({ id: 3 }, { x: 60 });
  const ask = (values) => (
    fire(instantCollision({ ifTrue: 1, ifFalse: 2, ...values })),
    spawned()[0]
  );
  expect(ask({ player1: true, blockB: 1 })).toBe(1);
  expect(ask({ player2: true, blockB: 1 })).toBe(2);
  expect(ask({ blockA: 1, blockB: 2 })).toBe(2);
  expect(ask({ blockA: 3, blockB: 2 })).toBe(1);
});

test('collisionState spawns on each entry and exit', () => {
  const { place, visit } = createBlockRig();
  place(collisionState({ onEnter: 1, onExit: 2 }), { x: 100 });
  expect(visit(0, 100, 110, 200, 100, 0, 0)).toEqual([[], [1], [], [2], [1], [2], []]);
});
