import { expect, test } from 'vitest';
import { createWorld } from 'tickwork';
import { Attempt } from 'tickwork/level';
import { Transform } from 'tickwork/scene';
import {
  Avatar,
  editSong,
  placeTrigger,
  playSound,
  sfx,
  Soundscape,
  startSong,
  triggers,
} from 'tickwork/triggers';
import { Follower } from './follower.ts';

/** A world, and a sound card that only keeps a log. A frame is a fiftieth of a second. */
function createRig(settings = {}) {
  const world = createWorld({ tickRate: 100, plugins: [triggers] });
  world.spawn(Transform, Avatar);
  startSong(world, { song: 'tune', ...settings });
  const log = [];
  const clipOf = (name, length) => ({
    length,
    play(excerpt) {
      const playback = { name, ...excerpt, playing: true };
      playback.set = (rate, volume) => Object.assign(playback, { rate, volume });
      playback.stop = () => (playback.playing = false);
      log.push(playback);
      return playback;
    },
  });
  const clips = { tune: clipOf('tune', 60), beep: clipOf('beep', 1) };
  const library = { clip: (name) => clips[name] };
  const follower = new Follower(world, library, { music: 0.5, effects: 0.25 });
  world.onRestore(() => follower.reset());
  const loop = { paused: false, speed: 1 };
  let time = 0;
  function frames(count, { cardSpeed = 1, jitter = 0 } = {}) {
    for (let frame = 0; frame < count; frame++) {
      time += 0.02 * cardSpeed;
      if (!loop.paused) world.step(2 * loop.speed);
      follower.update(loop, time + (frame % 2) * jitter, 0);
    }
  }
  return { world, loop, log, clips, frames, playing: () => log.filter((each) => each.playing) };
}

test.each([false, true])(
  'a song in step is left alone, however coarse the clock (loop: %s)',
  (songLoop) => {
    const { frames, log } = createRig({ songLoop, songOffset: songLoop ? 59 : 0 });
    frames(500, { jitter: 0.04 });
    expect(log).toMatchObject([{ playing: true, volume: 0.5, rate: 1 }]);
  },
);

test('a song that drifts is moved before it is 50 ms out', () => {
  const { frames, log } = createRig();
  frames(250, { cardSpeed: 1.01 });
  expect(log).toHaveLength(2);
});

test('it follows a pause, a seek, a restart and a change of speed', () => {
  const { world, loop, frames, playing } = createRig();
  const start = world.snapshot();
  const expectAt = (position) =>
    expect(playing()).toMatchObject([{ position: expect.closeTo(position) }]);
  frames(50);
  loop.paused = true;
  frames(50);
  expect(playing()).toEqual([]);
  loop.paused = false;
  frames(1);
  expectAt(1.02);
  world.step(1000);
  frames(1);
  expectAt(11.04);
  world.restore(start);
  loop.speed = 2;
  frames(100);
  expectAt(0.04);
  expect(playing()[0].rate).toBe(2);
});

test('a song that arrives late joins in at the right place, and a stop ends it', () => {
  const { world, frames, clips, playing } = createRig({ song: 'late' });
  frames(100);
  clips.late = clips.tune;
  frames(1);
  expect(playing()).toMatchObject([{ position: expect.closeTo(2.02) }]);
  placeTrigger(world, editSong({ stop: true }), { x: -1 });
  frames(1);
  expect(playing()).toEqual([]);
});

test('an effect keeps its attack', () => {
  const { world, frames, playing } = createRig({ song: '' });
  placeTrigger(world, sfx({ sound: 'beep' }), { x: -1 });
  frames(20);
  expect(playing()).toMatchObject([{ position: 0, volume: 0.25 }]);
});

test('a cue plays once and through a stop, and one that a seek passes over does not', () => {
  const { world, loop, frames, log } = createRig({ song: '' });
  playSound(world, 'beep');
  world.step(100);
  frames(1);
  expect(log).toEqual([]);
  playSound(world, 'beep');
  loop.paused = true;
  frames(5);
  world.restore(world.snapshot());
  frames(5);
  expect(log).toMatchObject([{ name: 'beep', playing: true }]);
});

test.each([
  ['finished', {}, [0.5]],
  ['finished', { fadesAtFinish: true }, [0.25]],
  ['died', {}, []],
  ['died', { outlivesDeath: true }, [0.5]],
])(
  'half a second after the player has %s, with %o, the music is at %o',
  (outcome, flags, volumes) => {
    const { world, loop, frames, log, playing } = createRig();
    frames(10);
    Object.assign(world.resource(Soundscape), flags);
    world.resource(Attempt).outcome = outcome;
    loop.paused = true;
    frames(25);
    expect(playing().map(({ volume }) => volume)).toEqual(
      volumes.map((each) => expect.closeTo(each)),
    );
    expect(log).toHaveLength(1);
  },
);
