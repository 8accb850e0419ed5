import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { Screen } from '../index.ts';
import { nameOf, play, withStone } from '../testing/rig.ts';

const inSpace = (build) => play((level) => (level.fillFloor('fl-space'), build(level)));

test('a wall of many stones reflects like one flat face, even at a seam', () => {
  fc.assert(
    fc.property(
      fc.double({ min: -0.1, max: 0.1, noNaN: true }),
      fc.integer({ min: -3, max: 3 }),
      (offset, vy) => {
        const game = inSpace((level) => level.drawStones('st-rock1', [5, 0], [0, 1], 9));
        game.marble.warp(4.65, 4 + offset);
        game.marble.setVelocity(5, vy);
        game.wait(0.1);
        expect([game.marble.vx, game.marble.vy + 0]).toEqual([-5, vy]);
      },
    ),
    { numRuns: 30 },
  );
});

test('a rounded corner turns a marble aside, and keeps its speed', () => {
  const game = inSpace((level) => level.setStone('st-rock1', 5, 4));
  game.marble.warp(4.2, 3.8);
  game.marble.setVelocity(5, 0);
  game.wait(0.3);
  expect(game.marble.vy).toBeLessThan(-4);
  expect(game.marble.speed).toBeCloseTo(5, 9);
});

test('nothing gets through a wall or out of the world, however hard it is driven', () => {
  const game = play((level) => {
    level.drawStones('st-rock1', [5, 0], [0, 1], 9);
    level.setStones(
      'st-actorimpulse',
      [
        [2, 3],
        [3, 6],
      ],
      { force: 1e9 },
    );
    for (const y of [4.5, 5.5, 7.5]) level.setActor('ac-whiteball-small', 1.5, y);
  });
  for (let tick = 0; tick < 1000; tick++) {
    game.world.setInput('mouseX', 1e300 * Math.sin(tick / 7));
    game.world.setInput('mouseY', 5000 * Math.cos(tick / 3));
    game.world.step();
    const isLoose = ({ x, y, speed }) =>
      x >= 0 && x < 5 && y >= 0 && y < 9 && speed < 500 && !game.stone(x, y);
    if (!game.board.actors.every(isLoose)) break;
  }
  expect(game.world.tick).toBe(1030);
});

test('one hit pushes a block once, whatever the speed, the aim and the force behind it', () => {
  const hit = fc.record({
    speed: fc.integer({ min: 5, max: 70 }),
    y: fc.integer({ min: 7, max: 93 }),
    mouse: fc.integer({ min: 0, max: 8 }),
  });
  fc.assert(
    fc.property(hit, ({ speed, y, mouse }) => {
      const game = withStone('st-wood');
      game.marble.warp(4.6, 4 + y / 100);
      game.marble.setVelocity(speed, 0);
      game.world.setInput('mouseX', mouse);
      game.world.step(6);
      expect([game.board.players.moves, nameOf(game.stone(6, 4))]).toEqual([1, 'st-wood']);
    }),
    { numRuns: 40 },
  );
});

test('a hit on the seam of two blocks pushes one', () => {
  const game = play((level) =>
    level.setStones('st-wood', [
      [5, 3],
      [5, 4],
    ]),
  );
  game.marble.warp(4.5, 4);
  game.marble.setVelocity(8, 0);
  game.wait(0.1);
  expect(game.board.players.moves).toBe(1);
});

test('a small ball does not hang on the corner between two gradients', () => {
  // The first slope aims it exactly at the stone's corner, where the forces would balance.
  const game = play((level) => {
    level.fillFloor('fl-gradient', 2, 2, 3, 3, { type: 5 });
    level.fillFloor('fl-gradient', 4, 2, 3, 2, { type: 3 });
    level.fillFloor('fl-gradient', 2, 4, 2, 3, { type: 1 });
    level.setStone('st-rock1', 4, 4);
    level.setActor('ac-whiteball-small', 3.85, 3.85);
  });
  game.wait(4);
  const ball = game.board.actors[1];
  expect(Math.max(ball.x, ball.y)).toBeGreaterThan(6);
});

test('a small ball that a slope presses to a wall rolls on past its seams', () => {
  const game = play((level) => {
    level.fillFloor('fl-gradient', 2, 4, 7, 1, { type: 3, force: 2, force_y: 40 });
    level.drawStones('st-rock1', [0, 5], [1, 0], 12);
    level.setActor('ac-whiteball-small', 2.9, 4.79);
  });
  game.wait(15);
  expect(game.board.actors[1].x).toBeGreaterThan(9);
});

test('a rubber band pulls beyond its length, pushes within its minimum, and goes with its stone', () => {
  const pullAt = (x, removed) => {
    const game = inSpace((level) => level.setStone('st-rock1', 8, 4));
    game.level.addRubberBand(game.marble, game.stone(8, 4), 10, 3, 2);
    if (removed) game.level.killStone(8, 4);
    game.visit(x, 4);
    return game.marble.vx * 100;
  };
  expect([pullAt(3), pullAt(6), pullAt(7), pullAt(3, true)]).toEqual([
    expect.closeTo(20, 1),
    0,
    expect.closeTo(-10, 1),
    0,
  ]);
});

test('a band between two actors pulls both', () => {
  const game = inSpace((level) => level.setActor('ac-whiteball', 6.5, 1.5));
  const white = game.board.actors[1];
  game.level.addRubberBand(game.marble, white);
  game.wait(0.1);
  expect(game.marble.vx).toBeGreaterThan(2);
  expect(white.vx).toBe(-game.marble.vx);
});

test('the screen follows the marble screen by screen', () => {
  const game = play(
    (level) => (level.createWorld(58, 25), level.setActor('ac-blackball', 1.5, 1.5)),
  );
  const screenAt = (x, y) => {
    game.marble.warp(x, y);
    game.world.step();
    const { left, top } = game.world.resource(Screen);
    return [left, top];
  };
  expect([
    screenAt(19.4, 12.4),
    screenAt(19.6, 12.4),
    screenAt(57, 24),
    screenAt(19.4, 24),
  ]).toEqual([
    [0, 0],
    [19, 0],
    [38, 12],
    [0, 12],
  ]);
});
