import { expect, test } from 'vitest';
import { at, play, row } from '../testing/play.ts';

test('Reverse turns the player, which is lost off the left edge', async () => {
  const game = (await play([at('reverse', 100)])).until(() => false);
  expect([game.outcome, Math.round(game.player.x / 10)]).toEqual(['died', -3]);
});

test('Rotate Gameplay runs the player up a wall, where its lane fires by height', async () => {
  const wall = [45, 75, 105, 135, 165, 195, 225].map((y) => at('block', 150, y));
  const up = { heading: 'up', falling: 'right', changeLane: true, lane: 1 };
  const back = at(
    'rotateGameplay',
    0,
    200,
    { heading: 'left', editVelocity: true },
    { activation: { lane: 1 } },
  );
  const game = await play([...wall, at('rotateGameplay', 60, 15, up), back]);
  game.until(({ y }) => y > 150);
  expect(game.player).toMatchObject({ x: 120, sideways: true, upsideDown: true, onGround: true });
  game.until(({ sideways }) => !sideways);
  expect(game.player).toMatchObject({ reversed: true, upsideDown: false, velocity: 0 });
  expect(game.player.y).toBeCloseTo(200.5, -0.3);
});

test('Gravity scales the pull on the players that it names', async () => {
  const weak = await play([at('gravity', 0, 0, { factor: 0.5 })]);
  const other = await play([at('gravity', 0, 0, { factor: 0.5, who: 'player2' })]);
  expect([weak.tap().player.velocity, other.tap().player.velocity]).toEqual([11.072, 10.964]);
});

test('Teleport can keep an axis, set gravity and push', async () => {
  const options = { target: 1, ignoreX: true, gravity: 'flipped', push: true, force: 9 };
  const target = at('block', 3000, 300, {}, { groups: [1] });
  const game = (await play([at('teleport', 100, 0, options), target])).runTo(100);
  expect(game.player).toMatchObject({ y: 300, upsideDown: true, velocity: 9 });
  expect(game.player.x).toBeLessThan(102);
});

test('Player Control lets go of the button', async () => {
  const game = await play([at('playerControl', 30, 0, { player1: true, stopJump: true })]);
  expect(game.hold().step(150).peak(100)).toBe(15);
});

test('Options locks the controls, and a held button counts once they are back', async () => {
  const lock = (x, lockPlayer1) => at('options', x, 0, { lockPlayer1 });
  const game = (await play([lock(0, 'on'), lock(200, 'off')])).hold();
  expect(game.peak(150)).toBe(15);
  expect(game.peak(50)).toBeGreaterThan(60);
});

test('the furthest start position that is on is used, with earlier moves already made', async () => {
  const starts = [
    at('startPosition', 300),
    at('startPosition', 900, 105, { mode: 'ball', speed: '2x' }),
    at('startPosition', 1200, 15, { disabled: true }),
  ];
  const floor = [
    ...row(900, 1110, -45, {}, { groups: [1] }),
    at('move', 30, 0, { group: 1, y: 120, duration: 1 }),
  ];
  const game = await play([...starts, ...floor]);
  expect([game.player.x, game.player.mode, game.course.speed]).toEqual([900, 'ball', '2x']);
  expect(game.step(60).player.y).toBe(105);
});

test('the corridor keeps its size on the screen, and goes with a camera that is held', async () => {
  const zoom = at('cameraZoom', 0, 0, { zoom: 2, duration: 0 });
  const hold = at('cameraStatic', 100, 0, { target: 1, duration: 0 });
  const marker = at('teleportExit', 0, 500, {}, { groups: [1] });
  const game = await play([zoom, hold, marker], { mode: 'ship' });
  expect(game.step(10).course).toMatchObject({ floor: 75, corridor: 150 });
  expect(game.runTo(110).course.floor).toBe(425);
});
