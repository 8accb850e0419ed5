import { describe, expect, test } from 'vitest';
import {
  Background,
  Box,
  Camera,
  Gradients,
  Ground,
  LabelWriters,
  Middleground,
  moveGroup,
  Paint,
  Playback,
  Playbacks,
  Sprite,
  SpritePainter,
  Ui,
  UiGroup,
  VisibilityLink,
} from 'tickwork/scene';
import {
  ambience,
  animate,
  backgroundSpeed,
  changeBackground,
  changeGround,
  changeMiddleground,
  Counter,
  gradient,
  middlegroundSpeed,
  moveMiddleground,
  PlayerLooks,
  playerTrail,
  showPlayer,
  toggle,
  writeVariable,
} from '../index.ts';
import { createRig, near } from '../testing/rig.ts';

describe('backdrops', () => {
  test('each Change sets its own style', () => {
    const { world, fire } = createRig();
    fire(
      changeBackground({ style: 1 }),
      changeMiddleground({ style: 2 }),
      changeGround({ style: 3 }),
    );
    expect([Background, Middleground, Ground].map((part) => world.resource(part).style)).toEqual([
      1, 2, 3,
    ]);
  });

  test('a new speed leaves them where they are, but for the height of the middleground', () => {
    const { world, fire } = createRig();
    const camera = Object.assign(world.resource(Camera), { x: 1000, y: 200 });
    const placeOf = (backdrop) => {
      const { x, y, speedX, speedY } = world.resource(backdrop);
      return { x: x + camera.x * (1 - speedX), y: y + camera.y * (1 - speedY) };
    };
    fire(backgroundSpeed({ speedX: 1, speedY: 0 }), middlegroundSpeed({ speedX: 0, speedY: 1 }));
    expect(placeOf(Background)).toEqual(near({ x: 900, y: 180 }));
    expect(placeOf(Middleground)).toEqual(near({ x: 700, y: 0 }));
    camera.x += 100;
    expect([placeOf(Background), placeOf(Middleground)]).toMatchObject([
      near({ x: 900 }),
      near({ x: 800 }),
    ]);
  });

  test('moveMiddleground eases to a height, and a later one replaces it', () => {
    const { world, fire } = createRig();
    fire(moveMiddleground({ y: 100, duration: 1, easing: 'easeIn' }));
    // Like a fade, it takes its first step in the tick that fires it.
    world.step(49);
    expect(world.resource(Middleground).y).toBeCloseTo(25);
    fire(moveMiddleground({ y: -30 }));
    world.step(100);
    expect(world.resource(Middleground).y).toBe(-30);
  });
});

test('a gradient replaces the one with its id, and can remove one or all', () => {
  const { world, fire } = createRig();
  const shown = () => world.resource(Gradients).shown.map(({ channel }) => channel);
  fire(
    gradient({ id: 1, channel: 10 }),
    gradient({ id: 2, channel: 20 }),
    gradient({ id: 1, channel: 11 }),
  );
  expect(shown()).toEqual([20, 11]);
  fire(gradient({ id: 2, disable: true }));
  expect(shown()).toEqual([11]);
  fire(gradient({ id: 7, disableAll: true }));
  expect(shown()).toEqual([]);
});

