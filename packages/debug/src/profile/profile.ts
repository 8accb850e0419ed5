import { isFrameSystem } from 'tickwork';
import type { Stage, System, World } from 'tickwork';
import { Tally } from './tally.ts';
import type { Figures } from './tally.ts';
import { Trace } from './trace.ts';

/** How a profile is taken. */
export interface ProfileOptions {
  /** A clock in milliseconds. The default is `performance.now`. */
  readonly now?: () => number;
  /** Percentiles are of the means of this many ticks or frames. Raise it for a coarse clock. */
  readonly batch?: number;
  /** How many of the latest runs of systems to keep for `chromeTrace`. The default is none. */
  readonly traceLength?: number;
  /** Ticks and frames are left out while this says so. */
  ignoring?(): boolean;
}

/** What one system has cost. */
export interface SystemFigures extends Figures {
  readonly name: string;
  readonly stage: Stage;
}

/** Ticks or frames: the whole, and the systems that it is made of. */
class Cycle {
  readonly whole = new Tally();
  readonly parts: Tally[] = [];
  #turns = 0;

  end(ms: number, batch: number): void {
    this.whole.add(ms, 0);
    if (++this.#turns % batch !== 0) return;
    this.whole.endBatch(batch);
    for (const part of this.parts) part.endBatch(batch);
  }
}

/** All that was measured of one list of systems. */
class Book {
  readonly systems: readonly System[];
  readonly ticks = new Cycle();
  readonly frames = new Cycle();
  readonly tallies: readonly Tally[];
  readonly trace: Trace;

  constructor(systems: readonly System[], traceLength: number) {
    this.systems = systems;
    this.tallies = systems.map(() => new Tally());
    systems.forEach((system, position) => this.cycleOf(system).parts.push(this.tallies[position]));
    const kinds = systems.map(({ name, stage }) => ({ name, category: stage }));
    const wholes = ['tick', 'frame'].map((name) => ({ name, category: 'world' }));
    this.trace = new Trace([...kinds, ...wholes], traceLength);
  }

  cycleOf(system: System): Cycle {
    return isFrameSystem(system) ? this.frames : this.ticks;
  }
}

/**
 * Times a world's systems, ticks and frames, in a fixed space however long it runs. The clock is
 * read once per system, so each one's time runs from the end of the one before it.
 */
export class Profile {
  /** Milliseconds spent so far in ticks, and in frames. They only rise. */
  readonly spent = { ticks: 0, frames: 0 };
  readonly stop: () => void;
  readonly #world: World;
  readonly #traceLength: number;
  #book: Book;

  constructor(world: World, options: ProfileOptions = {}) {
    const { now = () => performance.now(), batch = 1, traceLength = 0, ignoring } = options;
    this.#world = world;
    this.#traceLength = traceLength;
    this.#book = new Book(world.systems, traceLength);
    // In a typed array, so that keeping a time allocates nothing.
    const marks = new Float64Array(2);
    const [BEGAN, LATEST] = [0, 1];
    let counting = false;

    const begin = (): void => {
      counting = !ignoring?.();
      if (counting) marks[BEGAN] = marks[LATEST] = now();
    };
    const end = (cycle: 'ticks' | 'frames'): void => {
      if (!counting) return;
      const book = this.#book;
      const ms = marks[LATEST] - marks[BEGAN];
      const kind = book.systems.length + (cycle === 'ticks' ? 0 : 1);
      book.trace.add(kind, marks[BEGAN], marks[LATEST], world.tick);
      book[cycle].end(ms, batch);
      this.spent[cycle] += ms;
    };
    this.stop = world.watch({
      beforeTick: begin,
      beforeFrame: begin,
      afterSystem: (position, entities) => {
        if (!counting) return;
        const time = now();
        this.#book.tallies[position].add(time - marks[LATEST], entities);
        this.#book.trace.add(position, marks[LATEST], time, entities);
        marks[LATEST] = time;
      },
      afterTick: () => end('ticks'),
      afterFrame: () => end('frames'),
      afterReload: () => this.reset(),
    });
  }

  /** The tick systems together. */
  get tick(): Figures {
    return this.#book.ticks.whole.figures();
  }

  /** The frame systems together. */
  get frame(): Figures {
    return this.#book.frames.whole.figures();
  }

  /** In run order. */
  get systems(): SystemFigures[] {
    const book = this.#book;
    return book.systems.map((system, position) => ({
      name: system.name,
      stage: system.stage,
      ...book.tallies[position].figures(book.cycleOf(system).whole),
    }));
  }

  /** Makes the ticks or frames so far count for less, so that the figures follow the present. */
  fade(cycle: 'ticks' | 'frames', factor: number): void {
    const { whole, parts } = this.#book[cycle];
    for (const tally of [whole, ...parts]) tally.fade(factor);
  }

  reset(): void {
    this.#book = new Book(this.#world.systems, this.#traceLength);
  }

  /** The text of a trace for Perfetto or Chrome's Performance tab, in pieces. */
  chromeTrace(): Iterable<string> {
    return this.#book.trace.write();
  }
}
