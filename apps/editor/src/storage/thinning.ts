import type { Revision } from './database.ts';

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;

/** Up to each age, the last revision in every stretch of this length is kept. */
const SPACINGS = [
  { age: 10 * MINUTE, every: MINUTE / 2 },
  { age: 2 * HOUR, every: 10 * MINUTE },
  { age: DAY, every: 2 * HOUR },
  { age: Infinity, every: DAY },
];

/** However close together they are. A rescued draft relies on the last but one. */
const LATEST = 5;
const MOST = 60;

/** Of a level's revisions in rising order, those that can go. The first never does. */
export function surplusOf<R extends Pick<Revision, 'time'>>(
  revisions: readonly R[],
  now: number,
): R[] {
  const kept = revisions.filter(({ time }, index) => {
    if (index === 0 || index >= revisions.length - LATEST) return true;
    const { every } = SPACINGS.find(({ age }) => now - time < age) ?? SPACINGS[0];
    return Math.floor(time / every) !== Math.floor(revisions[index + 1].time / every);
  });
  kept.splice(1, Math.max(0, kept.length - MOST));
  return revisions.filter((revision) => !kept.includes(revision));
}
