import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { createWorld, event, plugin, resource, system } from 'tickwork';
import { Body, createHopper, Dust, Score } from '../testing/hopper.ts';
import { Ghost } from './ghost.ts';
import { scriptOf } from './script.ts';
import { Timeline } from './timeline.ts';

function start(limits?, ...systems) {
  const hopper = createHopper(...systems);
  return { ...hopper, timeline: new Timeline(hopper.world, limits) };
}

test('any tick has its earlier hash, in any order', () => {
  const { world, timeline, play } = start();
  const hashes = play(200, [5, 70, 130]);
  for (const tick of [100, 0, 31, 30, 199, 6, 200, 71]) {
    timeline.seek(tick);
    expect([world.tick, world.hash(), timeline.end]).toEqual([tick, hashes[tick], 200]);
  }
});

test('playing on repeats the future, and then takes live input', () => {
  const { world, timeline, play } = start();
  const hashes = play(100, [5, 70]);
  timeline.seek(20);
  expect(play(80, [30])[100]).toBe(hashes[100]);
  expect(world.playing).toBe(false);
  play(10, [105]);
  expect(world.resource(Score).hops).toBe(3);
});

test('taking over forgets the future', () => {
  const { world, timeline, play } = start();
  play(200, [5, 70]);
  timeline.seek(20);
  timeline.takeOver();
  expect(timeline.end).toBe(20);
  const hashes = play(150, [90]);
  timeline.seek(0);
  timeline.seek(160);
  expect(world.hash()).toBe(hashes[160]);
  expect(world.recording().inputs.map(([tick]) => tick)).toEqual([5, 6, 90, 91]);
});

test('a replay that the game plays can be sought ahead, and keeps playing', () => {
  const first = createHopper();
  const hashes = first.play(300, [5, 250]);
  const { world, timeline } = start();
  world.play(first.world.recording());
  for (const tick of [280, 10, 300]) {
    timeline.seek(tick);
    expect(world.hash()).toBe(hashes[tick]);
  }
  expect(world.playing).toBe(true);
});

test('tuning in the past holds, and the same inputs then lead elsewhere', () => {
  const { world, timeline, play } = start();
  play(50, [5]);
  world.tune('fall.gravity', 30);
  const hashes = play(150, [140]);
  timeline.seek(20);
  world.tune('fall.gravity', 5);
  timeline.seek(200);
  expect(world.hash()).not.toBe(hashes[200]);
  expect(world.recording().tuning).toEqual([[20, 'fall.gravity', 5]]);
  expect(world.resource(Score).hops).toBe(2);
});

test('an edit is undone before its tick and made again after it', () => {
  const { world, body, timeline, play } = start();
  const before = play(45);
  timeline.edit('y', () => world.set(body, Body, { y: 50 }));
  const after = play(45);
  for (const [tick, hash] of [
    [44, before[44]],
    [45, after[45]],
    [10, before[10]],
    [55, after[55]],
  ]) {
    timeline.seek(tick);
    expect(world.hash()).toBe(hash);
  }
});

test('after any mix of play, tuning and travel, each tick is as the replay has it', () => {
  const move = fc.tuple(fc.constantFrom('play', 'seek', 'tune', 'takeOver'), fc.nat(90));
  const property = fc.property(fc.array(move, { maxLength: 25 }), fc.nat(400), (moves, target) => {
    const { world, timeline, play } = start({ mostSnapshots: 4 });
    for (const [kind, amount] of moves) {
      if (kind === 'play') play(amount, [world.tick + 3]);
      if (kind === 'seek') timeline.seek((timeline.end * amount) / 90);
      if (kind === 'tune') world.tune('fall.gravity', amount);
      if (kind === 'takeOver') timeline.takeOver();
    }
    const replay = scriptOf(world);
    timeline.seek(target);
    world.step();
    const fresh = createHopper().world;
    fresh.play(replay);
    fresh.step(world.tick);
    expect(world.hash()).toBe(fresh.hash());
  });
  fc.assert(property);
});

