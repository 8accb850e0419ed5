import { describe, expect, test } from 'vitest';
import { constants as c } from '../api/constants.ts';
import { marble } from '../kit.ts';
import { Attitude, Ball, Mods } from '../state/balls.ts';
import { Awarded, Perished } from '../state/game.ts';
import { flat, flatLevel, rigOf } from '../testing/rig.ts';

describe('lives and the clock', () => {
  test.for([
    ['easy', 4, 60],
    ['normal', 3, 55],
    ['hard', 2, 50],
  ])(
    'on %s there are %d lives, and a death gives %d s and costs 100 points',
    async ([difficulty, lives, seconds]) => {
      const rig = await flat([], { difficulty, time: 1, carried: { score: 150 } });
      const [deaths, awards] = [rig.heard(Perished), rig.heard(Awarded)];
      expect(rig.survives()).toBe(1);
      expect(rig.standing).toMatchObject({ lives: lives - 1, score: 50, timeLeft: seconds });
      expect([deaths[0].cause, awards[0]]).toEqual([
        'time',
        { subject: rig.player, points: -100, seconds },
      ]);
    },
  );

  test('a restart goes on with the game while lives last, and then begins it again', async () => {
    const rig = await flat([{ type: 'flag', x: 10.5, y: 10.5, options: { points: 900 } }]);
    const start = rig.world.snapshot();
    const after = [0, 1, 2].map(() => {
      rig.world.setInput('giveUp', false);
      rig.world.step();
      rig.world.setInput('giveUp', true);
      rig.world.step();
      marble.restart(rig.world, start);
      return [rig.attempt.outcome, rig.standing.lives, rig.standing.score];
    });
    expect(after).toEqual([
      ['running', 2, 800],
      ['running', 1, 700],
      ['running', 3, 0],
    ]);
  });

  test('the last death is final', async () => {
    const rig = await flat([], { floorKills: true });
    rig.run(5);
    expect([rig.attempt.outcome, rig.standing.lives]).toEqual(['died', 0]);
  });

  test('nothing kills an invincible player', async () => {
    const rig = rigOf(
      await marble.start(
        flatLevel([{ type: 'cactus', x: 10.5, y: 10.5 }], { floorKills: true, time: 1 }),
        { invincible: true },
      ),
    );
    expect(rig.survives(2.5)).toBe(Infinity);
    expect(rig.standing.timeLeft).toBe(0);
  });

  test('a player that is switched off still runs out of time', async () => {
    const rig = await flat([], { time: 1 });
    rig.api.setOnoff(rig.player, false);
    expect(rig.survives()).toBe(1);
  });

  test('with a time of 0 there is no clock', async () => {
    expect((await flat([], { time: 0 })).survives(1.5)).toBe(Infinity);
  });

  test('extra lives stop at 4', async () => {
    const rig = await flat();
    for (let i = 0; i < 2; i++) rig.api.addModpill(10, 10, c.modExtraLife, 0, 0);
    rig.world.step();
    expect(rig.standing.lives).toBe(4);
  });
});

