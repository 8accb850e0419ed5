import type { Replay, World } from 'tickwork';
import type { Point } from 'tickwork/scene';
import { retuned } from './script.ts';
import type { Timeline } from './timeline.ts';

const SECONDS = 3;
/** With less of a future than this, the ghost redraws the past instead. */
const SHORTEST_FUTURE_SECONDS = 0.25;

/** For each tick of a stretch, where each of the followed things is. */
export type Path = readonly (readonly Point[])[];

/** The recorded inputs' path around one tick, before and after some tuning there. */
export class Ghost {
  /** The tick at which the tuning is being changed. */
  readonly tick: number;
  readonly from: number;
  readonly to: number;
  readonly recorded: Path;
  readonly #timeline: Timeline;
  readonly #locate: () => readonly Point[];
  readonly #replay: Replay;
  readonly #values = new Map<string, number | boolean>();
  #tuned: Path | undefined;

  /** Make it before the first change. */
  constructor(world: World, timeline: Timeline, locate: () => readonly Point[]) {
    const { tick, tickRate } = world;
    const length = Math.round(SECONDS * tickRate);
    const looksAhead = timeline.end - tick >= SHORTEST_FUTURE_SECONDS * tickRate;
    this.tick = tick;
    this.from = looksAhead ? tick : Math.max(timeline.start, tick - length);
    this.to = looksAhead ? Math.min(timeline.end, tick + length) : tick;
    this.#timeline = timeline;
    this.#locate = locate;
    this.#replay = timeline.run.replay;
    this.recorded = this.#follow(this.#replay);
  }

  /** Worked out when it is first needed after a change, since a drag makes many. */
  get tuned(): Path {
    return (this.#tuned ??= this.#follow(retuned(this.#replay, this.from, this.#values)));
  }

  tune(name: string, value: number | boolean): void {
    this.#values.set(name, value);
    this.#tuned = undefined;
  }

  #follow(replay: Replay): Path {
    const path: Point[][] = [];
    this.#timeline.rehearse(replay, this.from, this.to, () => {
      path.push(this.#locate().map(({ x, y }) => ({ x, y })));
    });
    return path;
  }
}
