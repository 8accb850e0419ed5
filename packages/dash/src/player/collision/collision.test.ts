import { describe, expect, test } from 'vitest';
import { at, play, row } from '../../testing/play.ts';

const outcomeOf = async (objects, settings) => (await play(objects, settings)).runTo(400).outcome;
const moving = (x, options) => at('move', x, 0, { group: 1, ...options });
const inGroup = { groups: [1] };

describe('blocks', () => {
  test('a low ledge is stepped onto and a wall kills, unless it is passable', async () => {
    expect((await play([at('block', 90, -6)])).runTo(90).player.y).toBe(24);
    expect(await outcomeOf([at('block', 90)])).toBe('died');
    expect(await outcomeOf([at('block', 90, 15, { passable: true })])).toBe('running');
  });

  test('a breakable block breaks', async () => {
    const game = (await play([at('breakableBlock', 90)])).runTo(200);
    expect([game.outcome, game.heard]).toEqual(['running', ['destroyBlock']]);
  });

  test('a ceiling kills a cube, but not a ship', async () => {
    expect((await play(row(15, 135, 75))).tap().step(60).outcome).toBe('died');
    const ship = (await play(row(15, 195, 75), { mode: 'ship' })).hold().step(100);
    expect([ship.outcome, ship.player.y]).toEqual(['running', 45]);
  });

  test('stairs nudge a cube, by at most one unit', async () => {
    const stairs = [at('block', 105), at('block', 225, 45)];
    const [plain, nudged] = [await play(), await play(stairs)].map((game) => game.hold().step(190));
    expect(nudged.outcome).toBe('running');
    expect(Math.abs(nudged.player.x - plain.player.x)).toBeCloseTo(1, 2);
  });

  test('the player is lost above the level, which dynamic height lowers', async () => {
    const lostAt = async (dynamicHeight) =>
      (await play([], { upsideDown: true, dynamicHeight })).until(() => false).player.y;
    expect(await lostAt(false)).toBeCloseTo(2705, -1);
    expect(await lostAt(true)).toBeCloseTo(1505, -1);
  });
});

describe('hazards', () => {
  test('a turned box is tested as it is, not by its bounds', async () => {
    const beam = (x, y, rotation) =>
      at('damageSquare', x, y, {}, { rotation, scaleX: 4, scaleY: 0.1 });
    const game = (await play([beam(200, 60, 45)])).runTo(400);
    expect(game.outcome).toBe('died');
    expect(game.player.x).toBeCloseTo(214, -1);
  });

  test('a saw is met by corners, or with the fix by a circle', async () => {
    const deathAt = async (circleFix) =>
      (await play([at('saw', 200, 45)], { circleFix })).runTo(400).player.x;
    expect(await deathAt(false)).toBeCloseTo(170, -0.5);
    expect(await deathAt(true)).toBeCloseTo(179.5, -0.5);
  });

  test('a huge object is met from afar only with extended collision', async () => {
    const deathAt = async (extendedCollision) => {
      const wide = at('damageSquare', 650, 15, {}, { scaleX: 30, extendedCollision });
      return (await play([wide])).runTo(900).player.x;
    };
    expect(await deathAt(true)).toBeLessThan(190);
    expect(await deathAt(false)).toBeGreaterThan(499);
  });

  test('in old levels a negative scale turns a box inside out', async () => {
    const square = [at('damageSquare', 200, 15, {}, { scaleX: -2 })];
    expect(await outcomeOf(square)).toBe('running');
    expect(await outcomeOf(square, { scaleFix: true })).toBe('died');
  });
});

describe('slopes', () => {
  const ramp = [at('slope', 105), at('slope', 135, 45), at('slope', 165, 75)];

  test.each(['cube', 'ball', 'robot', 'spider', 'ship', 'ufo', 'swing'])(
    'a %s rides up one and is launched',
    async (mode) => {
      const game = (await play(ramp, { mode })).runTo(135);
      const half = mode === 'spider' ? 13.5 : 15;
      expect(game.player.y).toBeCloseTo(game.player.x - 90 + half * Math.SQRT2, 2);
      game.until(({ launched }) => launched);
      const light = !['cube', 'robot', 'spider'].includes(mode);
      expect(game.player.velocity).toBeCloseTo(light ? 5.554 : 7.405, 2);
    },
  );

  test('upside down, one on the ceiling does the same', async () => {
    const hanging = [
      at('slope', 195, 105, {}, { flipY: true }),
      at('slope', 225, 75, {}, { flipY: true }),
    ];
    const game = await play([...row(15, 195, 135), ...hanging], { upsideDown: true });
    expect(game.until(({ launched }) => launched).player.velocity).toBeCloseTo(-7.405, 2);
  });

  test('the player keeps to a descent', async () => {
    const slope = at('slope', 210, 60, {}, { flipX: true, scaleX: 4, scaleY: 4 });
    const game = (await play([at('startPosition', 15, 135), ...row(15, 135, 105), slope])).runTo(
      265,
    );
    expect(game.player.y).toBeCloseTo(270 - game.player.x + 15 * Math.SQRT2, 2);
  });

  test('its back, its spikes, and any face that a wave meets all kill', async () => {
    expect(await outcomeOf([at('slope', 105, 15, {}, { flipX: true })])).toBe('died');
    expect(await outcomeOf([at('spikedSlope', 105)])).toBe('died');
    expect(await outcomeOf(ramp, { mode: 'wave' })).toBe('died');
  });
});

describe('moving blocks', () => {
  const lift = (options) => row(15, 615, -15, options, inGroup);

  test('one that rises carries the player, and throws it when it stops', async () => {
    const rise = moving(30, { y: 120, duration: 0.25 });
    expect((await play([...lift(), rise])).peak(200)).toBeGreaterThan(160);
    expect((await play([...lift({ noBoostY: true }), rise])).peak(200)).toBe(135);
  });

  test('one that sinks takes the player with it, unless it is non-stick', async () => {
    const heightOn = async (options) => {
      const moves = [moving(0, { y: 120, duration: 1 }), moving(400, { y: -60, duration: 0.25 })];
      return (await play([...lift(options), ...moves])).runTo(400).step(30).player.y;
    };
    expect(await heightOn({})).toBeCloseTo(106, 1);
    expect(await heightOn({ nonStickY: true })).toBeGreaterThan(110);
  });

  test('with squeezing on, a ship is crushed sooner', async () => {
    const press = [...row(15, 615, 60, {}, inGroup), moving(0, { y: -22, duration: 0.5 })];
    const roofed = [...press, moving(200, { y: -4, duration: 0.2 })];
    expect(await outcomeOf(roofed, { mode: 'ship' })).toBe('running');
    expect(await outcomeOf(roofed, { mode: 'ship', squeeze: true })).toBe('died');
  });
});
