import { describe, expect, test } from 'vitest';
import { createWorld } from 'tickwork';
import {
  Box,
  Cue,
  Detail,
  Emitter,
  Groups,
  inGroups,
  moveGroup,
  Paint,
  Particles,
  Playback,
  Pose,
  scene,
  setChannel,
  Sprite,
  SpritePainter,
  Transform,
} from '../index.ts';

/** One particle, at once. */
const ONE = { count: 1, rate: -1, duration: 0, respawn: 99 };

function setUp(settings, ...parts) {
  const world = createWorld({ tickRate: 100, plugins: [scene] });
  const emitter = world.spawn(
    Transform,
    Sprite({ channel: 1, detailChannel: 2 }),
    Emitter(settings),
    inGroups(world, 1),
  );
  world.add(emitter, ...parts);
  world.freeze();
  const view = new Box().around(0, 0, 240, 160);
  const particles = world.service(Particles);
  /** Runs a frame a tick, and returns how each particle then looks. */
  const after = (ticks) => {
    for (let i = 0; i < ticks; i++) {
      world.step();
      world.service(SpritePainter).refresh();
      particles.update(view, 1);
    }
    return particles.all.flatMap((plume) =>
      Array.from({ length: plume.count }, (_, index) => {
        const [pose, paint] = [new Pose(), new Paint()];
        plume.look(index, pose, paint);
        return { ...paint, ...pose, size: Math.hypot(pose.a, pose.b) };
      }),
    );
  };
  particles.update(view, 1);
  return { world, emitter, view, particles, after };
}

const near = (values) =>
  Object.fromEntries(
    Object.entries(values).map(([key, value]) => [key, expect.closeTo(value, 0.5)]),
  );
const exactly = (values) =>
  Object.fromEntries(Object.entries(values).map(([key, value]) => [key, expect.closeTo(value, 2)]));

describe('half a second into its life of one', () => {
  test.each([
    ['flies at its angle', { speed: 100, angle: 90 }, near({ x: 0, y: -50 })],
    ['falls', { speed: 100, gravityY: -80 }, near({ x: 50, y: -10 })],
    ['is pushed outward', { speed: 100, outward: 80 }, near({ x: 59.6, y: 0 })],
    ['is slowed', { speed: 100, friction: 2 }, near({ x: 50 * (1 - Math.exp(-1)) })],
    [
      'circles inward',
      { mode: 'radius', startRadius: 100, endRadius: 20, orbit: 180 },
      near({ x: 0, y: -60 }),
    ],
    [
      'takes a relative radius',
      { mode: 'radius', startRadius: 100, endRadius: 20, relativeRadius: true },
      near({ x: 110 }),
    ],
    [
      'grows and spins',
      { startSize: 10, endSize: 20, startSpin: 10, endSpin: 90 },
      near({ size: 15, rotation: 50 }),
    ],
    [
      'takes relative ends',
      {
        startSize: 10,
        endSize: 20,
        relativeSize: true,
        startSpin: 10,
        endSpin: 90,
        relativeSpin: true,
      },
      near({ size: 20, rotation: 55 }),
    ],
    [
      'has frictions of size and spin',
      { startSize: 0, endSize: 10, sizeFriction: 2, endSpin: 10, spinFriction: 2 },
      near({ size: 3.15, rotation: 3.15 }),
    ],
    [
      'faces the way it set off',
      { speed: 40, angle: 30, gravityY: -80, startsFacing: true },
      near({ rotation: 30 }),
    ],
    [
      'faces the way it is going',
      { speed: 40, gravityY: -80, keepsFacing: true },
      near({ rotation: 44.7 }),
    ],
    [
      'changes colour',
      { startRed: 0, endGreen: 0, endOpacity: 0.5 },
      exactly({ red: 0.5, green: 0.5, blue: 1, opacity: 0.75 }),
    ],
    ['is fading in', { fadeIn: 1 }, exactly({ opacity: 0.5 })],
    ['is fading out', { fadeOut: 0.8 }, exactly({ opacity: 0.625 })],
  ])('a particle %s', (_, settings, expected) => {
    expect(setUp({ ...ONE, ...settings }).after(51)).toMatchObject([expected]);
  });

  test('a particle is pushed anticlockwise', () => {
    expect(setUp({ ...ONE, speed: 100, around: 80 }).after(51)[0].y).toBeGreaterThan(9);
  });

  test.each([
    ['atBirth', 0.5],
    ['live', 0],
  ])("with colors %s, the sprite's later colour leaves red %d", (colors, red) => {
    const { world, after } = setUp({ ...ONE, colors });
    setChannel(world, 2, { color: '#000000' });
    after(1);
    setChannel(world, 1, { color: '#000000' });
    expect(after(50)).toMatchObject([exactly({ red })]);
  });

  test.each([
    ['emitter', 30],
    ['level', 0],
    ['camera', 7],
  ])('anchored to the %s, it has been carried %i', (anchor, x) => {
    const { world, view, after } = setUp({ ...ONE, anchor });
    after(1);
    moveGroup(world, 1, 30, 0);
    view.around(7, 0, 240, 160);
    expect(after(50)).toMatchObject([near({ x })]);
  });
});

