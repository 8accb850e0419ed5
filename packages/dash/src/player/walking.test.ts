import { expect, test } from 'vitest';
import { readVariable } from 'tickwork/triggers';
import { dash } from '../kit.ts';
import { at, play, row } from '../testing/play.ts';

const platformer = (objects = []) => play(objects, { platformer: true });

test('the player stands still, walks at running speed, and the later button wins', async () => {
  const game = (await platformer()).step(100);
  expect(game.player.x).toBe(0);
  expect(game.hold('right').step(200).player.walk).toBeCloseTo(5.193, 3);
  expect(game.hold('left').step(60).player).toMatchObject({ reversed: true });
  expect(game.release('left').step(60).player.walk).toBeGreaterThan(5);
  expect(game.release('right').step(60).player.walk).toBe(0);
});

test('walls and ceilings stop it without killing it', async () => {
  const game = await platformer([at('block', 105), at('block', 105, 45), ...row(15, 105, 75)]);
  expect(game.hold('right').step(200).player.x).toBe(75);
  expect([game.tap().peak(60), game.outcome]).toEqual([45, 'running']);
});

test('it jumps through a passable block and lands on it', async () => {
  const game = await platformer([at('slab', 0, 45, { passable: true })]);
  expect(game.step().tap().step(200).player.y).toBe(67);
});

test('it slides further on ice', async () => {
  const stop = async (ice) => {
    const game = (await platformer(row(15, 1215, -14, { ice }))).hold('right').runTo(200);
    return game.release('right').step(240).player.x - 200;
  };
  expect(await stop(true)).toBeGreaterThan(10 * (await stop(false)));
});

test('it slides down a steep slope, unless that has grip', async () => {
  const rest = async (grip) => {
    const game = await platformer([at('slope', 120, 60, { grip }, { scaleX: 4, scaleY: 4 })]);
    return game.hold('right').runTo(100).release('right').step(240).player.y;
  };
  expect(await rest(false)).toBe(15);
  expect(await rest(true)).toBeGreaterThan(60);
});

test('a moving floor carries it, unless that is non-stick', async () => {
  const carried = async (nonStickX) => {
    const floor = row(-105, 105, -14, { nonStickX }, { groups: [1] });
    return (await platformer([...floor, at('move', 30, 0, { group: 1, x: 60, duration: 1 })])).step(
      300,
    );
  };
  expect((await carried(false)).player.x).toBeCloseTo(60, 2);
  expect((await carried(true)).player.x).toBe(0);
});

test('closing walls crush it', async () => {
  const wall = (x, groups) => at('block', x, 30, {}, { scaleY: 4, groups });
  const close = at('move', 0, 0, { group: 1, x: 90, duration: 1 });
  expect((await platformer([wall(-45, [1]), wall(60, []), close])).step(240).outcome).toBe('died');
});

test('a dash has its own speed and length', async () => {
  const orb = at('dashOrb', 0, 15, { speed: 2, longest: 0.25, endBoost: 0 }, { rotation: -90 });
  const game = (await platformer([orb])).step().hold();
  expect(game.peak(200) - 15).toBeCloseTo(2 * 5.77 * 54 * 0.25, -1);
});

test('a death goes back to the checkpoint, the clock runs on, and the replay agrees', async () => {
  const objects = [
    at('checkpoint', 100, 40, {}, { activation: { by: 'touch' } }),
    at('spike', 300),
  ];
  const game = await platformer(objects);
  const { world } = game;
  const start = world.snapshot();
  const died = game.hold('right').until(() => false).world.tick;
  dash.restart(world, start);
  game.release('right').step(100);
  expect([game.outcome, game.player.x, game.player.y]).toEqual(['running', 100, 15]);
  expect(readVariable(world, 'mainTime', 0)).toBeCloseTo((died + 100) / 240, 1);

  const again = (await platformer(objects)).world;
  again.play(world.recording());
  again.step(world.tick);
  expect(again.hash()).toBe(world.hash());
});

test('the spawn group places it', async () => {
  const marker = at('teleportExit', 300, 15, {}, { groups: [4] });
  expect((await play([marker], { platformer: true, spawnGroup: 4 })).step(9).player.x).toBe(300);
});
