import { setTimeout as sleep } from 'node:timers/promises';
import type { Services } from '../http/endpoint.ts';
import { Checker } from './checker.ts';
import { claim, release, renew } from './queue.ts';
import type { Claim } from './queue.ts';
import { settle } from './settle.ts';

/** Milliseconds between looks for jobs that other instances queued, and between renewals of a lease. */
const IDLE = 1000;
const RENEWAL = 300;
/** A job that has taken this many servers down with it is not tried again. */
const MOST_TRIES = 3;

/** An instance's checkers, which work through the queue until they are stopped. */
export class Crew {
  readonly #services: Services;
  readonly #checkers: readonly Checker[];
  readonly #shifts: readonly Promise<void>[];
  #bell = new AbortController();
  #stopping = false;

  constructor(services: Services, size: number) {
    this.#services = services;
    this.#checkers = Array.from({ length: size }, () => new Checker());
    this.#shifts = this.#checkers.map((checker) => this.#work(checker));
  }

  wake(): void {
    this.#bell.abort();
    this.#bell = new AbortController();
  }

  /** Jobs in hand go back to the queue. */
  async stop(): Promise<void> {
    this.#stopping = true;
    this.wake();
    await Promise.all(this.#checkers.map((checker) => checker.stop()));
    await Promise.all(this.#shifts);
  }

  async #work(checker: Checker): Promise<void> {
    const { database, limits } = this.#services;
    while (!this.#stopping) {
      const { signal } = this.#bell;
      try {
        const job = await claim(database, limits.leaseSeconds);
        if (job) await this.#handle(job, checker);
        if (job) continue;
      } catch (error) {
        // The database may be away for a while. A job in hand is taken again when its lease ends.
        console.error(error);
      }
      await sleep(IDLE, undefined, { signal }).catch(() => {});
    }
  }

  async #handle(job: Claim, checker: Checker): Promise<void> {
    const services = this.#services;
    const { database, limits } = services;
    if (job.tries > MOST_TRIES) {
      return settle(services, job, {
        refusal: `Checking it was cut off ${MOST_TRIES} times. Send it again.`,
      });
    }
    const beat = setInterval(
      () => void renew(database, job, checker.progress, limits.leaseSeconds).catch(console.error),
      RENEWAL,
    );
    const { file, proofs, request, version } = job;
    const assignment = { file, proofs, goal: request.goal, isUpload: version === null, limits };
    try {
      const verdict = this.#stopping ? undefined : await checker.check(assignment);
      if (verdict) await settle(services, job, verdict);
      else if (this.#stopping) await release(database, job);
    } finally {
      clearInterval(beat);
    }
  }
}
