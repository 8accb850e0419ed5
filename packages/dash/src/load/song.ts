import { withDefaults } from 'tickwork';
import type { World } from 'tickwork';
import type { Level } from 'tickwork/level';
import { songSettings, startSong } from 'tickwork/triggers';
import { kindByName } from '../catalogue/catalogue.ts';
import { Players } from '../player/players.ts';
import { speeds } from '../player/speeds.ts';
import type { SpeedName } from '../settings.ts';

/** The speed that a portal sets, by its id. */
export const PORTAL_SPEEDS = new Map<number | undefined, SpeedName>([
  [200, '0.5x'],
  [201, '1x'],
  [202, '2x'],
  [203, '3x'],
  [1334, '4x'],
]);

/** Seconds from the start of a level to an x, through every speed portal on the way. */
function timeToReach({ objects }: Level, first: SpeedName, end: number): number {
  const changes = objects.flatMap(({ type, x = 0 }) => {
    const speed = x > 0 && x < end && PORTAL_SPEEDS.get(kindByName(type)?.id);
    return speed ? [{ x, speed }] : [];
  });
  const stretches = [{ x: 0, speed: first }, ...changes.toSorted((a, b) => a.x - b.x)];
  return stretches.reduce((time, { x, speed }, index) => {
    const length = (stretches[index + 1]?.x ?? end) - x;
    return time + length / (speeds[speed].run * 60);
  }, 0);
}

/** From a start position, the song is as far on as it would be had the player run there. */
export function openSong(world: World, level: Level): void {
  const { settings, state } = world.service(Players).first;
  const song = withDefaults(songSettings, { songLoop: settings.platformer, ...level.settings });
  if (!settings.platformer && state.x > 0) {
    song.songOffset += timeToReach(level, settings.speed, state.x);
  }
  startSong(world, song);
}
