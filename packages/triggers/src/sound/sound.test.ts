import { describe, expect, test } from 'vitest';
import { Camera, moveGroup } from 'tickwork/scene';
import { editSfx, editSong, playSound, sfx, song, startSong, timeWarp } from '../index.ts';
import { nextAttempt, soundingOf, SoundLengths, Soundscape } from '../index.ts';
import { createRig, near } from '../testing/rig.ts';

const LENGTHS = { tune: 60, other: 60, beep: 1 };

function soundRig() {
  const rig = createRig();
  const { world } = rig;
  for (const [name, length] of Object.entries(LENGTHS))
    world.service(SoundLengths).set(name, length);
  const heard = () => {
    const { voices, time } = world.resource(Soundscape);
    return voices.flatMap((voice) => {
      const sounding = soundingOf(world, voice, time, LENGTHS[voice.sound]);
      return sounding ? [{ ...voice, ...sounding }] : [];
    });
  };
  const after = (seconds) => (world.step(Math.round(seconds * 100)), heard());
  return { ...rig, heard, after };
}

describe('songs', () => {
  test("the level's own starts at its offset, and fades in", () => {
    const { world, after } = soundRig();
    startSong(world, { song: 'tune', songOffset: 10, songFadeIn: true });
    expect(after(0.25)).toMatchObject([near({ position: 10.25, volume: 0.25 })]);
    expect(after(2)).toMatchObject([near({ position: 12.25, volume: 1 })]);
    expect(after(48)).toEqual([]);
  });

  test("the level's own can play on through a restart", () => {
    const { world, after } = soundRig();
    startSong(world, { song: 'tune', songPlaysOn: true });
    const start = world.snapshot();
    after(3);
    nextAttempt(world, start);
    expect(after(1)).toMatchObject([near({ position: 4 })]);
  });

  test("a trigger's can play on through a checkpoint, but not through a restart", () => {
    const { world, fire, after } = soundRig();
    const start = world.snapshot();
    after(1);
    const checkpoint = world.snapshot();
    fire(song({ sound: 'tune', playsOn: true }), song({ sound: 'other', channel: 1 }));
    after(3);
    nextAttempt(world, checkpoint);
    expect(after(1)).toMatchObject([{ sound: 'tune', ...near({ position: 4 }) }]);
    nextAttempt(world, start);
    expect(after(1)).toEqual([]);
  });

  test('each channel plays one', () => {
    const { fire, heard } = soundRig();
    fire(...[0, 1, 2, 3, 4].map((channel) => song({ sound: 'tune', channel })));
    fire(song({ sound: 'other', channel: 2 }));
    expect(
      heard()
        .map(({ bus, sound }) => bus + sound)
        .join(),
    ).toBe('0tune,1tune,3tune,4tune,2other');
  });

  test('an excerpt has its speed and volume, and fades out to its end', () => {
    const { fire, after } = soundRig();
    fire(song({ sound: 'tune', start: 2, end: 6, speed: 12, volume: 0.8, fadeOut: 1 }));
    expect(after(0.5)).toMatchObject([near({ position: 3, rate: 2, volume: 0.8 })]);
    expect(after(1)).toMatchObject([near({ position: 5, volume: 0.4 })]);
    expect(after(0.6)).toEqual([]);
  });

  test('a loop goes round, and once stopped runs past its end to that of the song', () => {
    const { fire, after } = soundRig();
    fire(song({ sound: 'tune', start: 2, end: 4, loop: true, fadeIn: 1 }));
    expect(after(4.5)).toMatchObject([{ loop: true, ...near({ position: 2.5, volume: 1 }) }]);
    fire(editSong({ stopLoop: true }));
    expect(after(2.99)).toMatchObject([{ loop: false, ...near({ position: 5.5, end: 60 }) }]);
    expect(after(55)).toEqual([]);
  });

  test('a prepared one waits, and a plain one discards it', () => {
    const { fire, heard, after } = soundRig();
    fire(song({ sound: 'tune' }), song({ sound: 'other', start: 7, prepare: true }));
    expect(after(1)).toMatchObject([{ sound: 'tune' }]);
    fire(song({ playPrepared: true }));
    expect(heard()).toMatchObject([{ sound: 'other', position: 7 }]);
    fire(song({ sound: 'other', prepare: true }), song({ sound: 'tune' }));
    fire(song({ playPrepared: true }));
    expect(heard()).toMatchObject([{ sound: 'tune' }]);
  });

  test('edits ramp the speed and volume of one channel, or stop it', () => {
    const { fire, heard, after } = soundRig();
    fire(song({ sound: 'tune', channel: 1 }), song({ sound: 'other' }));
    fire(editSong({ changeSpeed: true, speed: 12, changeVolume: true, volume: 0, duration: 2 }));
    const [untouched, changed] = after(1);
    expect(untouched).toMatchObject(near({ position: 1.01, rate: 1, volume: 1 }));
    expect(changed).toMatchObject(near({ position: 1.26, rate: 1.5, volume: 0.5 }));
    expect(after(2)[1]).toMatchObject(near({ position: 5.01, rate: 2, volume: 0 }));
    fire(editSong({ channel: 1, volume: 0, speed: 5 }), editSong({ stop: true }));
    expect(heard()).toMatchObject([{ sound: 'tune', volume: 1, rate: 1 }]);
  });

  test.each([
    [0.5, 1],
    [2, 0.5],
  ])('keep their pace in a time warp of %d, where 100 ticks take %d s', (scale, seconds) => {
    const { fire, after } = soundRig();
    fire(song({ sound: 'tune' }), timeWarp({ scale }));
    expect(after(1)).toMatchObject([near({ position: seconds, rate: 1 })]);
  });
});