describe('animations', () => {
  function setUp(playback, x = 0) {
    const rig = createRig();
    const id = rig.object({ x }, 1);
    rig.world.add(id, Playback(playback));
    /** Undefined while it is hidden. */
    const at = (seconds, which = id) => {
      const playing = {};
      return rig.world.service(Playbacks).read(which, seconds, playing) ? playing : undefined;
    };
    return { ...rig, at };
  }

  test.each([
    [{}, 0.25],
    [{ speed: 3 }, 0.75],
    [{ speed: -1 }, 0.75],
    [{ speed: 0, start: 1 }, 0.5],
    [{ start: 1 }, 0.75],
  ])('a loop of two seconds with %o', (playback, phase) => {
    expect(setUp({ length: 2, ...playback }).at(2.5).phase).toBeCloseTo(phase);
  });

  test('a pause hides it between loops, and a random start differs by sprite', () => {
    const paused = setUp({ length: 1, pause: 100 });
    expect([paused.at(0.9)?.phase, paused.at(1.01)]).toEqual([0.9, undefined]);
    const { world, object, at } = setUp({ length: 1, randomStart: true });
    const other = object({});
    world.add(other, Playback({ length: 1, randomStart: true }));
    expect(at(0).phase).not.toBeCloseTo(at(0, other).phase);
  });

  test('animate plays one that waits for it once, and again on the next cue', () => {
    const { world, at, fire } = setUp({ length: 1, onCue: true });
    expect(at(0.5)).toBeUndefined();
    for (const clip of [3, 0]) {
      world.step(200);
      const now = world.time;
      fire(animate({ group: 1, clip }));
      expect(at(now + 0.5)).toMatchObject(near({ phase: 0.5, clip }));
      expect(at(now + 1.1)).toBeUndefined();
    }
  });

  test('onlyInView misses a cue when far or off, unless it is linked to something near', () => {
    const cued = (x, prepare = () => {}) => {
      const rig = setUp({ length: 1, onCue: true, onlyInView: true }, x);
      prepare(rig);
      rig.fire(animate({ group: 1 }));
      return rig.at(0.5) !== undefined;
    };
    const link = ({ world, object }) => {
      world.spawn(VisibilityLink({ group: 1 }));
      object({}, 1);
    };
    const switchOff = ({ fire }) => fire(toggle({ group: 1 }));
    expect([cued(0), cued(5000), cued(0, switchOff), cued(5000, link)]).toEqual([
      true,
      false,
      false,
      true,
    ]);
  });
});

test.each([
  [{ id: 1 }, '-7'],
  [{ kind: 'timer', id: 1 }, '2.75'],
  [{ kind: 'timer', id: 1, wholeSeconds: true }, '2'],
  [{ kind: 'points' }, '40'],
  [{ kind: 'mainTime' }, '0.30'],
  [{ kind: 'attempts' }, '1'],
])('a counter of %o shows %s', (counter, text) => {
  const { world, object, player } = createRig();
  const id = object({});
  world.add(id, Counter(counter));
  writeVariable(world, 'item', 1, -7);
  writeVariable(world, 'timer', 1, 2.75);
  writeVariable(world, 'points', 0, 40);
  world.step(30);
  world.frame();
  const [write] = world.service(LabelWriters);
  expect([write(id), write(world.idOf(player))]).toEqual([text, undefined]);
});

describe('the interface, on a screen with 80 to spare at each side and 20 above and below', () => {
  const screen = new Box().around(0, 0, 320, 180);

  function setUp(options) {
    const rig = createRig();
    rig.object({ x: 1000, y: 500 }, 2);
    const id = rig.object({ x: 880, y: 580 }, 1);
    rig.world.spawn(UiGroup({ group: 1, center: 2, ...options }));
    const place = () => {
      const ui = rig.world.service(Ui);
      ui.all();
      return ui.place(id, rig.poseOf(id), screen);
    };
    return { ...rig, place };
  }

  test.each([
    [{}, { x: -200, y: 100 }],
    [
      { alignX: 'center', alignY: 'center' },
      { x: -120, y: 80 },
    ],
    [
      { alignX: 'right', alignY: 'bottom' },
      { x: -40, y: 60 },
    ],
    [
      { alignX: 'left', alignY: 'top' },
      { x: -200, y: 100 },
    ],
    [
      { relativeX: true, relativeY: true },
      { x: -160, y: 90 },
    ],
  ])('%o', (options, expected) => {
    expect(setUp(options).place()).toMatchObject(expected);
  });

  test("members take their parent's alignment, and move with their groups", () => {
    const { world, groups, object, place } = setUp({});
    groups.setParent(1, object({ x: 1100, y: 400 }, 1));
    moveGroup(world, 1, 5, 0);
    expect(place()).toMatchObject({ x: -35, y: 60 });
  });
});

test('showPlayer hides and shows the sprites of players alone', () => {
  const { world, player, object, fire } = createRig();
  const ids = [world.idOf(player), object({})];
  for (const id of ids) world.add(id, Sprite);
  const opacities = () => {
    world.frame();
    return ids.map((id) => world.service(SpritePainter).paint(id, 'base', new Paint()).opacity);
  };
  fire(showPlayer({ on: false }));
  expect(opacities()).toEqual([0, 1]);
  fire(showPlayer({}));
  expect(opacities()).toEqual([1, 1]);
});

test('playerTrail and ambience switch theirs', () => {
  const { world, fire } = createRig();
  expect(world.resource(PlayerLooks)).toMatchObject({ trail: false, ambience: true });
  fire(playerTrail({}), ambience({ on: false }));
  expect(world.resource(PlayerLooks)).toMatchObject({ trail: true, ambience: false });
});
