import { describe, expect, test } from 'vitest';
import { constants as c } from '../api/constants.ts';
import { Ball, Mods } from '../state/balls.ts';
import { Effect, Perished } from '../state/game.ts';
import { flat } from '../testing/rig.ts';

const EVERYWHERE = [0, 0, 31, 31] as const;

async function on(flag, settings = {}) {
  const rig = await flat([], settings);
  rig.api.setCellFlag(...EVERYWHERE, flag, true);
  rig.world.step();
  return rig;
}

/** Lets the player hit the ground at a speed. */
function slam(rig, speed) {
  rig.api.setPosition(rig.player, 10, 10, 0.301);
  rig.world.set(rig.player, Ball, { vz: -speed, grounded: false });
  rig.world.step();
}

describe('rolling', () => {
  test('a ball at rest stays exactly where it is', async () => {
    const rig = await flat();
    rig.run(1);
    expect(rig.ball()).toMatchObject({ x: 10.5, y: 10.5, vx: 0, grounded: true });
    expect(rig.ball().z).toBeCloseTo(0.3, 9);
  });

  test.for([
    ['easy', 3.5],
    ['normal', 3.25],
    ['hard', 3],
  ])('on %s, steering adds %d × √2 to the spin', async ([difficulty, rate]) => {
    const rig = await flat([], { difficulty });
    rig.api.setPosition(rig.player, 10, 10, 5);
    rig.world.step();
    rig.world.setInput('y', -5);
    rig.world.step();
    // Up the screen is north-east, and a harder push than 1 counts as 1.
    expect(rig.ball().spinX).toBeCloseTo(rate * 0.002 * 0.9995, 9);
    expect(rig.ball().spinY).toBeCloseTo(rig.ball().spinX, 9);
    expect(rig.ball().vx).toBe(0);
  });

  test('gentle steering is half as strong', async () => {
    const [full, gentle] = [await flat(), await flat()];
    gentle.world.setInput('gentle', true);
    for (const rig of [full, gentle]) rig.steer(1, 0);
    for (const rig of [full, gentle]) rig.run(0.5);
    expect(gentle.ball().vx).toBeCloseTo(full.ball().vx / 2, 6);
  });

  test.for([
    ['plain ground', 0, 0.08, 0.001],
    ['acid', c.cellAcid, 0.008, 0.002],
    ['ice', c.cellIce, 0.0008, 0.0001],
    ['sand', c.cellSand, 0.08, 0.01],
    ['a track', c.cellTrack, 0.08, 0.004],
    ['a sandy track', c.cellTrack + c.cellSand, 0.08, 0.02],
  ])('%s has its grip and drag', async ([, flag, grip, drag]) => {
    const rig = await on(flag);
    rig.world.set(rig.player, Ball, { spinX: 0.5, vy: 0.5, spinY: 0.5 });
    rig.world.step();
    expect(rig.ball().vx).toBeCloseTo(0.5 * grip * (1 - drag), 9);
    expect(rig.ball().vy).toBeCloseTo(0.5 * (1 - drag), 9);
    expect(rig.ball().spinX).toBeCloseTo((0.5 + (0.5 * grip - 0.5) * 1.25 * grip) * 0.9995, 9);
  });

  test('a track carries a ball along', async () => {
    const rig = await on(c.cellTrack);
    rig.api.setCellVelocity(...EVERYWHERE, 0, 1.5);
    rig.run(4);
    expect(rig.ball().vy).toBeCloseTo(1.5, 1);
  });

  test('a slope pulls by gravity times its steepness, and the ball stays on it', async () => {
    const rig = await flat([
      { type: 'ground', options: { width: 32, depth: 32, sw: 8, nw: 8, ice: true } },
    ]);
    rig.run(0.2);
    const before = rig.ball().vx;
    rig.run(0.1);
    expect((rig.ball().vx - before) / 0.1).toBeCloseTo(8 * 0.25, 0);
    expect(rig.until(() => !rig.ball().grounded, 2)).toBe(Infinity);
  });

  test('a ball settles in a gully', async () => {
    const rig = await flat([
      { type: 'ground', x: 8, options: { width: 3, depth: 32, sw: 2, nw: 2 } },
      { type: 'ground', x: 11, options: { width: 3, depth: 32, se: 1, ne: 1 } },
    ]);
    rig.run(15);
    expect(Math.abs(rig.ball().vx)).toBeLessThan(0.05);
    expect(rig.ball().x).toBeCloseTo(11, 0);
  });
});

