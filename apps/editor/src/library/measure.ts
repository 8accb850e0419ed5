// What the list shows of a level besides its name.
import type { Level, LevelObject } from 'tickwork/level';
import { paceOf } from '../model/pace.ts';
import type { Grid, Workbench } from '../model/workbench.ts';
import type { Cover } from '../storage/database.ts';
import type { Measures } from '../storage/writer.ts';

/** In cells. */
const COVER_WIDTH = 48;
const COVER_HEIGHT = 27;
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

function coverOf(objects: readonly LevelObject[], { size, offset, yDown }: Grid): Cover {
  if (objects.length === 0) return { width: 0, cells: '' };
  const columnOf = ({ x = 0 }: LevelObject): number => Math.round(x / size - offset);
  const rowOf = ({ y = 0 }: LevelObject): number =>
    Math.round(y / size - offset) * (yDown ? 1 : -1);
  const step = Math.ceil(objects.length / SAMPLES);
  const samples = objects.filter((_, index) => index % step === 0);
  const left = busiestStart(samples.map(columnOf), COVER_WIDTH);
  const isAcross = (object: LevelObject): boolean =>
    columnOf(object) >= left && columnOf(object) < left + COVER_WIDTH;
  const top = busiestStart(samples.filter(isAcross).map(rowOf), COVER_HEIGHT);

  const counts = new Uint8Array(COVER_WIDTH * COVER_HEIGHT);
  for (const object of objects) {
    if (!isAcross(object)) continue;
    const cell = (rowOf(object) - top) * COVER_WIDTH + columnOf(object) - left;
    if (counts[cell] < FULLEST) counts[cell]++;
  }
  return { width: COVER_WIDTH, cells: counts.join('') };
}

/** Lets the page answer its user. Unlike a timer, a message is not held back in a hidden tab. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.addEventListener('message', () => resolve(port1.close()));
    port1.start();
    port2.postMessage(undefined);
  });
}

/** Each measure is a pass over the objects, so the page gets a turn between them. */
export async function measure({ kit, editing, grid }: Workbench, level: Level): Promise<Measures> {
  const inTurn = <T>(job: () => T): Promise<T> => nextTurn().then(job);
  const seconds = await inTurn(() => paceOf(editing.pacing, level)?.duration);
  const coins = await inTurn(() => kit.coins?.countIn(level) ?? 0);
  const cover = await inTurn(() => coverOf(level.objects, grid));
  await nextTurn();
  return { seconds, coins, cover };
}

/** For a level that there is no time to measure. */
export const UNMEASURED: Measures = {
  seconds: undefined,
  coins: 0,
  cover: { width: 0, cells: '' },
};
