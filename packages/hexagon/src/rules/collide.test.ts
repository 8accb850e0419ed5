import * as fc from 'fast-check';
import { math } from 'tickwork';
import { describe, expect, test } from 'vitest';
import { begin, levelOf } from '../testing/game.ts';
import { createCustomWall, CustomWall } from './custom-walls.ts';
import { Logic } from './logic.ts';
import { Player, Rules } from './state.ts';
import { spawnWall } from './walls.ts';

/** Walls appear just outside the orbit. */
const play = (settings, options) =>
  begin(levelOf({ wallSpawnDistance: 100, ...settings }), options);
const degrees = (world) => world.resource(Player).angle / math.DEGREE;

/** Lays a custom wall over the orbit between two angles, with its front inside it. */
function lay(world, id, from, to) {
  const corners = [
    [from, 40],
    [to, 40],
    [to, 200],
    [from, 200],
  ].flatMap(([angle, radius], at) => [
    [`x${at}`, radius * Math.cos(angle * math.DEGREE)],
    [`y${at}`, radius * Math.sin(angle * math.DEGREE)],
  ]);
  world.set(id, CustomWall, Object.fromEntries(corners));
}

describe('a plain wall', () => {
  test('kills with its front, whether or not the player steers', async () => {
    for (const steers of [false, true]) {
      const { world, frames, isAlive } = await play({ playerSpeedMult: 0.1 });
      world.setInput('right', steers);
      spawnWall(world, { side: 0 });
      frames(20);
      expect(isAlive()).toBe(false);
    }
  });

  test.each([
    ['right', 1],
    ['left', -1],
  ])('stops a player who steers %s into its side, half a unit clear', async (action, side) => {
    const { world, frames, isAlive } = await play();
    spawnWall(world, { side, thickness: 900 });
    frames(15);
    world.setInput(action, true);
    frames(30);
    expect(isAlive()).toBe(true);
    expect(degrees(world)).toBeCloseTo(side * (30 - 0.5 / 72 / math.DEGREE));
  });

  test('that curves pushes with its side and never kills, whatever the player does', async () => {
    const key = fc.constantFrom('left', 'right', 'focus');
    const moves = fc.array(fc.tuple(key, fc.boolean(), fc.integer({ min: 1, max: 30 })), {
      minLength: 8,
      maxLength: 12,
    });
    const curve = fc.double({ min: -25, max: 25, noNaN: true });
    await fc.assert(
      fc.asyncProperty(curve, moves, async (curve, moves) => {
        const { world, frames, isAlive } = await play({ wallSpawnDistance: 30 });
        spawnWall(world, { side: 3, thickness: 100, speed: 0, curve });
        world.resource(Rules).wallSpawnDistance = 999;
        for (const [action, value, count] of moves) {
          world.setInput(action, value);
          frames(count);
        }
        expect(isAlive()).toBe(true);
      }),
      { numRuns: 60 },
    );
  });

  test('that curves carries a player who stands still', async () => {
    const { world, frames } = await play({ wallSpawnDistance: 30 });
    spawnWall(world, { side: -1, thickness: 60, speed: 0, curve: 1 });
    world.resource(Rules).wallSpawnDistance = 999;
    frames(120);
    expect(Math.abs(degrees(world) - (2 / math.DEGREE - 30))).toBeLessThan(1.1);
  });

  test('kills a player whom it pushes into another', async () => {
    const { world, frames, isAlive } = await play({ wallSpawnDistance: 60 });
    spawnWall(world, { side: -1, thickness: 60, speed: 0, curve: 1 });
    spawnWall(world, { side: 1, thickness: 60, speed: 0 });
    frames(55);
    expect(isAlive()).toBe(true);
    frames(10);
    expect(isAlive()).toBe(false);
  });

  test('kills a player who swaps into it', async () => {
    const { world, frames, isAlive } = await play({ swapEnabled: true });
    spawnWall(world, { side: 3, thickness: 900 });
    frames(40);
    expect(isAlive()).toBe(true);
    world.setInput('swap', true);
    frames(1);
    expect(isAlive()).toBe(false);
  });

  test.each([
    [{ tutorialMode: true }, {}],
    [{}, { invincible: true }],
  ])('only calls onPreDeath with %o %o', async (settings, options) => {
    const { world, frames, isAlive } = await play(settings, options);
    const called = new Set();
    world.provide(Logic, { onPreDeath: () => called.add('pre'), onDeath: () => called.add('end') });
    spawnWall(world, { side: 0 });
    frames(20);
    expect([isAlive(), ...called]).toEqual([true, 'pre']);
  });
});

describe('a custom wall', () => {
  test.each([
    ['solid', 0, true, 19.6],
    ['solid', 3, false, undefined],
    ['deadly', 0, false, undefined],
    ['nonSolid', 0, true, 94.5],
  ])('that is %s, with killing side %i, met from the side', async (kind, side, lives, angle) => {
    const { world, frames, isAlive } = await play();
    const id = createCustomWall(world, kind);
    world.set(id, CustomWall, { killingSide: side });
    lay(world, id, 20, 60);
    world.setInput('right', true);
    frames(10);
    expect(isAlive()).toBe(lives);
    expect(degrees(world)).toBeCloseTo(angle ?? 21.26, 1);
  });

  test.each([0, 1, -1])('that sweeps round carries a player who holds %i', async (held) => {
    const { world, frames, isAlive } = await play({ playerSpeedMult: 0.1 });
    const id = createCustomWall(world);
    const onInput = () => lay(world, id, world.tick - 50, world.tick - 10);
    world.provide(Logic, { onInput });
    if (held !== 0) world.setInput(held > 0 ? 'right' : 'left', true);
    frames(50);
    expect(isAlive()).toBe(true);
    expect(Math.abs(degrees(world) - 190)).toBeLessThan(1.5);
  });

  test('that appears on the player kills', async () => {
    const { world, frames, isAlive } = await play();
    world.provide(Logic, { onLoad: () => lay(world, createCustomWall(world), -5, 5) });
    frames(1);
    expect(isAlive()).toBe(false);
  });
});