describe('jumping', () => {
  test.for([
    ['easy', 1, 0, 3.6],
    ['normal', 1, 0, 3.3],
    ['hard', 1, 0, 3],
    ['normal', 1.5, 0, 4.95],
    ['hard', 0.8, -1, 4],
  ])(
    'on %s, with a factor of %d and a jump mod of %d, it starts at %d',
    async ([difficulty, jump, mod, speed]) => {
      const rig = await flat([], { difficulty, jump });
      rig.api.setModtime(rig.player, c.modJump, mod);
      rig.world.setInput('jump', true);
      rig.world.step();
      rig.world.setInput('jump', false);
      expect(rig.ball().vz).toBeCloseTo(speed - 8 * 0.002, 2);
      rig.until(() => rig.ball().vz <= 0);
      expect(rig.ball().z - 0.3).toBeCloseTo((speed * speed) / 16, 1);
    },
  );

  test('is not possible from the air or from acid', async () => {
    const [air, acid] = [await flat(), await on(c.cellAcid)];
    air.api.setPosition(air.player, 10, 10, 3);
    air.world.step();
    for (const rig of [air, acid]) {
      rig.world.setInput('jump', true);
      rig.run(0.05);
      expect(rig.ball().vz).toBeLessThanOrEqual(0);
    }
  });
});

describe('crashing', () => {
  test.for([
    ['plain ground', 0, -1, 7],
    ['sand', c.cellSand, -1, 7 / 0.4],
    ['a trampoline', c.cellTrampoline, -1, 7 / 0.4],
    ['glass', 0, c.modGlass, 7 / 1.5],
    ['the jump mod', 0, c.modJump, 7 / 0.8],
  ])('with %s, the limit of a fall is as stated', async ([, flag, mod, limit]) => {
    for (const [speed, outcome] of [
      [limit - 0.05, 'running'],
      [limit + 0.05, 'died'],
    ]) {
      const rig = await on(flag);
      if (mod >= 0) rig.api.setModtime(rig.player, mod, -1);
      slam(rig, speed);
      expect(rig.attempt.outcome).toBe(outcome);
    }
  });

  test.for([
    ['easy', 4.3, 3],
    ['hard', 4.3, 5],
    ['hard', 4.1, 0],
  ])('on %s, an impact at %d dizzies for %d s', async ([difficulty, speed, seconds]) => {
    const rig = await flat([], { difficulty });
    slam(rig, speed);
    expect(rig.world.get(rig.player, Mods).dizzy).toBe(seconds);
  });

  test.for([
    ['plain ground', 0, 0.7],
    ['a trampoline', c.cellTrampoline, 1.3],
    ['sand', c.cellSand, 0],
    ['acid', c.cellAcid, 0],
  ])('%s gives back its share of a fall', async ([, flag, share]) => {
    const rig = await on(flag);
    slam(rig, 3.5);
    expect(rig.ball().vz / 3.5).toBeCloseTo(share, 1);
  });

  test('a trampoline gives way, and comes back to where it was', async () => {
    const rig = await on(c.cellTrampoline);
    slam(rig, 4);
    expect(rig.terrain.heightAt(10.5, 10.5)).toBeLessThan(-0.1);
    rig.run(0.5);
    expect(rig.terrain.heightAt(10.5, 10.5)).toBe(0);
  });

  test.for([
    [13.8, 'running'],
    [14.2, 'died'],
  ])('a wall counts half of %d', async ([speed, outcome]) => {
    const rig = await flat([{ type: 'ground', x: 11, options: { depth: 32, height: 2 } }]);
    rig.api.setPosition(rig.player, 10.19, 10);
    rig.roll(speed);
    rig.world.step();
    expect(rig.attempt.outcome).toBe(outcome);
    expect(rig.ball().vx / speed).toBeCloseTo(-0.7, 2);
  });
});

