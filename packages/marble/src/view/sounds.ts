import { math, resource, system } from 'tickwork';
import type { World } from 'tickwork';
import { addSounds, effect } from 'tickwork/audio';
import type { Instrument, Score } from 'tickwork/audio';
import { playSound, Soundscape, startSong } from 'tickwork/triggers';
import { playerOf } from '../rules/fate.ts';
import { Effect, Focus, Perished, Playlist, Sky, SoundAsked } from '../state/game.ts';
import type { EffectKind } from '../state/game.ts';

const chime: Instrument = {
  wave: 'sine',
  gain: 0.26,
  fm: { ratio: 3, depth: 1.2, time: 0.08 },
  decay: 0.15,
  release: 0.2,
  reverb: 0.3,
};
const knock: Instrument = {
  wave: 'sine',
  gain: 0.5,
  noise: 0.15,
  slide: { from: 9, time: 0.008 },
  decay: 0.035,
};
const spring: Instrument = {
  wave: 'triangle',
  gain: 0.3,
  slide: { from: -12, time: 0.06 },
  decay: 0.1,
};
const wash: Instrument = {
  wave: 'noise',
  gain: 0.3,
  lowpass: 1300,
  sweep: { from: 1.5, time: 0.08 },
  attack: 0.01,
  decay: 0.11,
};
const hiss: Instrument = { wave: 'noise', gain: 0.14, highpass: 3500, decay: 0.09 };

const effects: Readonly<Record<EffectKind | 'shatter', Score>> = {
  spawn: effect(0.25, 0.3, [chime, 'F4 C5 F5']),
  jump: effect(0.15, 0.1, [spring, 'C5']),
  bump: effect(0.08, 0.08, [knock, 'A3']),
  trampoline: effect(0.3, 0.15, [{ ...spring, decay: 0.18, vibrato: 1 }, 'F3']),
  splash: effect(0.3, 0.2, [wash, 'x']),
  acidSplash: effect(0.3, 0.2, [{ ...hiss, decay: 0.2 }, 'x']),
  sandSpray: effect(0.12, 0.1, [{ ...wash, gain: 0.1, decay: 0.05 }, 'x']),
  flag: effect(0.24, 0.35, [chime, 'C6 F6 - -']),
  goodPill: effect(0.3, 0.35, [chime, 'F5 A5 C6 F6']),
  badPill: effect(0.36, 0.35, [chime, 'F5 D5 B4 G#4']),
  extraLife: effect(0.6, 0.5, [chime, 'C5 F5 A5 C6 A5 F6 - -']),
  diamond: effect(0.45, 0.6, [{ ...chime, reverb: 0.6 }, 'A5 E6 A6 -']),
  switch: effect(0.14, 0.1, [knock, 'E5 A4']),
  teleport: effect(0.4, 0.4, [
    { ...spring, slide: { from: -30, time: 0.12 }, decay: 0.25, reverb: 0.5 },
    'C6',
  ]),
  spike: effect(0.12, 0.1, [hiss, 'x']),
  timeWarning: effect(0.1, 0.1, [{ ...chime, decay: 0.05 }, 'A5']),
  finish: effect(1.1, 0.9, [chime, 'F5 A5 C6 F6 . C6 F6 A6 - - - -']),
  shatter: effect(
    0.35,
    0.4,
    [{ ...hiss, gain: 0.4 }, 'x'],
    [knock, 'D3'],
    [{ ...chime, gain: 0.12 }, 'B6 F6 G#6 D6 E6'],
  ),
};

const PREFIX = 'marble ';
/** Beyond this many cells nothing is heard. */
const EARSHOT = 12;
/** Seconds within which the same effect is not begun again. */
const REST = 0.09;
/** The original game's own sound files, which do not come with Tickwork. */
const FOREIGN = /\.(ogg|wav|mp3)$/i;

const Jukebox = resource(
  'Jukebox',
  { asked: { type: 'f64', default: -1, doc: 'The change of song that was last heeded.' } },
  { cosmetic: true },
);

/** Gives a world the game's effects. */
export function addMarbleSounds(world: World): void {
  addSounds(
    world,
    Object.fromEntries(Object.entries(effects).map(([kind, score]) => [PREFIX + kind, score])),
  );
}

function cue(world: World, kind: keyof typeof effects, volume = 1): void {
  const { voices, time } = world.resource(Soundscape);
  const name = PREFIX + kind;
  if (volume <= 0 || voices.some(({ sound, began }) => sound === name && time - began < REST))
    return;
  playSound(world, name, { volume });
}

/** Makes what happens heard, the more faintly the further off, and keeps a song playing. */
export const soundOff = system('soundOff', {
  stage: 'end',
  after: ['moveCamera'],
  writes: [Jukebox, Soundscape],
  run({ world, resource, events }) {
    const { song, changes } = resource(Playlist);
    if (resource(Jukebox).asked !== changes) {
      const usual = resource(Sky).night ? 'Afterglow' : 'Downhill';
      resource(Jukebox).asked = changes;
      resource(Soundscape).outlivesDeath = true;
      startSong(world, {
        song: song === '' || FOREIGN.test(song) ? usual : song,
        songLoop: true,
        songFadeOut: true,
      });
    }
    const focus = resource(Focus);
    for (const { kind, subject, x, y, strength } of events(Effect)) {
      const isOwn = world.idOf(subject) === playerOf(world);
      const nearness = isOwn ? 1 : 1 - Math.hypot(x - focus.x, y - focus.y) / EARSHOT;
      cue(
        world,
        kind,
        nearness * (kind === 'bump' || kind === 'splash' ? math.clamp(strength / 4, 0.15, 1) : 1),
      );
    }
    for (const { subject } of events(Perished))
      cue(world, 'shatter', world.idOf(subject) === playerOf(world) ? 1 : 0.4);
    for (const { name } of events(SoundAsked)) {
      if (FOREIGN.test(name)) cue(world, /click/.test(name) ? 'switch' : 'badPill');
      else playSound(world, name);
    }
  },
});
