import type { Replay, Snapshot, World } from 'tickwork';
import { copyState } from './state.ts';
import type { State } from './state.ts';

/** A world, and the inputs to give it. Two runs may share one world. */
export interface Run {
  readonly world: World;
  readonly replay: Replay;
  /** Where it begins. The default is the world as it is now. */
  readonly start?: Snapshot;
  /** Whatever the game does to the world outside its systems. Called at the start, too. */
  betweenTicks?(): void;
}

/** A world's state at some point within a tick. */
export interface Moment {
  /** Of the system that has just run, or -1 before the first. */
  readonly position: number;
  readonly state: State;
  readonly hash: string;
}

/** Takes one run forward a tick at a time, and can show its last tick system by system. */
export class Runner {
  readonly world: World;
  hash: string;
  readonly #run: Run;
  readonly #shared: boolean;
  #before: Snapshot;
  #now: Snapshot;

  constructor(run: Run, start: Snapshot, shared: boolean) {
    this.world = run.world;
    this.#run = run;
    this.#shared = shared;
    this.#return(start);
    run.betweenTicks?.();
    this.#before = this.#now = this.world.snapshot();
    this.hash = this.world.hash();
  }

  get tick(): number {
    return this.#now.tick;
  }

  /** The world, as this run has it now. */
  enter(): World {
    if (this.#shared) this.#return(this.#now);
    return this.world;
  }

  step(): void {
    this.enter().step();
    this.#run.betweenTicks?.();
    this.#before = this.#now;
    this.#now = this.world.snapshot();
    this.hash = this.world.hash();
  }

  /** Returns what takes it back to where it is now. Only runs that share a world can use it. */
  mark(): () => void {
    const [before, now, hash] = [this.#before, this.#now, this.hash];
    return () => void ([this.#before, this.#now, this.hash] = [before, now, hash]);
  }

  /** Runs the last tick again. */
  retrace(): Moment[] {
    const { world } = this;
    const moments: Moment[] = [];
    function note(position: number): void {
      const state = copyState(world, moments.at(-1)?.state);
      moments.push({ position, state, hash: world.hash() });
    }
    this.#return(this.#before);
    const stop = world.watch({ beforeTick: () => note(-1), afterSystem: note });
    try {
      world.step();
    } finally {
      stop();
    }
    return moments;
  }

  #return(snapshot: Snapshot): void {
    this.world.restore(snapshot);
    this.world.play(this.#run.replay);
  }
}
