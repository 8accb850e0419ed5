import type { Change } from './replay.ts';

/** Changes so far, newest first. It is never edited, so a snapshot keeps its own past for free. */
export type History<Value> = { change: Change<Value>; earlier: History<Value> } | undefined;

export function listChanges<Value>(history: History<Value>): Change<Value>[] {
  const changes: Change<Value>[] = [];
  for (let link = history; link; link = link.earlier) changes.push(link.change);
  return changes.toReversed();
}

/** The history without its changes after a tick. */
export function upTo<Value>(history: History<Value>, tick: number): History<Value> {
  let link = history;
  while (link && link.change[0] > tick) link = link.earlier;
  return link;
}

/** Whether `whole` is `start` and then only changes from `tick` on. */
export function isPrefix<Value>(
  start: History<Value>,
  whole: History<Value>,
  tick: number,
): boolean {
  if (start === whole) return true;
  const [first, all] = [listChanges(start), listChanges(whole)];
  if (all.length > first.length && all[first.length][0] < tick) return false;
  return JSON.stringify(first) === JSON.stringify(all.slice(0, first.length));
}

/** The changes that `whole` has beyond its prefix `start`. */
export function changesSince<Value>(start: History<Value>, whole: History<Value>): Change<Value>[] {
  return listChanges(whole).slice(listChanges(start).length);
}

/** Hands out recorded changes tick by tick, wherever the world has been rewound to. */
export class Tape<Value> {
  readonly #changes: readonly Change<Value>[];
  readonly #apply: (name: string, value: Value) => void;
  #next = 0;

  constructor(changes: readonly Change<Value>[], apply: (name: string, value: Value) => void) {
    this.#changes = changes;
    this.#apply = apply;
  }

  playTick(tick: number): void {
    const changes = this.#changes;
    while (this.#next > 0 && changes[this.#next - 1][0] >= tick) this.#next--;
    while (this.#next < changes.length && changes[this.#next][0] <= tick) {
      const [at, name, value] = changes[this.#next++];
      if (at === tick) this.#apply(name, value);
    }
  }
}
