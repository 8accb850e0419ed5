import { expect, test } from 'vitest';
import { at, play, row } from '../../testing/play.ts';

test.each([
  ['0.5x', 251.16],
  ['1x', 311.58],
  ['2x', 387.42],
  ['3x', 468],
  ['4x', 576],
])('at %s the player runs %d units a second', async (speed, distance) => {
  expect((await play([], { speed })).step(240).player.x).toBeCloseTo(distance, 1);
});

test("a cube's fresh jump takes gravity at once, and a repeated one does not", async () => {
  const game = (await play()).hold().step();
  expect(game.player.velocity).toBe(10.964);
  game.until(({ onGround }) => onGround).step();
  expect(game.player.velocity).toBe(11.18);
});

test('a tap within one tick still jumps, and a mini cube jumps less', async () => {
  const game = (await play([], { mini: true })).step(60);
  expect(game.player.y).toBe(9);
  expect(game.hold().release().step().player.velocity).toBe(8.728);
});

test('a ship climbs while held, up to its limit, and slides along the ceiling', async () => {
  const game = (await play([], { mode: 'ship' })).hold().step(100);
  expect(game.player.velocity).toBe(8);
  expect(game.step(200).player.y).toBe(285);
  expect(game.release().step(120).player.velocity).toBe(-6.4);
});

test('a ball flips once for each press', async () => {
  const game = (await play([], { mode: 'ball' })).hold().step(300);
  expect(game.player).toMatchObject({ y: 225, upsideDown: true });
  expect(game.release().step().tap().step(300).player.y).toBe(15);
});

test('a UFO hops in mid-air, once for each press', async () => {
  const game = (await play([], { mode: 'ufo' })).hold().step(20);
  expect(game.player.velocity).toBeCloseTo(7 - 20 * 0.129, 6);
  expect(game.release().step().tap().player.velocity).toBe(6.871);
});

test.each([
  [false, 1],
  [true, 2],
])('a wave (mini: %s) climbs %d for each unit forward', async (mini, gradient) => {
  const game = (await play([], { mode: 'wave', mini })).hold().step(40);
  expect(game.player.y - 15).toBeCloseTo(game.player.x * gradient, 2);
});

test("holding prolongs a robot's jump for 67 ticks, and does not repeat it", async () => {
  const game = (await play([], { mode: 'robot' })).hold().step(67);
  expect(game.player.velocity).toBe(5.59);
  expect(game.step().player.velocity).toBe(5.396);
  expect(game.step(200).peak(100)).toBe(15);
});

test('a spider leaps to the nearest surface, or else to the ceiling', async () => {
  const game = (await play(row(15, 105, 135), { mode: 'spider' })).step(30).tap();
  expect(game.player).toMatchObject({ y: 106.5, upsideDown: true });
  const open = (await play([], { mode: 'spider' })).step(30).tap();
  expect(open.player.y).toBe(256.5);
});

test('a hazard in the way of a leap kills', async () => {
  const game = await play([at('spike', 40, 120)], { mode: 'spider' });
  expect(game.runTo(39).tap().outcome).toBe('died');
});

test('a swing flips in mid-air and keeps most of its velocity', async () => {
  const game = (await play([], { mode: 'swing' })).tap().step(49);
  expect(game.player).toMatchObject({ upsideDown: true, velocity: 4.3 });
  expect(game.tap().player).toMatchObject({ upsideDown: false, velocity: 3.354 });
});

test.each([
  [false, true],
  [true, false],
])('with the gravity fix %s, a late jump off a ceiling works: %s', async (gravityFix, works) => {
  const game = await play(row(15, 135, 75), { upsideDown: true, gravityFix });
  game.runTo(166).step(3).tap();
  expect(game.player.velocity < 0).toBe(works);
});

test('the constants can be tuned', async () => {
  const game = await play([], { mode: 'ufo' });
  game.world.tune('physics.ufoHop', 3);
  expect(game.tap().player.velocity).toBe(2.871);
});
