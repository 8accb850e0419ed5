import { CameraFollowing } from 'tickwork/triggers';
import { describe, expect, test } from 'vitest';
import { at, play, row } from '../testing/play.ts';

const used = (game, name) => game.until(() => game.heard.includes(name));

describe('pads', () => {
  test.each([
    ['yellowPad', 'cube', 16],
    ['pinkPad', 'cube', 10.4],
    ['redPad', 'cube', 20],
    ['bluePad', 'cube', 6.4],
    ['yellowPad', 'ball', 9.6],
    ['pinkPad', 'ufo', 6.4],
    ['redPad', 'ship', 10.08],
  ])('a %s gives a %s %d', async (pad, mode, velocity) => {
    const game = used(await play([at(pad, 90, 2)], { mode }), pad);
    expect(game.player.velocity).toBeCloseTo(velocity, 3);
    expect(game.player.upsideDown).toBe(pad === 'bluePad');
  });

  test('a spider pad sends a cube to the ceiling', async () => {
    const game = used(await play([at('spiderPad', 90, 2), ...row(45, 195, 165)]), 'spiderPad');
    expect(game.player).toMatchObject({ y: 135, upsideDown: true, mode: 'cube' });
  });

  test('a reversing pad turns the player, and with sync makes up the distance', async () => {
    const after = async (reverseSync) =>
      (await play([at('pinkPad', 900, 2, { reverse: true })], { reverseSync })).step(1200).player;
    const [plain, synced] = [await after(false), await after(true)];
    expect(plain.reversed).toBe(true);
    expect(synced.x - plain.x).toBeGreaterThan(10);
  });
});

describe('orbs', () => {
  test.each([
    ['yellowOrb', 10.964],
    ['pinkOrb', 7.834],
    ['redOrb', 15.212],
    ['blueOrb', 4.688],
    ['greenOrb', -10.964],
    ['blackOrb', -15],
  ])('a press on a %s gives a cube %d', async (orb, velocity) => {
    const game = (await play([at(orb, 70, 80)])).tap().runTo(70).tap();
    expect(game.player.velocity).toBeCloseTo(velocity, 3);
  });

  test('an early press waits for the orb, but not in flight', async () => {
    const cube = (await play([at('yellowOrb', 90, 80)])).tap().step(5).hold().runTo(90);
    const ship = (await play([at('yellowOrb', 90, 50)], { mode: 'ship' })).hold().runTo(120);
    expect(cube.heard).toContain('yellowOrb');
    expect(ship.heard).toContain('orbTouched');
    expect(ship.heard).not.toContain('yellowOrb');
  });

  test.each([
    [false, 1],
    [true, 2],
  ])('with multi %s, two presses use one %d times', async (multi, times) => {
    const game = (await play([at('pinkOrb', 60, 30, { multi })])).runTo(40).tap().step(3).tap();
    expect(game.heard.filter((name) => name === 'pinkOrb')).toHaveLength(times);
  });

  test('a dash follows the orb until it is released, or meets an S block', async () => {
    const orb = at('dashOrb', 60, 15, {}, { rotation: -45 });
    const game = (await play([orb, at('stopDashBlock', 210, 165)])).runTo(60).hold().step(50);
    expect(game.player.y - 15).toBeCloseTo(50 * 1.29825, 2);
    expect(game.runTo(230).player.velocity).toBeLessThan(0);
  });

  test('a gravity dash flips, and a spider orb leaps', async () => {
    const dash = (await play([at('gravityDashOrb', 60)])).runTo(60).hold().step(50);
    const leap = (await play([at('spiderOrb', 60), ...row(45, 105, 165)])).runTo(60).tap();
    expect(dash.player).toMatchObject({ y: 15, upsideDown: true });
    expect(leap.player).toMatchObject({ y: 135, upsideDown: true });
  });

  test('a toggle orb switches a group off, and can claim the press', async () => {
    const objects = [
      at('toggleOrb', 60, 15, { group: 1, claim: true }),
      at('spike', 150, 15, {}, { groups: [1] }),
    ];
    const game = (await play(objects)).runTo(60).hold();
    expect([game.peak(200), game.outcome]).toEqual([15, 'running']);
  });

  test('a teleport orb goes to its target', async () => {
    const objects = [
      at('teleportOrb', 60, 15, { target: 1 }),
      at('teleportExit', 600, 300, {}, { groups: [1] }),
    ];
    const { x, y } = (await play(objects, { mode: 'ufo' })).runTo(60).tap().player;
    expect([Math.round(x), Math.round(y)]).toEqual([601, 300]);
  });
});