describe('mods', () => {
  test.for([
    ['modSpeed', 1, 1.5],
    ['modNitro', 0.2, 3 / Math.SQRT2],
    ['modFrozen', 1, 0],
  ])('%s, steered by %d, scales acceleration by %d', async ([mod, push, factor]) => {
    const rig = await flat();
    rig.api.setPosition(rig.player, 10, 10, 5);
    rig.world.step();
    rig.api.setModtime(rig.player, c[mod], -1);
    rig.steer(push, 0);
    rig.world.step();
    expect(rig.ball().spinX / (3.25 * Math.SQRT2 * 0.002 * 0.9995)).toBeCloseTo(factor, 6);
  });

  test.for(['modNitro', 'modDizzy'])('%s moves a ball that is not steered', async (mod) => {
    const rig = await flat();
    rig.api.setModtime(rig.player, c[mod], -1);
    rig.run(1);
    expect(Math.hypot(rig.ball().vx, rig.ball().vy)).toBeGreaterThan(0.3);
  });

  test.for([
    ['modSpeed', 0.5],
    ['modSpike', 1.5],
  ])('%s scales drag by %d', async ([mod, factor]) => {
    const rig = await flat();
    rig.api.setModtime(rig.player, c[mod], -1);
    rig.roll(0.5);
    rig.world.step();
    expect(rig.ball().vx).toBeCloseTo(0.5 * (1 - 0.001 * factor), 9);
  });

  test.for([
    ['modSpeed', 0.5],
    ['modNitro', 0.5],
    ['modJump', 0.8],
    ['modGlass', 1.5],
  ])("%s scales a wall's impact by %d", async ([mod, factor]) => {
    const rig = await flat([{ type: 'ground', x: 11, options: { depth: 32, height: 2 } }]);
    rig.api.setModtime(rig.player, c[mod], -1);
    rig.api.setPosition(rig.player, 10.199, 10);
    rig.roll(7);
    rig.world.step();
    expect(1 - rig.standing.health).toBeCloseTo(0.5 * factor, 2);
  });

  test.for([
    [0.88, 0],
    [0.92, 4],
  ])('with the jump mod, %d of the limit dizzies for %d s', async ([share, seconds]) => {
    const rig = await flat();
    rig.api.setModtime(rig.player, c.modJump, -1);
    rig.world.set(rig.player, Ball, { vz: (-7 * share) / 0.8, grounded: false });
    rig.world.step();
    expect(rig.world.get(rig.player, Mods).dizzy).toBe(seconds);
  });

  test('spikes grip ice as if it were acid', async () => {
    const rig = await flat([{ type: 'surface', options: { width: 32, depth: 32, ice: true } }]);
    rig.api.setModtime(rig.player, c.modSpike, -1);
    rig.world.step();
    rig.world.set(rig.player, Ball, { spinX: 0.5 });
    rig.world.step();
    expect(rig.ball().vx).toBeCloseTo(0.5 * 0.008 * (1 - 0.0001 * 1.5), 9);
  });

  test.for([
    ['modLarge', [0.45, 0.6, 0.45, 0.3]],
    ['modSmall', [0.2, 0.15, 0.2, 0.3]],
  ])('%s comes in over 5 s and goes in 3', async ([mod, radii]) => {
    const rig = await flat();
    rig.api.setModtime(rig.player, c[mod], 8);
    [2.5, 2.5, 1.5, 1.5].forEach((seconds, index) => {
      rig.run(seconds);
      expect(rig.ball().radius).toBeCloseTo(radii[index], 3);
      expect(rig.ball().z).toBeCloseTo(radii[index], 2);
    });
  });

  test('they outlast a death, except dizziness, and a pill does not shorten one that is for ever', async () => {
    const rig = await flat();
    for (const mod of [c.modDizzy, c.modGlass]) rig.api.setModtime(rig.player, mod, -1);
    rig.api.addModpill(10, 10, c.modGlass, 5, 0);
    rig.world.setInput('giveUp', true);
    rig.run(1.1);
    expect(rig.world.get(rig.player, Mods)).toMatchObject({ dizzy: 0, glass: -1 });
  });
});

test.for([[{ height: -3 }], [{ acid: true }], [{ kill: true }]])(
  'an opponent brakes before %o',
  async ([options]) => {
    const rig = await flat([{ type: 'ground', x: 12, options: { depth: 32, ...options } }]);
    const black = rig.api.newMrBlack(15, 10);
    rig.api.setHorizon(black, 20);
    rig.run(3);
    expect(rig.ball(black).x).toBeGreaterThan(12.9);
    expect(rig.ball(black).x).toBeLessThan(14);
  },
);

test('a ball turns as far as it rolls', async () => {
  const rig = await flat();
  rig.roll(1);
  rig.until(() => rig.ball().x > 10.5 + (0.3 * Math.PI) / 2);
  const { y, w } = rig.world.get(rig.player, Attitude);
  expect(y).toBeCloseTo(Math.SQRT1_2, 1);
  expect(w).toBeCloseTo(Math.SQRT1_2, 1);
});
