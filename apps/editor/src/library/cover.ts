import type { LevelObject } from 'tickwork/level';
import type { Grid } from '../model/workbench.ts';
import type { Cover } from '../storage/database.ts';

/** In cells. */
const WIDTH = 48;
const HEIGHT = 27;
const FULLEST = 4;
/** The busiest part of a level is looked for among about this many of its objects. */
const SAMPLES = 2000;

/** Where a window of some length should start, to hold the most of some numbers, centred. */
function busiestStart(numbers: readonly number[], length: number): number {
  const sorted = numbers.toSorted((a, b) => a - b);
  let [best, first] = [{ first: 0, last: 0 }, 0];
  sorted.forEach((number, last) => {
    while (number - sorted[first] >= length) first++;
    if (last - first > best.last - best.first) best = { first, last };
  });
  return Math.ceil((sorted[best.first] + sorted[best.last] + 1 - length) / 2);
}

/** Frames the busiest part of some objects. Each is then to be added to the map of that part. */
export function startCover(
  objects: readonly LevelObject[],
  { size, offset, yDown }: Grid,
): { add(object: LevelObject): void; finish(): Cover } {
  const columnOf = ({ x = 0 }: LevelObject): number => Math.round(x / size - offset);
  const rowOf = ({ y = 0 }: LevelObject): number =>
    Math.round(y / size - offset) * (yDown ? 1 : -1);
  const length = Math.min(objects.length, SAMPLES);
  const samples = Array.from(
    { length },
    (_, at) => objects[Math.floor((at * objects.length) / length)],
  );
  const left = busiestStart(samples.map(columnOf), WIDTH);
  const isAcross = (object: LevelObject): boolean =>
    columnOf(object) >= left && columnOf(object) < left + WIDTH;
  const top = busiestStart(samples.filter(isAcross).map(rowOf), HEIGHT);

  const counts = new Uint8Array(WIDTH * HEIGHT);
  return {
    add(object) {
      if (!isAcross(object)) return;
      const cell = (rowOf(object) - top) * WIDTH + columnOf(object) - left;
      if (counts[cell] < FULLEST) counts[cell]++;
    },
    finish: () => (objects.length > 0 ? { width: WIDTH, cells: counts.join('') } : NO_COVER),
  };
}

export const NO_COVER: Cover = { width: 0, cells: '' };