describe('portals', () => {
  test.each([
    ['ship', 300],
    ['ball', 240],
    ['spider', 270],
    ['robot', 0],
  ])('a %s portal sets a corridor of %d, unless it is free', async (mode, corridor) => {
    const game = (await play([at(`${mode}Portal`, 90, 45)])).runTo(100);
    const free = (await play([at(`${mode}Portal`, 90, 45, { free: true })])).runTo(100);
    expect([game.player.mode, game.course.corridor, free.course.corridor]).toEqual([
      mode,
      corridor,
      0,
    ]);
  });

  test.each([
    [true, { easing: 4, padding: 1 }],
    [false, { easing: 10, padding: 0.5 }],
  ])("with edit %s, a portal leaves the camera's following at %j", async (edit, following) => {
    const options = { free: true, edit, easing: 4, padding: 1 };
    const { world } = (await play([at('shipPortal', 90, 45, options)])).runTo(100);
    expect(world.resource(CameraFollowing)).toEqual(following);
  });

  test('size, mirror, speed and gravity', async () => {
    const types = ['miniPortal', 'mirrorPortal', 'doubleSpeedPortal', 'gravityTogglePortal'];
    const game = (await play(types.map((type) => at(type, 90)))).runTo(100);
    expect(game.player).toMatchObject({ mini: true, upsideDown: true });
    expect(game.course).toMatchObject({ mirrored: true, speed: '2x' });
  });

  test('a linked teleport keeps x, and meets what is at its exit in the same tick', async () => {
    const objects = [at('linkedTeleportPortal', 90, 45, { rise: 200 }), at('miniPortal', 95, 245)];
    const game = used(await play(objects), 'teleportPortal');
    expect(game.player).toMatchObject({ y: 245, mini: true });
    expect(game.player.x).toBeCloseTo(75, -0.5);
  });

  test('a dual mirrors the player until a single portal, and survives a rewind', async () => {
    const game = (await play([at('dualPortal', 90, 45), at('singlePortal', 600, 255)])).runTo(400);
    game.tap().step(20);
    expect(game.player.y + game.second.y).toBeCloseTo(270, 3);
    const snapshot = game.world.snapshot();
    const hash = game.step(200).world.hash();
    expect(game.course).toMatchObject({ dual: false, second: 0 });
    expect(game.player.upsideDown).toBe(true);
    game.world.restore(snapshot);
    expect(game.step(200).world.hash()).toBe(hash);
  });

  test('in a dual both flip together, but with two players each has its own button', async () => {
    const linked = (await play([at('gravityUpPortal', 400)], { dual: true })).runTo(400);
    expect([linked.player.upsideDown, linked.second.upsideDown]).toEqual([true, false]);
    const apart = (await play([], { dual: true, twoPlayer: true })).step(240).tap('jump2');
    expect([apart.player.velocity, apart.second.velocity]).toEqual([0, -10.964]);
  });

  test('a coin is collected once', async () => {
    expect((await play([at('coin', 90)], { dual: true })).runTo(200).course.coins).toBe(1);
  });
});

describe('zones', () => {
  const zone = (type, y, options) => at(type, 100, y, options, { scaleX: 8, scaleY: 3 });

  test('D lets a wave slide', async () => {
    const floor = row(15, 195, -7);
    const run = async (objects) => (await play(objects, { mode: 'wave' })).runTo(150);
    expect((await run([...floor, zone('waveSlideBlock', 15)])).player.y).toBe(13);
    expect((await run(row(15, 195, -3))).outcome).toBe('died');
  });

  test('H makes a ceiling safe, and F turns the player onto it', async () => {
    const bump = async (type) => (await play([...row(15, 195, 75), zone(type, 45)])).tap().step(90);
    expect((await bump('safeHeadBlock')).player).toMatchObject({ y: 15, upsideDown: false });
    expect((await bump('headFlipBlock')).player).toMatchObject({ y: 45, upsideDown: true });
  });

  test('J keeps a press that took an orb from jumping on landing', async () => {
    const jumps = async (more) =>
      (await play([at('pinkOrb', 30), ...row(15, 255, -14), ...more]))
        .runTo(20)
        .hold()
        .runTo(200)
        .heard.includes('normalJump');
    expect([await jumps([]), await jumps([zone('noBufferedJumpBlock', 15)])]).toEqual([
      true,
      false,
    ]);
  });

  test('forces add up, unless they share an id', async () => {
    const lift = async (id) => {
      const forces = [
        zone('forceBlock', 15, { force: 2, id }),
        zone('forceCircle', 15, { force: 2, id }),
      ];
      return (await play(forces)).step(2).player.velocity;
    };
    expect([await lift(0), await lift(1)]).toEqual([0.684, 0.234]);
  });
});
