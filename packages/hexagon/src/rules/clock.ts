import { system } from 'tickwork';
import type { World } from 'tickwork';
import { isRunning, Logic } from './logic.ts';
import { Clock } from './state.ts';
import { FRAMES_PER_SECOND } from './units.ts';

/** The seconds that the player has lasted, without pauses. */
export function levelTime(world: World): number {
  return world.resource(Clock).played / FRAMES_PER_SECOND;
}

/** Whether the level's own time is passing: the player lives, and nothing has paused it. */
export function isPlaying(world: World): boolean {
  const { pause, halted } = world.resource(Clock);
  return !(pause > 0) && !halted && isRunning(world);
}

/** Starts every clock again, with the opening pause. */
export function resetClock(world: World): void {
  const clock = world.resource(Clock);
  clock.total = clock.played = clock.sinceIncrement = 0;
  clock.pause = Clock.fields.pause.default;
}

/** A pause stops the level's time, but not the walls that are on their way. */
export const runClock = system('runClock', {
  stage: 'update',
  writes: [Clock],
  run({ world, resource, dt }) {
    const clock = resource(Clock);
    if (clock.halted || !isRunning(world)) return;
    const frames = dt * FRAMES_PER_SECOND;
    clock.total += frames;
    if (clock.pause > 0) clock.pause -= frames;
    else {
      clock.played += frames;
      clock.sinceIncrement += frames;
    }
  },
});

/** Calls the level's `onUpdate`. */
export const updateScript = system('updateScript', {
  stage: 'update',
  run({ world, dt }) {
    if (isPlaying(world)) world.service(Logic).onUpdate?.(dt * FRAMES_PER_SECOND);
  },
});