describe('an emitter', () => {
  test('keeps to its rate and its count', () => {
    expect(setUp({ rate: 20, life: 9 }).after(52)).toHaveLength(10);
    expect(setUp({ rate: 200, life: 9, count: 25 }).after(52)).toHaveLength(25);
  });

  test('starts a new round once the last has gone and it has waited', () => {
    const { after } = setUp({ ...ONE, life: 0.2, respawn: 0.3 });
    expect([10, 20, 30].map((ticks) => after(ticks).length)).toEqual([1, 0, 1]);
  });

  test('spreads values within bounds, and can keep greys grey', () => {
    const grey = {
      startRed: 0.5,
      startGreen: 0.5,
      startBlue: 0.5,
      startRedSpread: 0.5,
      linkStartColor: true,
    };
    const all = setUp({ ...ONE, ...grey, count: 200, spreadX: 20 }).after(1);
    const xs = all.map(({ x }) => x);
    expect([Math.min(...xs), Math.max(...xs)]).toEqual([
      expect.closeTo(-20, -0.5),
      expect.closeTo(20, -0.5),
    ]);
    expect(new Set(all.map(({ red }) => red)).size).toBeGreaterThan(100);
    expect(all.filter(({ red, blue }) => red !== blue)).toEqual([]);
  });

  test('keeps its particles oldest first when ordered', () => {
    const xs = setUp({ rate: 50, speed: 100, life: 0.3, lifeSpread: 0.2, ordered: true })
      .after(100)
      .map(({ x }) => x);
    expect(xs).toEqual(xs.toSorted((a, b) => b - a));
  });

  test('with a quick start is in full flow at once, as any is after a restore', () => {
    expect(setUp({ rate: 10, quickStart: true }).after(0).length).toBeGreaterThanOrEqual(9);
    const { world, after } = setUp({ rate: 10 });
    after(300);
    world.restore(world.snapshot());
    expect(after(1).length).toBeGreaterThanOrEqual(9);
  });

  test('costs nothing when far from the view or switched off, and leaves the hash alone', () => {
    const { world, view, particles, after } = setUp({});
    after(50);
    const hash = world.hash();
    particles.update(view, 0.5);
    expect(world.hash()).toBe(hash);
    world.service(Groups).setEnabled(1, false);
    expect(after(1)).toEqual([]);
    world.service(Groups).setEnabled(1, true);
    view.around(5000, 0, 240, 160);
    after(1);
    expect(particles.all).toEqual([]);
  });

  test('low detail leaves out an emitter that is mere detail, and no other', () => {
    const counts = [false, true].map((highDetail) => {
      const { world, after } = setUp(ONE, Sprite({ highDetail }));
      world.service(Detail).low = true;
      return after(2).length;
    });
    expect(counts).toEqual([1, 0]);
  });

  test('on cue, plays one round each time, and not again after a later restore', () => {
    const { world, emitter, after } = setUp(
      { ...ONE, life: 0.2, respawn: 0 },
      Playback({ onCue: true }),
    );
    expect(after(10)).toEqual([]);
    world.add(emitter, Cue({ at: world.time }));
    expect([after(5).length, after(50).length]).toEqual([1, 0]);
    world.restore(world.snapshot());
    expect(after(2)).toEqual([]);
  });

  test('bursts once, somewhere else, turned and scaled', () => {
    const { emitter, particles, after } = setUp({ ...ONE, speed: 100 }, Playback({ onCue: true }));
    particles.burst({ emitter, x: 10, y: 0, rotation: 90, scaleX: 2, scaleY: 2 });
    expect(after(51)).toMatchObject([near({ x: 10, y: -100, size: 8 })]);
    after(60);
    expect(particles.all).toEqual([]);
  });
});