describe('walls', () => {
  test.for([0, 0.05, 0.15, 0.25, 0.29, -0.1])(
    'a corner met %d off centre does not launch the ball',
    async (offset) => {
      const rig = await flat([{ type: 'ground', x: 12, y: 11, options: { height: 1 } }]);
      rig.api.setPosition(rig.player, 10, 10.5 - offset);
      rig.roll(6);
      for (let tick = 0; tick < 300; tick++) {
        rig.world.step();
        const { z, vx, vy } = rig.ball();
        expect(z).toBeCloseTo(0.3, 6);
        expect(Math.hypot(vx, vy)).toBeLessThanOrEqual(6);
      }
      expect(rig.ball().vx).toBeLessThan(5);
    },
  );

  test('a ball that presses along a wall meets no seams', async () => {
    const rig = await flat([{ type: 'ground', y: 11, options: { width: 32, height: 1 } }]);
    rig.steer(0.7, 0.7);
    let speed = 0;
    const slowed = () => speed > (speed = rig.ball().vx);
    rig.run(1);
    expect(rig.until(slowed, 2)).toBe(Infinity);
    expect(rig.ball().y).toBeLessThanOrEqual(10.7);
  });

  test.for([
    [0.2, 0.5],
    [0.35, 0.3],
  ])('a step of %d leaves the centre at %d, and never above', async ([height, z]) => {
    const rig = await flat([{ type: 'ground', x: 12, options: { width: 20, depth: 32, height } }]);
    rig.roll(4);
    expect(rig.until(() => rig.ball().z > z + 0.005, 1)).toBe(Infinity);
    expect(rig.ball().z).toBeCloseTo(z, 3);
  });

  test('a cliff turns a ball back without throwing it up', async () => {
    const rig = await flat([{ type: 'ground', x: 12, options: { depth: 32, se: 4, ne: 4 } }]);
    rig.roll(5);
    expect(rig.until(() => rig.ball().z > 0.33, 1)).toBe(Infinity);
    expect(rig.ball().x).toBeLessThan(11.8);
  });

  test('the smallest ball at top speed does not get into one', async () => {
    const rig = await flat([{ type: 'ground', x: 12, options: { depth: 32, height: 2 } }]);
    const baby = rig.api.newBaby(10, 20);
    rig.api.setModtime(baby, c.modSmall, -1);
    rig.world.set(baby, Ball, { crashLimit: 1000 });
    rig.roll(90, 0, baby);
    expect(rig.until(() => rig.ball(baby).x > 12 || rig.ball(baby).z > 0.2, 0.2)).toBe(Infinity);
  });
});

describe('ground that moves', () => {
  test.for([0.5, 2, 5])(
    'a ball does not jitter on a height modifier of %d Hz',
    async (frequency) => {
      const rig = await flat();
      for (const corner of [10, 11, 12, 13])
        rig.api.addHeightmodifier(corner, 10, 10, -0.5, 0, frequency, 0);
      for (let tick = 0; tick < 1000; tick++) {
        rig.world.step();
        const { x, y, z, grounded } = rig.ball();
        expect(z - rig.terrain.heightAt(x, y)).toBeCloseTo(0.3, 4);
        expect(grounded).toBe(true);
      }
    },
  );

  test('nor while it rolls over waves', async () => {
    const rig = await flat();
    for (let x = 5; x < 25; x++) {
      for (const y of [10, 11]) rig.api.addHeightmodifier(10, x, y, -0.2, 0.2, 1.5, 0.6 * x);
    }
    rig.run(0.5);
    rig.roll(1);
    const heights = Array.from({ length: 1000 }, () => (rig.world.step(), rig.ball().z));
    const turns = heights.filter((z, i) => (z - heights[i - 1]) * (heights[i + 1] - z) < 0);
    // Three waves pass in that time, each with a top and a bottom.
    expect(turns.length).toBeLessThanOrEqual(8);
  });
});

describe('sand and acid', () => {
  test.for([0, -0.1])(
    'the edge of sand that lies %d lower does not trap the ball',
    async (height) => {
      const rig = await flat([
        { type: 'ground', x: 8, y: 8, options: { width: 3, depth: 5, height, sand: true } },
      ]);
      rig.run(1);
      expect(rig.ball().sink).toBeCloseTo(0.15, 6);
      rig.steer(0.5, 0);
      expect(rig.until(() => rig.ball().x > 11.5)).toBeLessThan(4);
      rig.run(0.2);
      expect(rig.ball().sink).toBe(0);
    },
  );

  test('acid sinks a ball by 0.8 a second, and kills at two radii', async () => {
    const rig = await on(c.cellAcid);
    const deaths = rig.heard(Perished);
    expect(rig.survives()).toBeCloseTo(0.6 / 0.8, 1);
    expect(deaths).toEqual([{ subject: rig.player, cause: 'acid' }]);
  });

  test('a glass ball stops sinking at 0.3', async () => {
    const rig = await on(c.cellAcid);
    rig.api.setModtime(rig.player, c.modGlass, -1);
    expect(rig.survives(2)).toBe(Infinity);
    expect(rig.ball().sink).toBe(0.3);
  });

  test('a kill cell kills on contact, and not from next to it', async () => {
    const rig = await flat([{ type: 'surface', x: 11, y: 10, options: { kill: true } }]);
    rig.api.setPosition(rig.player, 10.45, 10);
    expect(rig.survives(0.5)).toBe(Infinity);
    rig.roll(1);
    expect(rig.survives()).toBeLessThan(0.1);
  });
});

