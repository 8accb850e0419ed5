import type { Check } from 'tickwork/level';
import { settingsOf } from './settings.ts';

/** A level without a script needs one start and a goal. */
const course: Check = function* (level, byType) {
  if (settingsOf(level).script !== '') return;
  const starts = byType.get('start') ?? [];
  if (starts.length === 0) {
    yield {
      rule: 'no-start',
      message: 'There is no start, so the player begins in the middle of the map.',
      objects: [],
    };
  }
  if (starts.length > 1) {
    yield { rule: 'several-starts', message: 'Only the last start counts.', objects: starts };
  }
  if (!byType.has('goal')) {
    yield {
      rule: 'no-goal',
      message: 'There is no goal, so the level cannot be won.',
      objects: [],
    };
  }
};

/** Nothing can be played outside the map. */
const bounds: Check = function* (level) {
  const { map, width, depth } = settingsOf(level);
  if (map !== '') return;
  const objects = level.objects.flatMap(({ x = 0, y = 0 }, index) =>
    x < 0 || y < 0 || x > width || y > depth ? [index] : [],
  );
  if (objects.length === 0) return;
  const message = `The map has ${width} by ${depth} cells, and these objects are outside it.`;
  yield { rule: 'off-the-map', message, objects };
};

/** The likely mistakes in a marble level. */
export const checks: readonly Check[] = [course, bounds];
