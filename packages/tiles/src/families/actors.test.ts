import { expect, test } from 'vitest';
import { livesOf } from '../index.ts';
import { nameOf, play } from '../testing/rig.ts';

function withActor(kind, attributes) {
  const game = play((level) => level.setActor(kind, 8.5, 4.5, attributes));
  return { game, actor: game.board.actors[1] };
}

test('marble: comes back at its start for each extra life, and then the attempt is lost', () => {
  const game = play(undefined, { extraLives: 1 });
  game.visit(5, 4);
  game.marble.send('shatter');
  game.wait(2.2);
  expect([game.marble.x, game.marble.state, livesOf(game.board, 0), game.outcome]).toEqual([
    1.5,
    'idle',
    0,
    'running',
  ]);
  game.press('giveUp');
  game.wait(0.4);
  expect(game.outcome).toBe('died');
});

test('marble: without conserveLevel, the first loss ends the attempt', () => {
  const game = play(undefined, { extraLives: 2, conserveLevel: false });
  game.marble.send('shatter');
  game.wait(0.4);
  expect(game.outcome).toBe('died');
});

test('marble: when one is lost, a yin-yang hands over to the other, unless it was essential', () => {
  const lose = (essential) => {
    const game = play((level) => level.setActor('ac-whiteball', 8.5, 4.5), { twoPlayerGame: true });
    game.marble.set({ essential });
    game.marble.send('shatter');
    game.wait(0.4);
    return [game.outcome, game.board.players.current];
  };
  expect(lose(0)).toEqual(['running', 1]);
  expect(lose(1)[0]).toBe('died');
});

test('smallBall: the level is won once each has rested a second in a hollow of its own', () => {
  const game = play((level) => {
    level.drawItems('it-hollow', [4, 4], [2, 0], 3);
    level.setItem('it-tinyhollow', 4, 7, { essential: true });
    level.setActor('ac-whiteball-small', 4.5, 4.5);
    level.setActor('ac-whiteball-small', 6.5, 4.5);
  });
  game.wait(3);
  expect(game.outcome).toBe('running');
  game.visit(4, 7, game.board.actors[1]);
  game.wait(0.9);
  expect(game.outcome).toBe('running');
  game.wait(0.2);
  expect(game.outcome).toBe('finished');
});

test('killerBall: follows the steering twice as keenly, and shatters a marble', () => {
  const { game, actor } = withActor('ac-killerball');
  game.world.setInput('mouseX', -1);
  game.world.step();
  expect(actor.vx / game.marble.vx).toBeCloseTo(2 / 0.7, 1);
  actor.warp(2.1, 1.5);
  game.wait(0.3);
  expect(game.marble.state).toBe('breaking');
});

test('rotor: hunts a marble in range, and goes home from one that it cannot see', () => {
  const { game, actor } = withActor('ac-rotor');
  game.wait(1);
  expect(actor.x).toBe(8.5);
  game.visit(5, 4);
  game.wait(0.5);
  expect(actor.x).toBeLessThan(8);
  game.marble.send('invisibility');
  game.wait(6);
  expect(actor.x).toBeCloseTo(8.5, 0);
  game.wait(5);
  expect(game.outcome).toBe('died');
});

test('horse: goes round its stops', () => {
  const { game, actor } = withActor('ac-horse', { target1: '8 7', target2: '8 2', force: 3 });
  const rows = [];
  for (let i = 0; i < 800; i++, game.world.step())
    if (Math.abs(actor.y - 5) > 2.3) rows.push(actor.y > 5);
  expect(rows.filter((low, index) => low !== rows[index - 1]).slice(0, 3)).toEqual([
    true,
    false,
    true,
  ]);
});

test('bug: is pushed away, with momentum and energy kept', () => {
  const { game, actor } = withActor('ac-bug');
  game.level.fillFloor('fl-space');
  game.marble.warp(7.5, 4.5);
  game.marble.setVelocity(5, 0);
  game.wait(0.2);
  expect(game.marble.vx + 0.7 * actor.vx).toBeCloseTo(5, 9);
  expect(game.marble.vx ** 2 + 0.7 * actor.vx ** 2).toBeCloseTo(25, 9);
  expect(actor.vx).toBeGreaterThan(5);
});

test('cannonball: flies over walls, and blows a hole where it lands', () => {
  const game = play((level) => level.setStone('st-rock1', 5, 4));
  game.level.setActor('ac-cannonball', 3.5, 4.5).setVelocity(7, 0);
  game.wait(1.2);
  expect([nameOf(game.floor(7, 4)), game.board.actors.length]).toEqual(['fl-abyss', 1]);
});
