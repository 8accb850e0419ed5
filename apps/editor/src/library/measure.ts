// What the list shows of a level besides its name.
import type { Level, LevelObject } from 'tickwork/level';
import { paceOf } from '../model/pace.ts';
import type { Workbench } from '../model/workbench.ts';
import type { Measures } from '../storage/writer.ts';
import { NO_COVER, startCover } from './cover.ts';
import { inSlices, nextTurn } from './turns.ts';

const BATCH = 4096;

/** Measures a level a batch of objects at a time, so that a large one never holds the page up. */
export async function measure({ kit, editing, grid }: Workbench, level: Level): Promise<Measures> {
  const coinsAmong = (objects: LevelObject[]): number =>
    kit.coins?.countIn({ ...level, objects }) ?? 0;
  const pause = inSlices();
  await nextTurn();
  const cover = startCover(level.objects, grid);
  const withoutObjects = coinsAmong([]);
  let coins = withoutObjects;
  const steering: LevelObject[] = [];
  const [least, most] = [0, 1].map(() => ({ type: '', x: 0, y: 0 }));
  for (let start = 0; start < level.objects.length; start += BATCH) {
    await pause();
    const batch = level.objects.slice(start, start + BATCH);
    coins += coinsAmong(batch) - withoutObjects;
    for (const object of batch) {
      const { type, x = 0, y = 0 } = object;
      cover.add(object);
      if (editing.pacing?.steers(type)) steering.push(object);
      [least.x, least.y] = [Math.min(least.x, x), Math.min(least.y, y)];
      [most.x, most.y] = [Math.max(most.x, x), Math.max(most.y, y)];
    }
  }
  // How long a level lasts depends only on what steers, and on how far the rest reaches.
  const pace = paceOf(editing.pacing, { ...level, objects: [...steering, least, most] });
  await nextTurn();
  return { seconds: pace?.duration, coins, cover: cover.finish() };
}

/** For a level that there is no time to measure. */
export const UNMEASURED: Measures = { seconds: undefined, coins: 0, cover: NO_COVER };
