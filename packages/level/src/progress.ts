/** Told how much of a long job is done, from 0 to 1. Return a promise to let the page breathe. */
export type Progress = (fraction: number) => void | Promise<void>;

const BATCH = 2048;

/** Does a job for each index, and reports progress between batches. */
export async function inBatches(
  count: number,
  progress: Progress | undefined,
  job: (index: number) => void,
): Promise<void> {
  for (let start = 0; start < count; start += BATCH) {
    await progress?.(start / count);
    const end = Math.min(start + BATCH, count);
    for (let index = start; index < end; index++) job(index);
  }
  await progress?.(1);
}
