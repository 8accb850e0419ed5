import { service, system } from 'tickwork';
import { effect } from 'tickwork/audio';
import type { Instrument, Score } from 'tickwork/audio';
import { playSound, Soundscape } from 'tickwork/triggers';
import { Happened, happenings, SCREEN, Screen } from '../board/state.ts';
import type { Happening } from '../board/state.ts';

const knock: Instrument = {
  wave: 'triangle',
  gain: 0.4,
  noise: 0.2,
  slide: { from: 9, time: 0.01 },
  lowpass: 2600,
  decay: 0.025,
  release: 0.02,
};
const click: Instrument = {
  wave: 'square',
  gain: 0.1,
  noise: 0.3,
  lowpass: 4000,
  decay: 0.015,
  release: 0.015,
};
const bell: Instrument = {
  wave: 'sine',
  gain: 0.22,
  fm: { ratio: 3.5, depth: 1.2, time: 0.12 },
  decay: 0.2,
  release: 0.25,
  reverb: 0.3,
};
const hiss: Instrument = {
  wave: 'noise',
  gain: 0.25,
  lowpass: 900,
  sweep: { from: 2, time: 0.08 },
  decay: 0.09,
  release: 0.08,
};
const boom: Instrument = {
  ...hiss,
  gain: 0.7,
  lowpass: 220,
  decay: 0.25,
  release: 0.3,
  reverb: 0.3,
};
const tinkle: Instrument = { ...bell, gain: 0.14, noise: 0.25, decay: 0.05, release: 0.1 };

function swoop(from: number, time: number): Instrument {
  return { wave: 'triangle', gain: 0.25, slide: { from, time }, decay: time * 1.5, release: 0.08 };
}

const scores: Readonly<Record<Happening, Score>> = {
  bounce: effect(0.05, 0.05, [knock, 'A3']),
  collide: effect(0.05, 0.05, [knock, 'E6']),
  push: effect(0.14, 0.1, [{ ...hiss, lowpass: 350 }, 'x'], [knock, 'C3']),
  switch: effect(0.08, 0.04, [click, 'C5 G5']),
  press: effect(0.04, 0.04, [click, 'G4']),
  release: effect(0.04, 0.04, [click, 'D5']),
  door: effect(
    0.3,
    0.1,
    [{ ...hiss, gain: 0.14, attack: 0.06, decay: 0.2 }, 'x'],
    [knock, '. . . E2'],
  ),
  oxydOpen: effect(0.2, 0.4, [bell, 'D5 A5']),
  oxydClose: effect(0.16, 0.2, [{ ...bell, gain: 0.1 }, 'A4 D4']),
  oxydPair: effect(0.36, 0.6, [bell, 'D5 F#5 A5 D6']),
  pickUp: effect(0.1, 0.15, [tinkle, 'A5 E6']),
  drop: effect(0.06, 0.05, [knock, 'D4']),
  rotateItems: effect(0.03, 0.03, [click, 'A5']),
  swapPlayers: effect(0.18, 0.3, [bell, 'E5 B4 E5']),
  jump: effect(0.2, 0.1, [swoop(-14, 0.07), 'A4']),
  land: effect(0.06, 0.05, [knock, 'E3']),
  shatter: effect(0.3, 0.4, [tinkle, 'B6 F6 D7 A6 E7 C6'], [{ ...hiss, lowpass: 5000 }, 'x']),
  fall: effect(0.6, 0.1, [swoop(26, 0.25), 'C3']),
  splash: effect(
    0.3,
    0.2,
    [{ ...hiss, lowpass: 1800, decay: 0.16 }, 'x'],
    [swoop(-12, 0.03), 'E4 . A4 .'],
  ),
  appear: effect(0.24, 0.3, [tinkle, 'D5 A5 D6']),
  warp: effect(0.3, 0.2, [{ ...swoop(-24, 0.1), vibrato: 1, reverb: 0.4 }, 'E5']),
  break: effect(0.3, 0.15, [hiss, 'x o o'], [knock, 'G2 D3 A2']),
  crack: effect(0.09, 0.05, [{ ...click, noise: 0.9 }, 'C4 E4 C4']),
  explode: effect(0.5, 0.6, [boom, 'x'], [swoop(18, 0.06), 'E1']),
  ignite: effect(0.4, 0.1, [
    { ...hiss, gain: 0.1, lowpass: 7000, highpass: 2500, decay: 0.3 },
    'x',
  ]),
  transform: effect(0.24, 0.3, [tinkle, 'C6 E6 G#6 C7']),
  grow: effect(0.4, 0.1, [swoop(-10, 0.2), 'G4']),
  laser: effect(0.25, 0.1, [{ ...swoop(-12, 0.06), wave: 'saw', gain: 0.1, lowpass: 2400 }, 'A4']),
  turn: effect(0.09, 0.04, [click, 'E4 G4 B4']),
  bumper: effect(0.14, 0.1, [swoop(12, 0.03), 'G4']),
  impulse: effect(0.16, 0.1, [swoop(-9, 0.05), 'C3']),
  coin: effect(0.24, 0.2, [tinkle, 'E7 B6 E7 .']),
  steal: effect(0.3, 0.1, [swoop(3, 0.03), 'G4 F#4 F4']),
  band: effect(0.25, 0.1, [{ ...swoop(-5, 0.08), wave: 'saw', gain: 0.14, lowpass: 900 }, 'E3']),
  snip: effect(0.1, 0.04, [{ ...click, noise: 0.8, lowpass: 8000 }, 'A6 E6']),
  quake: effect(0.7, 0.4, [{ ...boom, lowpass: 110 }, 'x o x o']),
  chime: effect(0.2, 0.5, [bell, 'A5']),
  win: effect(0.8, 0.9, [bell, 'D5 F#5 A5 D6 A5 D6 F#6 -']),
};

const names = Object.fromEntries(happenings.map((what) => [what, `tiles ${what}`]));

/** The kit's effects, by name. */
export const sounds: Readonly<Record<string, Score>> = Object.fromEntries(
  happenings.map((what) => [names[what], scores[what]]),
);

/** A row of doors that open together is heard once. */
const REPEAT_TICKS = 5;
/** Tiles beyond the screen at which nothing is heard any more. */
const EARSHOT = 12;
const FAINTEST = 0.04;

const LastHeard = service('TilesLastHeard', (world) => {
  const ticks = new Map<Happening, number>();
  world.onRestore(() => ticks.clear());
  return ticks;
});

/** Glass and metal ring higher than stone, and wood lower. */
function pitchOf(kind: string): number {
  return /glass|mirror|window/.test(kind)
    ? 2.4
    : /metal|oxyd|door/.test(kind)
      ? 1.5
      : /wood/.test(kind)
        ? 0.8
        : 1;
}

/** Gives each happening its sound, which fades with its distance from the screen. */
export const soundHappenings = system('soundHappenings', {
  stage: 'end',
  writes: [Soundscape],
  run({ world, events, resource }) {
    for (const { what, x, y, kind, strength } of events(Happened)) {
      const { left, top } = resource(Screen);
      const heard = world.service(LastHeard);
      const beyond = Math.max(
        0,
        left - x,
        x - left - SCREEN.width,
        top - y,
        y - top - SCREEN.height,
      );
      const volume = what === 'win' ? 1 : strength * (1 - beyond / EARSHOT);
      if (volume < FAINTEST || world.tick - (heard.get(what) ?? -Infinity) < REPEAT_TICKS) continue;
      heard.set(what, world.tick);
      playSound(world, names[what], { volume, speed: what === 'bounce' ? pitchOf(kind) : 1 });
    }
  },
});
