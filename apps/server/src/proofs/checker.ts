import { extname } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Assignment, Report, Verdict } from './verdict.ts';

const ENTRY = new URL(`thread${extname(import.meta.url)}`, import.meta.url);

/** A thread that simulates, under caps on time and memory. It stays warm while all goes well. */
export class Checker {
  /** Of the present assignment, from 0 to 1. */
  progress = 0;
  #thread: Worker | undefined;

  /** Resolves to nothing if `stop` is called meanwhile. */
  async check(assignment: Assignment): Promise<Verdict | undefined> {
    const { checkSeconds, checkMegabytes } = assignment.limits;
    const thread = (this.#thread ??= new Worker(ENTRY, {
      resourceLimits: { maxOldGenerationSizeMb: checkMegabytes },
    }));
    this.progress = 0;
    let isSound = false;
    let timer: NodeJS.Timeout | undefined;
    const verdict = await new Promise<Verdict | undefined>((resolve) => {
      const late = { refusal: `Checking it takes over ${checkSeconds} s, which is the limit.` };
      timer = setTimeout(() => resolve(late), checkSeconds * 1000);
      thread.on('message', (report: Report) => {
        if ('progress' in report) return void (this.progress = report.progress);
        isSound = !report.isFull;
        resolve(report.verdict);
      });
      thread.on('exit', () => resolve(undefined));
      thread.on('error', (error: NodeJS.ErrnoException) => {
        const isFull = error.code === 'ERR_WORKER_OUT_OF_MEMORY';
        if (!isFull) console.error(error);
        resolve({
          refusal: isFull
            ? `Checking it needs over ${checkMegabytes} MB, which is the limit.`
            : "Tickwork itself failed while checking it. The server's log says why.",
        });
      });
      // oxlint-disable-next-line unicorn/require-post-message-target-origin -- A thread has no origin.
      thread.postMessage(assignment);
    });
    clearTimeout(timer);
    for (const event of ['message', 'exit', 'error']) thread.removeAllListeners(event);
    if (!isSound) await this.stop();
    return verdict;
  }

  async stop(): Promise<void> {
    const thread = this.#thread;
    this.#thread = undefined;
    await thread?.on('error', () => {}).terminate();
  }
}