describe('water', () => {
  const flood = (level, more = {}) => [
    { type: 'water', options: { width: 32, depth: 32, level, ...more } },
  ];

  test.for([
    ['easy', 1, 12],
    ['normal', 1, 10],
    ['hard', 1, 8],
    ['hard', 0.5, 4],
  ])('on %s with a factor of %d, oxygen lasts %d s', async ([difficulty, oxygen, seconds]) => {
    const rig = await flat(flood(0.53), { difficulty, oxygen });
    expect(rig.survives()).toBeCloseTo(seconds, 2);
  });

  test('it refills in 4 s, once the water is under 0.75 radii above the centre', async () => {
    const rig = await flat(flood(0.52));
    rig.standing.oxygen = 0.001;
    expect(rig.until(() => rig.standing.oxygen === 1)).toBeCloseTo(4, 1);
  });

  test('it slows a fall, splashes, and carries a ball along', async () => {
    const rig = await flat(flood(6, { velocityX: 1 }));
    const effects = rig.heard(Effect);
    rig.api.setPosition(rig.player, 10, 10, 9);
    rig.until(() => rig.ball().z < 0.5);
    expect(rig.ball().vz).toBeCloseTo((-8 * 0.002) / 0.009, 0);
    expect(rig.ball().vx).toBeGreaterThan(0.5);
    expect(effects.map(({ kind }) => kind)).toContain('splash');
  });

  test('a ball with the float mod comes up and stays up', async () => {
    const rig = await flat(flood(2));
    rig.api.setModtime(rig.player, c.modFloat, -1);
    rig.run(8);
    expect(rig.ball().z).toBeCloseTo(2, 1);
    expect(rig.standing.oxygen).toBe(1);
  });
});

describe('pipes', () => {
  test('a ball stays in one that bends under the ground without a connector', async () => {
    const rig = await flat();
    rig.api.multiPipe(
      [
        [10, 10, -1],
        [13, 10, -3],
        [20, 10, -3],
      ],
      0.4,
      false,
    );
    rig.api.setPosition(rig.player, 10.3, 10, -1.2);
    rig.world.set(rig.player, Ball, { piped: true });
    rig.until(() => !rig.ball().piped);
    expect(rig.ball().x).toBeCloseTo(20.5, 1);
  });

  test('two thin ones are rails', async () => {
    const rig = await flat();
    for (const y of [9.75, 10.25]) rig.api.pipe(9, y, 2, 20, y, 2, 0.1);
    rig.api.setPosition(rig.player, 10, 10, 2.35);
    rig.world.step();
    rig.roll(2);
    rig.run(2);
    expect(rig.ball().z).toBeCloseTo(2 + Math.sqrt(0.4 * 0.4 - 0.25 * 0.25), 2);
    expect(rig.ball().x).toBeGreaterThan(14);
  });
});

describe('ball against ball', () => {
  async function collision(speed, spikes = false) {
    const rig = await flat();
    const black = rig.api.newMrBlack(10.69, 10);
    rig.api.setHorizon(black, 0);
    rig.api.setPosition(rig.player, 10, 10, 5);
    rig.api.setPosition(black, 10.69, 10, 5);
    rig.world.step();
    rig.api.setPosition(black, 10.69, 10, rig.ball().z);
    if (spikes) rig.api.setModtime(black, c.modSpike, -1);
    rig.roll(speed);
    rig.world.step();
    return { ...rig, black };
  }
  const blackShare = 64 / (64 + 27);

  test('momentum is kept, with mass as the cube of the radius', async () => {
    const rig = await collision(1);
    expect(27 * rig.ball().vx + 64 * rig.ball(rig.black).vx).toBeCloseTo(27, 1);
    expect(rig.ball().vx).toBeLessThan(0);
  });

  test.for([false, true])(
    "the impact is 1.5 times the other's share, and spikes (%s) make it sixfold",
    async (spikes) => {
      const limit = 7 / (1.5 * blackShare * (spikes ? 6 : 1));
      expect((await collision(limit * 0.98, spikes)).attempt.outcome).toBe('running');
      expect((await collision(limit * 1.02, spikes)).attempt.outcome).toBe('died');
    },
  );
});
