import type { Difference } from './difference.ts';

/** One thing that can be undone. */
export interface Step {
  readonly label: string;
  readonly difference: Difference;
}

const MOST_STEPS = 1000;
/** Old steps are forgotten once all of them together hold this many objects. */
const MOST_OBJECTS = 2_000_000;

/** The steps that can be undone, and those that can be redone. */
export class History {
  readonly done: Step[] = [];
  readonly undone: Step[] = [];
  #mergeKey: string | undefined;

  /** A step with the same `mergeKey` as the one just before it joins that one. */
  record(step: Step, mergeKey?: string): void {
    if (step.difference.isEmpty) return;
    const last = this.done.at(-1);
    if (last && mergeKey !== undefined && mergeKey === this.#mergeKey) {
      last.difference.append(step.difference);
      if (!last.difference.isEmpty) return;
      this.done.pop();
      this.#mergeKey = undefined;
      return;
    }
    this.#mergeKey = mergeKey;
    this.undone.length = 0;
    this.done.push(step);
    this.#forgetOldest();
  }

  /** Moves the latest step from one list to the other, and returns it. */
  take(way: 'undo' | 'redo'): Step | undefined {
    const [from, to] = way === 'undo' ? [this.done, this.undone] : [this.undone, this.done];
    const step = from.pop();
    if (step) to.push(step);
    this.#mergeKey = undefined;
    return step;
  }

  #forgetOldest(): void {
    const { done } = this;
    let held = done.reduce((sum, { difference }) => sum + difference.objects.size, 0);
    while (done.length > MOST_STEPS || (held > MOST_OBJECTS && done.length > 1)) {
      held -= done.shift()?.difference.objects.size ?? 0;
    }
  }
}
