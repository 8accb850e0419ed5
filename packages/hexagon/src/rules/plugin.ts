import { plugin } from 'tickwork';
import { rememberCorners } from './custom-walls.ts';

/**
 * The game. A tick runs, by stage:
 *
 * - `start`: `rememberCorners`, `begin`
 * - `input`: `readControls`, `mixColors`, `steer`
 * - `update`: `runClock`, `runEvents`, `increment`, `changeSides`, `updateScript`, `runTimelines`
 * - `motion`: `beat`, `pulse`, `animateStyle`, `placePlayer`, `moveWalls`
 * - `physics`: `collide`
 * - `react`: `die`, `rotate`
 */
export const hexagonRules = plugin('hexagon', {
  actions: ['left', 'right', 'focus', 'swap'],
  systems: [rememberCorners],
});
