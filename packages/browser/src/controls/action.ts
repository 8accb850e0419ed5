interface Change {
  readonly time: number;
  readonly value: number;
}

/** One action: what each device says of it, and the changes that wait for their tick. */
export class Action {
  /** As of the last tick. */
  value = 0;
  /** As of the last event. */
  #latest = 0;
  readonly #sources = new Map<string, number>();
  readonly #waiting: Change[] = [];

  /** Of all the sources, the one furthest from rest counts, and among equals the latest. */
  set(source: string, value: number, time: number): void {
    if (value === (this.#sources.get(source) ?? 0)) return;
    if (value === 0) this.#sources.delete(source);
    else this.#sources.set(source, value);
    let strongest = 0;
    for (const each of this.#sources.values()) {
      if (Math.abs(each) >= Math.abs(strongest)) strongest = each;
    }
    if (strongest !== this.#latest) this.#waiting.push({ time, value: strongest });
    this.#latest = strongest;
  }

  releaseAll(time: number): void {
    this.#sources.clear();
    if (this.#latest !== 0) this.#waiting.push({ time, value: 0 });
    this.#latest = 0;
  }

  /**
   * Takes the changes up to the end of a tick. It stops once the action has gone down or up, so
   * that every press, and every gap between two, lasts at least a tick.
   */
  advance(time: number): void {
    const waiting = this.#waiting;
    const wasHeld = this.value !== 0;
    while (waiting.length > 0 && waiting[0].time <= time && (this.value !== 0) === wasHeld) {
      this.value = waiting[0].value;
      waiting.shift();
    }
  }

  /** Forgets what came and went, and keeps what is held. */
  skip(): void {
    this.#waiting.length = 0;
    this.value = this.#latest;
  }
}
