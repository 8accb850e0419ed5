import { math } from 'tickwork';
import { describe, expect, test } from 'vitest';
import { hexagon } from '../kit.ts';
import { begin, levelOf } from '../testing/game.ts';
import { levelTime } from './clock.ts';
import { rgba } from './color.ts';
import { backgroundColor } from './colors.ts';
import { Logic } from './logic.ts';
import {
  Clock,
  effectiveDelay,
  effectiveSpeed,
  Lens,
  Palette,
  Player,
  Pulse,
  Rules,
} from './state.ts';
import { StylePhase } from './style.ts';
import { queue, Timelines } from './timelines.ts';
import { spawnWall, Wall } from './walls.ts';

const play = (settings, options) => begin(levelOf(settings), options);
const degrees = (world) => world.resource(Player).angle / math.DEGREE;
const walls = (world) => world.query(Wall).entities.map((id) => world.get(id, Wall));

describe('the player', () => {
  test('turns 567 degrees a second, or 277.5 when focused, times its multiplier', async () => {
    const { world, frames } = await play({ playerSpeedMult: 2 });
    world.setInput('right', true);
    frames(30);
    expect(degrees(world)).toBeCloseTo(567);
    world.setInput('focus', true);
    frames(30);
    expect(degrees(world)).toBeCloseTo(567 + 277.5);
  });

  test('follows the newer of two directions, and the other once that is let go', async () => {
    const { world } = await play();
    const heldAfter = (action, value) => {
      world.setInput(action, value);
      world.step(3);
      return world.resource(Player).held;
    };
    expect([heldAfter('left', 1), heldAfter('right', 1), heldAfter('right', 0)]).toEqual([
      -1, 1, -1,
    ]);
  });

  test.each([
    [{ swapEnabled: false }, 0],
    [{ swapEnabled: true }, 3],
    [{ swapEnabled: true, swapCooldownMult: 0 }, 10],
  ])('holding swap for 110 frames with %o swaps %i times', async (settings, swaps) => {
    const { world, frames } = await play(settings);
    world.setInput('swap', true);
    frames(110);
    expect(degrees(world)).toBeCloseTo(180 * swaps);
  });
});

describe('plain walls', () => {
  test('span their side, move 5 units a frame, and go at the centre', async () => {
    const { world, frames } = await play({ sides: 4, speedMult: 2 });
    spawnWall(world, { side: 1, thickness: 50 });
    frames(100);
    const [{ x0, y0, x1, x2, y2 }] = walls(world);
    expect([x0, y0, -x1]).toEqual(Array(3).fill(expect.closeTo(600 * Math.SQRT1_2)));
    expect(Math.hypot(x2, y2)).toBeCloseTo(650);
    frames(59);
    expect(walls(world)).toHaveLength(1);
    frames(2);
    expect(walls(world)).toEqual([]);
  });

  test('that move outwards go beyond the spawn distance', async () => {
    const { world, frames } = await play();
    spawnWall(world, { speed: -1 });
    frames(100);
    expect(walls(world)).toEqual([]);
  });

  test.each([
    [false, 2],
    [true, 1.5],
  ])('accelerate to a limit, and with bounces %s are then at %f', async (bounces, speed) => {
    const { world, frames } = await play();
    spawnWall(world, { speed: 1, acceleration: 0.1, maxSpeed: 2, bounces });
    frames(15);
    expect(walls(world)[0].speed).toBeCloseTo(speed, 1);
  });

  test('curve by their rate in radians a second', async () => {
    const { world, frames } = await play();
    spawnWall(world, { curve: 0.5 });
    frames(60);
    const [{ x0, y0 }] = walls(world);
    expect(Math.atan2(y0, x0)).toBeCloseTo(0.5 - Math.PI / 6);
  });
});

describe('time', () => {
  test('opens with a pause of 6 frames, which stops onUpdate but not onInput', async () => {
    const { world, frames } = await play();
    const calls = { input: 0, update: 0 };
    world.provide(Logic, { onInput: () => void calls.input++, onUpdate: () => calls.update++ });
    frames(66);
    expect(levelTime(world)).toBe(1);
    expect(calls).toEqual({ input: 264, update: 241 });
  });

  test('onStep is asked again only when the main timeline has run out', async () => {
    const { world, frames } = await play({}, { invincible: true });
    const times = [];
    const onStep = () => {
      times.push(world.resource(Clock).played);
      queue.wait(world, world.resource(Timelines).main, 30);
    };
    world.provide(Logic, { onStep });
    frames(70);
    expect(times).toEqual([0, 30.25, 60.5]);
  });

  test('an increment spins at once, and speeds up only when the walls have gone', async () => {
    const increments = { incTime: 1, speedInc: 0.5, delayInc: -0.25, sidesMin: 8, sidesMax: 8 };
    const spin = { rotationSpeed: 0.2, rotationSpeedInc: 0.2, rotationSpeedMax: 0.3, fastSpin: 20 };
    const { world, frames } = await play({ ...increments, ...spin, wallSpawnDistance: 400 });
    spawnWall(world, { side: 3 });
    frames(67);
    expect(world.resource(Rules)).toMatchObject({ rotationSpeed: -0.3, speedMult: 1, sides: 6 });
    expect(world.resource(Lens).turn * 4).toBeCloseTo(-3 - 17 / 3.5, 1);
    frames(20);
    expect(world.resource(Rules)).toMatchObject({ speedMult: 1.5, delayMult: 0.75, sides: 8 });
  });

  test.each([
    { rotationSpeed: 0.2 },
    { rotationSpeed: -0.2, rotationSpeedInc: 0.2, rotationSpeedMax: 1 },
    { rotationSpeed: 0.2, rotationSpeedInc: -0.2, fastSpin: 30 },
  ])('rotation never stalls at an increment: %o', async (settings) => {
    const { world } = await play({ ...settings, incTime: 0.5 });
    let slowest = Infinity;
    for (let tick = 0; tick < 600; tick++) {
      world.step();
      slowest = Math.min(slowest, Math.abs(world.resource(Lens).turn));
    }
    expect(world.resource(Clock).increments).toBe(4);
    expect(slowest).toBeGreaterThan(0.49);
  });

  test('the pulse rises, rests and falls, and with the beat sets the radius', async () => {
    const pulses = { pulseMax: 85, pulseSpeed: 1, pulseSpeedR: 2, pulseDelayMax: 5 };
    const { world, frames } = await play({ ...pulses, beatPulseMax: 20, beatPulseDelayMax: 100 });
    const pulse = world.resource(Pulse);
    frames(5);
    expect(pulse).toMatchObject({ value: 80, beat: 10 });
    expect(pulse.radius).toBeCloseTo((72 * 79.75) / 75 + 10);
    frames(9);
    expect(pulse.value).toBe(85);
    frames(3);
    expect(pulse.value).toBeCloseTo(80.5);
  });
});

