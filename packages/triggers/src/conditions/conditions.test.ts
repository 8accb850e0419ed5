import { describe, expect, test } from 'vitest';
import { plugin, system } from 'tickwork';
import { Transform } from 'tickwork/scene';
import {
  Avatar,
  AvatarDied,
  Happening,
  isSecondButtonTaken,
  onDeath,
  onEvent,
  playerTouch,
  stop,
  touch,
  TriggerRules,
} from '../index.ts';
import { createLogicRig } from '../testing/logic-rig.ts';

describe('touch', () => {
  test.each([
    [{}, [false, false, true, true], 1],
    [{ mode: 'on' }, [true, true, true, true], 2],
    [{ mode: 'off' }, [false, false, false, false], 0],
    [{ hold: true }, [false, true, false, true], 2],
    [{ hold: true, mode: 'on' }, [true, false, true, false], 2],
    [{ hold: true, mode: 'off' }, [false, true, false, true], 2],
  ])('%j over two presses and releases', (values, states, spawns) => {
    const { fire, button, groups, spawned } = createLogicRig();
    fire(touch({ group: 1, ...values }));
    expect([1, 0, 1, 0].map((down) => (button(down), groups.isEnabled(1)))).toEqual(states);
    expect(spawned()).toHaveLength(spawns);
  });

  test('a tap within one tick is a press and then a release', () => {
    const { world, fire, button, groups, spawned } = createLogicRig();
    fire(touch({ group: 1, hold: true, mode: 'on' }));
    world.setInput('jump', true);
    button(false);
    expect([spawned(), groups.isEnabled(1)]).toEqual([[1], false]);
  });

  test('tells the players apart, and a dual one takes the second button until it is paused', () => {
    const { world, place, fire, button, spawned } = createLogicRig();
    world.resource(TriggerRules).secondButton = 'jump2';
    world.spawn(Transform, Avatar({ player: 2, action: 'jump' }));
    place(touch({ group: 4, mode: 'on', dual: true }), { groups: [20] });
    fire(...[0, 1, 2].map((player) => touch({ group: player + 1, mode: 'on', player })));
    button(true);
    expect(spawned()).toEqual([1, 2]);
    button(true, 'jump2');
    expect([spawned(), isSecondButtonTaken(world)]).toEqual([[1, 3, 4], true]);
    fire(stop({ target: 20, mode: 'pause' }));
    expect(isSecondButtonTaken(world)).toBe(false);
  });
});

describe('playerTouch', () => {
  test.each([
    [{ activate: true }, [1, 1], true],
    [{ activate: true, once: true }, [1], true],
    [{ spawnOnly: true }, [1, 1], true],
    [{}, [], false],
  ])('%j answers presses made inside', (values, spawns, enabled) => {
    const { world, place, walkTo, button, groups, spawned } = createLogicRig();
    place(playerTouch({ group: 1, ...values }), { x: 100 });
    for (const x of [0, 100, 100, 200]) {
      walkTo(x);
      world.step();
      [true, true, false].forEach((down) => button(down));
    }
    expect([spawned(), groups.isEnabled(1)]).toEqual([spawns, enabled]);
  });

  test.each([
    [false, [1], 'spent'],
    [true, [], 'claimed'],
  ])('with claim %s, a press held from outside spawns %j', (claim, spawns, press) => {
    const { world, player, place, walkTo, button, spawned } = createLogicRig();
    place(playerTouch({ group: 1, activate: true, claim }), { x: 100 });
    button(true);
    walkTo(100);
    world.step(3);
    expect(spawned()).toEqual(spawns);
    button(false);
    button(true);
    expect([spawned(), world.get(player, Avatar).press]).toEqual([[1], press]);
  });

  test('a press works one block', () => {
    const { world, place, button, spawned } = createLogicRig();
    for (const group of [1, 2]) place(playerTouch({ group, activate: true, once: true }));
    world.step();
    expect([1, 0, 1].map((down) => (button(down), spawned()))).toEqual([[1], [], [2]]);
  });
});

describe('onEvent', () => {
  test('matches name, material and player', () => {
    const { world, fire, spawned } = createLogicRig();
    fire(
      onEvent({ names: ['jump', 'land'], group: 1 }),
      onEvent({ names: ['land'], material: 7, group: 2 }),
      onEvent({ names: ['land'], player: 2, group: 3 }),
    );
    const answer = (values) => (world.emit(Happening, values), world.step(3), spawned());
    expect(answer({ name: 'jump' })).toEqual([1]);
    expect(answer({ name: 'swim' })).toEqual([]);
    expect(answer({ name: 'land' })).toEqual([1]);
    expect(answer({ name: 'land', material: 7 })).toEqual([2]);
    expect(answer({ name: 'land', player: 2 })).toEqual([1, 3]);
  });

  test.each([
    ['input', [3, 4]],
    ['physics', [3, 4]],
    ['end', [4, 5]],
  ])(
    'happenings of ticks 3 and 4 in stage %s are answered once each, in ticks %j',
    (stage, ticks) => {
      const run = ({ world }) =>
        [3, 4].includes(world.tick) && world.emit(Happening, { name: 'jump' });
      const game = plugin('game', { systems: [system('report', { stage, run })] });
      const { world, fire, log } = createLogicRig({ plugins: [game] });
      fire(onEvent({ names: ['jump'], group: 1 }));
      world.step(10);
      expect(log.map(([, tick]) => tick)).toEqual(ticks);
    },
  );
});

test('onDeath switches its group when a player dies, unless it was stopped', () => {
  const { world, place, fire, groups, spawned } = createLogicRig();
  place(onDeath({ group: 3, activate: true }), { x: -2e6, groups: [20] });
  fire(onDeath({ group: 1, activate: true }), onDeath({ group: 2 }), stop({ target: 20 }));
  expect([spawned(), groups.isEnabled(2)]).toEqual([[], true]);
  world.emit(AvatarDied);
  world.step(3);
  expect([spawned(), groups.isEnabled(2)]).toEqual([[1], false]);
});
