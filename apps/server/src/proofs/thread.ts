// The entry of a checker's thread. It takes one assignment at a time.
import { getHeapStatistics } from 'node:v8';
import { parentPort } from 'node:worker_threads';
import { TickworkError } from 'tickwork';
import { prove } from './prove.ts';
import type { Assignment, Report } from './verdict.ts';

const MEGABYTE = 1024 * 1024;
/** Milliseconds between two reports. */
const BEAT = 100;

/** Node caps a thread's heap, but columns and script VMs lie outside it. */
function megabytesOutsideHeap(): number {
  return getHeapStatistics().external_memory / MEGABYTE;
}

function report(message: Report): void {
  // oxlint-disable-next-line unicorn/require-post-message-target-origin -- A port has no origin.
  parentPort?.postMessage(message);
}

parentPort?.on('message', async (assignment: Assignment) => {
  const { checkMegabytes } = assignment.limits;
  let last = 0;
  const pulse = (progress: number): void => {
    if (performance.now() - last < BEAT) return;
    last = performance.now();
    if (megabytesOutsideHeap() > checkMegabytes) {
      throw new TickworkError(`It needs over ${checkMegabytes} MB, which is the limit.`);
    }
    report({ progress });
  };
  const verdict = await prove(assignment, pulse).then(
    (findings) => ({ findings }),
    (error: unknown) => {
      if (error instanceof TickworkError) return { refusal: error.message };
      throw error;
    },
  );
  report({ verdict, isFull: megabytesOutsideHeap() > checkMegabytes / 4 });
});
