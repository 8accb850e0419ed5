import { createRandom, math } from 'tickwork';
import type { World } from 'tickwork';
import { addScore, playerOf } from '../rules/fate.ts';
import { placePlayer } from '../rules/player.ts';
import { Focus, Outlook, Playlist, Sky, SoundAsked, Standing, Track } from '../state/game.ts';
import { translate } from '../state/translations.ts';
import { Bounty } from '../state/things.ts';
import { describe, hexColor, MIDDLE, spot } from './describe.ts';

function setFog(world: World, thickness: number): void {
  const sky = world.resource(Sky);
  sky.wantedFog = math.clamp(thickness, 0, 2);
  if (world.tick === 0) sky.fog = sky.wantedFog;
}

function setLight(world: World, night: boolean, fog: number): void {
  world.resource(Sky).night = night;
  setFog(world, fog);
}

function setWeather(world: World, kind: 'rain' | 'snow', strength: number): void {
  const weather = strength > 0 ? kind : 'clear';
  Object.assign(world.resource(Sky), { weather, weatherStrength: math.clamp(strength, 0, 1) });
}

function setTime(world: World, seconds: number): number {
  return (world.resource(Standing).timeLeft = Math.max(0, Math.trunc(seconds)));
}

/** Draws a song by the weights. Music must not use up the world's random numbers. */
function pickSong(world: World): void {
  const playlist = world.resource(Playlist);
  const total = playlist.preferences.reduce((sum, { weight }) => sum + weight, 0);
  let drawn = createRandom(world.seed + ++playlist.changes).range(0, total);
  playlist.song = playlist.preferences.find(({ weight }) => (drawn -= weight) < 0)?.song ?? '';
}

/** The functions that concern the whole game. */
export const globals = {
  day: describe('', 'Daylight, without fog.', (world) => setLight(world, false, 0)),
  night: describe('', 'Darkness, without fog.', (world) => setLight(world, true, 0)),
  fog: describe(
    'thickness?',
    'Fog from 0 to 2, or else 1. Any fog ends the night.',
    (world, thickness: number = 1) =>
      setLight(world, thickness === 0 && world.resource(Sky).night, thickness),
  ),
  thickFog: describe('', 'Fog of thickness 2.', (world) => setLight(world, false, 2)),
  fogColor: describe(
    'red green blue',
    "Sets the fog's colour.",
    (world, red: number, green: number, blue: number) =>
      void (world.resource(Sky).fogColor = hexColor(red, green, blue)),
  ),
  snow: describe('strength', 'Snow, from 0 to 1.', (world, strength: number) =>
    setWeather(world, 'snow', strength),
  ),
  rain: describe('strength', 'Rain, from 0 to 1.', (world, strength: number) =>
    setWeather(world, 'rain', strength),
  ),
  useGrid: describe(
    'on:bool',
    'Shows or hides the lines between cells.',
    (world, on: boolean) => void (world.resource(Sky).grid = on),
  ),

  setBonusLevel: describe(
    'next:text',
    'Makes this a bonus level, which a death ends at no cost, and names the level after it.',
    (world, next: string) =>
      void Object.assign(world.resource(Track), { bonus: next !== '', next }),
  ),
  setTrackName: describe(
    'name:text',
    'Names the level.',
    (world, name: string) => void (world.resource(Track).name = name),
  ),
  setAuthor: describe(
    'name:text',
    'Names its author.',
    (world, name: string) => void (world.resource(Track).author = name),
  ),
  setStartPosition: describe(
    'x y',
    'Sets where the player starts, and comes back after dying.',
    (world, x: number, y: number): void => {
      Object.assign(world.resource(Track), { startX: x + MIDDLE, startY: y + MIDDLE });
      if (world.tick === 0) placePlayer(world);
    },
  ),
  difficulty: describe(
    '',
    '0 on easy, 1 on normal and 2 on hard.',
    (world) => world.resource(Track).difficulty,
  ),
  jump: describe(
    'factor',
    "Scales the speed of the player's jumps. 0 forbids them.",
    (world, factor: number) => void (world.resource(Track).jump = factor),
  ),
  scaleOxygen: describe(
    'factor',
    'Scales how long a breath lasts, and takes to draw.',
    (world, factor: number) => void (world.resource(Track).oxygen = factor),
  ),

  startTime: describe(
    'seconds',
    'Sets the time that the level starts with. Later, it does nothing.',
    (world, seconds: number): void => {
      if (world.tick > 0) return;
      world.resource(Standing).timed = true;
      setTime(world, seconds);
    },
  ),
  restartTime: describe(
    'seconds',
    'Sets the time that the player gains by dying.',
    (world, seconds: number) => world.set(playerOf(world), Bounty, { seconds }),
  ),
  setTime: describe('seconds', 'Sets the time left.', (world, seconds: number): void => {
    world.resource(Standing).timed = true;
    setTime(world, seconds);
  }),
  getTime: describe('', 'The whole seconds left.', (world) => world.resource(Standing).timeLeft),
  addTime: describe(
    'seconds',
    'Adds to the time left, and gives the sum.',
    (world, seconds: number) => setTime(world, world.resource(Standing).timeLeft + seconds),
  ),
  setScore: describe(
    'points',
    'Sets the score, which is never below 0.',
    (world, points: number) =>
      void addScore(world, Math.trunc(points) - world.resource(Standing).score),
  ),
  getScore: describe('', 'The score.', (world) => world.resource(Standing).score),
  addScore: describe('points', 'Adds to the score, and gives the sum.', (world, points: number) =>
    addScore(world, Math.trunc(points)),
  ),

  cameraAngle: describe(
    'turn tilt',
    'Swings the camera, and the steering with it, by quarter turns. A tilt of 1 looks straight down.',
    (world, wantedTurn: number, wantedTilt: number) =>
      void Object.assign(world.resource(Outlook), { wantedTurn, wantedTilt }),
  ),
  cameraForceFocus: describe(
    'x y z',
    'Points the camera at a place at once. It then drifts back to the player.',
    (world, x: number, y: number, z: number) =>
      void Object.assign(world.resource(Focus), spot(x, y, z)),
  ),

  playEffect: describe(
    'name:text',
    'Asks for a sound by the name of its file.',
    (world, name: string) => world.emit(SoundAsked, { name }),
  ),
  clearSongPreferences: describe(
    '',
    'Forgets the weights of all songs.',
    (world) => void (world.resource(Playlist).preferences = []),
  ),
  setSongPreference: describe(
    'song:text weight',
    'Sets how likely a song is to be drawn.',
    (world, song: string, weight: number): void => {
      const playlist = world.resource(Playlist);
      const others = playlist.preferences.filter((each) => each.song !== song);
      playlist.preferences = weight > 0 ? [...others, { song, weight }] : others;
    },
  ),
  forceNextSong: describe('', 'Changes the song now, to one drawn by the weights.', pickSong),

  translatable: {
    ...describe(
      'text:text',
      'Marks a text for translation, and gives it back.',
      (_, text: string) => text,
    ),
    spelled: '_',
  },
  translate: describe(
    'text:text',
    "The text as the level's `translations` have it, or else as it is.",
    (world, text: string) => translate(world, text),
  ),
};