test('resources that were set from outside are set again', () => {
  const Save = resource('Save', { lives: 'u8' });
  const world = createWorld({ plugins: [plugin('game', { settable: [Save] })] });
  const timeline = new Timeline(world);
  world.step(5);
  world.setResource(Save, { lives: 3 });
  world.step(5);
  const lives = [2, 8, 1, 10].map((tick) => (timeline.seek(tick), world.resource(Save).lives));
  expect(lives).toEqual([0, 3, 0, 3]);
});

test.each([
  [{ mostSnapshots: 12 }, 12, Infinity],
  [{ mostBytes: 100_000 }, Infinity, 100_000],
])('memory stays within %o, and the whole run in reach', (limits, snapshots, bytes) => {
  const { world, timeline } = start(limits);
  timeline.edit('dust', () => {
    while (world.countOf(Dust) < 500) world.spawn(Dust);
  });
  world.step(77);
  const early = world.hash();
  for (let i = 0; i < 100; i++) {
    world.step(100);
    expect(timeline.memory.snapshots).toBeLessThanOrEqual(snapshots);
    expect(timeline.memory.bytes).toBeLessThanOrEqual(bytes);
  }
  expect(timeline.memory.snapshots).toBeGreaterThan(5);
  timeline.seek(77);
  expect(world.hash()).toBe(early);
});

test('it starts afresh when the game restores the world', () => {
  const { world, timeline, play } = start();
  play(40);
  const checkpoint = world.snapshot();
  play(100, [50]);
  timeline.seek(90);
  world.restore(checkpoint);
  expect([timeline.start, timeline.end, world.playing]).toEqual([40, 40, false]);
});

function ghostOf({ world, body, timeline }, gravity) {
  const ghost = new Ghost(world, timeline, () => [{ x: world.tick, y: world.get(body, Body).y }]);
  world.tune('fall.gravity', gravity);
  ghost.tune('fall.gravity', gravity);
  return ghost;
}

const peakOf = (path) => Math.max(...path.map(([{ y }]) => y));

test('a ghost shows what playing on will do, and leaves the world alone', () => {
  const rig = start();
  rig.play(200, [30]);
  rig.timeline.seek(20);
  const ghost = ghostOf(rig, 10);
  const hash = rig.world.hash();
  expect(peakOf(ghost.recorded)).toBeCloseTo(2.42, 1);
  expect(peakOf(ghost.tuned)).toBeCloseTo(4.92, 1);
  expect([rig.world.hash(), rig.timeline.end]).toEqual([hash, 200]);
  rig.timeline.seek(100);
  expect(ghost.tuned[80]).toEqual([{ x: 100, y: rig.world.get(rig.body, Body).y }]);
});

test('with no future, a ghost redraws the last seconds', () => {
  const rig = start();
  rig.play(300, [150]);
  const ghost = ghostOf(rig, 10);
  expect([ghost.from, ghost.to]).toEqual([120, 300]);
  expect(peakOf(ghost.tuned)).toBeCloseTo(4.92, 1);
  expect(rig.world.recording().tuning).toEqual([[300, 'fall.gravity', 10]]);
  expect(rig.world.playing).toBe(false);
});

test('a ghost ends where the game would restart itself', () => {
  const TooHigh = event('TooHigh');
  const ceiling = system('ceiling', {
    stage: 'end',
    run: ({ world, columns }) => columns(Body).y[1] > 4 && world.emit(TooHigh),
  });
  const rig = start({}, ceiling);
  const beginning = rig.world.snapshot();
  rig.world.on(TooHigh, () => rig.world.restore(beginning));
  rig.play(100, [10]);
  const ghost = ghostOf(rig, 10);
  expect(ghost.tuned.length).toBeLessThan(60);
  expect([rig.world.tick, rig.timeline.start]).toEqual([100, 0]);
});