test('the difficulty scales speed and delay up to their caps, and a replay holds it', async () => {
  const level = levelOf({ speedMult: 2, delayMult: 2, delayMax: 1.8, difficulties: [2, 0.5, 2] });
  expect(hexagon.difficulties.offeredBy(level)).toEqual(['0.5', '1', '2']);
  const { world } = await begin(level);
  hexagon.difficulties.choose(world, '2');
  world.step(10);
  expect([effectiveSpeed(world), effectiveDelay(world)]).toEqual([expect.closeTo(3.138), 1.8]);
  const { world: again } = await begin(level);
  again.play(world.recording());
  again.step(10);
  expect([again.hash(), hexagon.difficulties.chosenIn(again)]).toEqual([world.hash(), '2']);
});

describe('a style', () => {
  test.each([
    [{ source: 'hue', hueShift: 60 }, [0, 255, 255, 255]],
    [{ source: 'darkHue', divisor: 2 }, [0, 127, 0, 255]],
    [{ source: 'addedHue', value: '#102030', alpha: 0, divisor: 5 }, [16, 83, 48, 255]],
    [{ value: '#f01000', pulse: { red: 20, green: -20, blue: 20 } }, [255, 0, 40, 255]],
  ])('makes %o into %o', async (main, channels) => {
    const style = { main, hueMin: 120, pulseMin: 2, pulseMax: 2 };
    const { world, frames } = await play({ style });
    frames(1);
    const color = rgba(...channels);
    expect(world.resource(Palette)).toMatchObject({ main: color, wall: color, player: color });
  });

  test.each([
    [false, 12],
    [true, 18],
  ])('with huePingPong %s has a hue of %i after 12 frames', async (huePingPong, hue) => {
    const style = { hueMin: 10, hueMax: 20, hueIncrement: 1, huePingPong };
    const { world, frames } = await play({ style });
    frames(12.25);
    expect(world.resource(StylePhase).hue).toBe(hue);
  });

  test('shifts its background half way through the swap time', async () => {
    const background = [{ value: '#ff0000' }, { value: '#00ff00' }];
    const { world, frames } = await play({ style: { background } });
    const after = (count) => (frames(count), backgroundColor(world, 0));
    expect([after(49), after(2), after(50)]).toEqual([0xff0000ff, 0x00ff00ff, 0xff0000ff]);
  });
});

describe('patterns of objects', () => {
  const wall = (x, lane, options) => ({ type: 'wall', x, y: lane * 30, options });
  const marker = (x, options) => ({ type: 'pattern', x, options });
  const front = ({ x0, y0 }) => Math.hypot(x0, y0);

  test('keep their lanes and distances', async () => {
    const objects = [wall(300, 1, { span: 2 }), wall(500, 3), marker(300, { turns: false })];
    const { world, frames } = await begin(levelOf({ speedMult: 2 }, { objects }));
    frames(30);
    const made = walls(world);
    const sides = made.map(({ x0, y0 }) => Math.round(Math.atan2(y0, x0) / (Math.PI / 3) + 0.5));
    expect(sides).toEqual([1, 2, 3]);
    expect(Math.abs(front(made[2]) - front(made[0]) - 200)).toBeLessThan(3);
  });

  test('wait for their increment and sides, and differ from one attempt to the next', async () => {
    const objects = [
      wall(0, 0),
      marker(100, { fromIncrement: 5 }),
      wall(100, 0, { hueShift: 1 }),
      marker(200, { sides: 5 }),
      wall(200, 0, { hueShift: 1 }),
    ];
    const { world, frames } = await begin(levelOf({}, { objects }));
    const start = world.snapshot();
    frames(290);
    const first = walls(world);
    expect(first.map(({ hueShift }) => hueShift)).toEqual([0, 0, 0, 0, 0]);
    hexagon.restart(world, start);
    frames(290);
    expect(walls(world)).not.toEqual(first);
  });
});