describe('effects', () => {
  const beep = (values) => sfx({ sound: 'beep', ...values });

  test('a unique one waits for its rival to end, unless it overrides it', () => {
    const { fire, heard, after } = soundRig();
    const unique = { unique: true, uniqueId: 4 };
    fire(beep(unique), beep({ ...unique, pitch: 1 }));
    expect(heard()).toMatchObject([{ pitch: 0 }]);
    fire(beep({ ...unique, pitch: 2, override: true }));
    expect(heard()).toMatchObject([{ pitch: 2 }]);
    after(1.1);
    fire(beep({ ...unique, pitch: 3 }));
    expect(heard()).toMatchObject([{ pitch: 3 }]);
  });

  test('one with an interval is skipped until that has passed', () => {
    const { fire, heard, after } = soundRig();
    const values = { unique: true, uniqueId: 1, override: true, minInterval: 0.5 };
    fire(beep(values), beep({ ...values, pitch: 1 }));
    expect(after(0.5)).toMatchObject([{ pitch: 0 }]);
    fire(beep({ ...values, pitch: 2 }));
    expect(heard()).toMatchObject([{ pitch: 2 }]);
  });

  test('a silent one starts only if told to, and the room lasts', () => {
    const { fire, heard } = soundRig();
    fire(beep({ volume: 0, changeRoom: true, room: 'cave' }));
    fire(beep({ volume: 0, playIfSilent: true, reverb: true, room: 'hangar' }), beep());
    expect(heard().map(({ reverb }) => reverb)).toEqual([2.9, 0]);
  });

  test('variations stay within their bounds', () => {
    const { fire, heard } = soundRig();
    const varied = { pitchVariation: 3, pitchSteps: true, volumeVariation: 0.2, speedVariation: 1 };
    fire(...Array.from({ length: 30 }, () => beep(varied)));
    for (const [key, low, high] of [
      ['pitch', -3, 3],
      ['volume', 0.8, 1.2],
      ['rate', 0.94, 1.06],
    ]) {
      const values = heard().map((voice) => voice[key]);
      expect(values.filter((value) => value < low || value > high)).toEqual([]);
      expect(new Set(values).size).toBeGreaterThan(3);
    }
    expect(heard().every(({ pitch }) => Number.isInteger(pitch))).toBe(true);
  });

  test.each([
    [{ group: 9 }, [2, 3]],
    [{ sfxGroup: 5 }, [1, 3]],
    [{ uniqueId: 6 }, [1, 2]],
    [{}, [1, 2, 3]],
  ])('an edit finds them by %o', (ids, left) => {
    const { place, fire, heard } = soundRig();
    place(beep({ pitch: 1 }), { x: -2e6, groups: [9] });
    fire(beep({ pitch: 2, sfxGroup: 5 }), beep({ pitch: 3, unique: true, uniqueId: 6 }));
    fire(editSfx({ ...ids, stop: true }));
    expect(heard().map(({ pitch }) => pitch)).toEqual(left);
  });

  test('a flood pushes out neither a song nor a loop', () => {
    const { fire, heard } = soundRig();
    fire(
      song({ sound: 'tune' }),
      beep({ loop: true }),
      ...Array.from({ length: 99 }, () => beep()),
    );
    expect(heard()).toHaveLength(33);
    expect(heard().slice(0, 2)).toMatchObject([{ kind: 'song' }, { loop: true }]);
  });
});

