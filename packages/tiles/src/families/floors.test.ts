import { expect, test } from 'vitest';
import { nameOf, play, withFloor } from '../testing/rig.ts';

function steer(game, ticks = 1) {
  game.world.setInput('mouseX', 10);
  game.world.step(ticks);
  game.world.setInput('mouseX', 0);
  return game.marble.vx;
}

test('floor: adhesion scales the steering, and friction brakes', () => {
  const pushOn = (kind) => steer(play((level) => level.fillFloor(kind)));
  expect(pushOn('fl-space')).toBe(0);
  expect(pushOn('fl-ice')).toBeCloseTo(10 * 7 * 0.1 * 0.01, 3);
  expect(pushOn('fl-metal')).toBeCloseTo(10 * 7 * 2 * 0.01, 1);
  expect(pushOn('fl-inverse')).toBeCloseTo(-pushOn('fl-metal'));

  const game = play((level) => level.fillFloor('fl-wood'));
  game.marble.setVelocity(10, 0);
  game.world.step();
  expect(game.marble.vx).toBeCloseTo(10 - 6.4 * 10 ** 0.8 * 0.01, 1);
  game.wait(3);
  expect(game.marble.speed).toBeLessThan(1e-12);
});

test('abyss: a marble falls in, unless it is jumping or shielded', () => {
  const game = withFloor('fl-abyss');
  game.marble.send('jump');
  game.visit(5, 4);
  expect(game.marble.state).toBe('jumping');
  game.wait(0.6);
  expect(game.marble.state).toBe('falling');

  const shielded = withFloor('fl-abyss');
  shielded.marble.send('shield');
  shielded.visit(5, 4);
  shielded.wait(9.9);
  expect(shielded.marble.state).toBe('idle');
  shielded.wait(0.2);
  expect(shielded.marble.state).toBe('falling');
});

test('water: a marble drowns at once', () => {
  const game = withFloor('fl-water');
  game.visit(5, 4);
  expect(game.marble.state).toBe('drowning');
});

test('swamp: a marble sinks slowly, and dry ground saves it', () => {
  const game = withFloor('fl-swamp');
  game.visit(5, 4);
  game.wait(1.5);
  game.visit(4, 4);
  game.visit(5, 4);
  game.wait(1.6);
  expect(game.marble.state).toBe('idle');
  game.wait(0.2);
  expect(game.marble.state).toBe('drowning');
});

test.each([
  ['fl-gradient', { type: 1 }, 0, 25],
  ['fl-gradient', { type: '4', force: 10 }, -10, 0],
  ['fl-gradient7', {}, 25 / Math.SQRT2, -25 / Math.SQRT2],
  ['fl-gradient13', {}, 0, -25],
])('gradient: %s %j pushes by %d, %d', (kind, attributes, x, y) => {
  const game = withFloor(kind, { ...attributes, friction: 0 });
  game.visit(5, 4);
  expect([game.marble.vx, game.marble.vy]).toEqual([
    expect.closeTo(x / 100),
    expect.closeTo(y / 100),
  ]);
});

test("forceFloor: pulls north by the level's flatForce", () => {
  const game = withFloor('fl-space-force', {}, { flatForce: 20 });
  game.visit(5, 4);
  expect(game.marble.vy).toBeCloseTo(-0.2);
});

test('bridge: carries only while it is closed, and a stone holds it so', () => {
  const game = withFloor('fl-bridge');
  game.floor(5, 4).send('close');
  game.wait(0.75);
  game.visit(5, 4);
  expect(game.marble.state).toBe('idle');
  game.floor(5, 4).send('openclose');
  game.wait(0.05);
  expect(game.marble.state).toBe('falling');

  game.level.setStone('st-rock1', 5, 4);
  game.wait(0.75);
  expect(game.floor(5, 4).state).toBe('closed');
  game.level.killStone(5, 4);
  game.wait(0.75);
  expect(game.floor(5, 4).state).toBe('open');
});

test('playerFloor: only its own player steers on it', () => {
  expect(steer(play((level) => level.fillFloor('fl-acblack')))).toBeGreaterThan(1);
  expect(steer(play((level) => level.fillFloor('fl-acwhite')))).toBe(0);
});

test('thiefFloor: steals an item, and gives it up when captured', () => {
  const game = withFloor('fl-thief');
  game.give('it-hammer');
  game.visit(5, 4);
  game.wait(1.1);
  expect(game.carried).toEqual([]);
  game.visit(1, 1);
  game.floor(5, 4).send('capture');
  game.visit(5, 4);
  expect(game.carried).toEqual(['it-bag', 'it-hammer']);
});

test('fire runs along floors that burn, and leaves what they turn into', () => {
  const game = play((level) => {
    level.fillFloor('fl-wood', 4, 4, 3, 1, { secure: true });
    level.setFloor('fl-ice', 4, 5);
  });
  game.floor(4, 4).send('setfire');
  game.wait(30);
  expect([4, 5, 6, 7].map((x) => nameOf(game.floor(x, 4)))).toEqual([
    'fl-abyss',
    'fl-abyss',
    'fl-abyss',
    'fl-metal',
  ]);
  expect(nameOf(game.floor(4, 5))).not.toBe('fl-ice');
});