describe('proximity', () => {
  const bands = { emitters: 1, near: 100, middle: 100, far: 200, farVolume: 0.1 };

  function volumeAt(proximity, x, y) {
    const { object, fire, walkTo, heard, world } = soundRig();
    object({}, 1);
    object({ x: -5000 }, 1);
    object({ x: 150 }, 2);
    world.resource(Camera).y = 300;
    fire(editSong({ proximity: { ...bands, ...proximity } }), song({ sound: 'tune' }));
    walkTo(x, y);
    return heard()[0].volume;
  }

  test.each([
    [{ player1: true }, 60, 80, 1],
    [{ player1: true }, 90, 120, 0.75],
    [{ player1: true }, 300, 0, 0.3],
    [{ player1: true }, 900, 0, 0.1],
    [{ player1: true, direction: 'horizontal' }, -150, 900, 0.75],
    [{ player1: true, direction: 'vertical' }, 900, -150, 0.75],
    [{ player1: true, direction: 'right' }, 150, 0, 0.75],
    [{ player1: true, direction: 'left' }, 900, 0, 1],
    [{ player1: true, direction: 'left' }, -5150, 0, 0.75],
    [{ player1: true, direction: 'above' }, 0, 150, 0.75],
    [{ player1: true, direction: 'below' }, 0, 150, 1],
    [{ camera: true }, 0, 0, 0.3],
    [{ listener: 2 }, 0, 0, 0.75],
    [{ player2: true }, 900, 0, 1],
  ])('%o with the player at %d, %d gives %d', (proximity, x, y, volume) => {
    expect(volumeAt(proximity, x, y)).toBeCloseTo(volume);
  });

  test("follows a moving emitter, and an effect's own comes before its group's", () => {
    const { world, object, fire, heard } = soundRig();
    object({}, 1);
    const proximity = { ...bands, player1: true };
    fire(
      editSfx({ sfxGroup: 2, proximity }),
      sfx({ sound: 'beep', sfxGroup: 2 }),
      sfx({ sound: 'beep', sfxGroup: 2, proximity: { ...proximity, middleVolume: 0.9 } }),
    );
    moveGroup(world, 1, 200, 0);
    expect(heard().map(({ volume }) => volume)).toEqual([0.5, 0.9]);
  });
});

test('sounds are rewound, and leave the hash alone', () => {
  const [loud, quiet] = [soundRig(), soundRig()];
  startSong(loud.world, { song: 'tune' });
  const before = loud.after(1);
  const snapshot = loud.world.snapshot();
  playSound(loud.world, 'beep');
  expect(loud.after(0.5)).toHaveLength(2);
  quiet.after(1.5);
  expect(loud.world.hash()).toBe(quiet.world.hash());
  loud.world.restore(snapshot);
  expect(loud.heard()).toEqual(before);
});
