/** What a slice of a trace is called, and the category by which a viewer can filter it. */
export interface SliceKind {
  readonly name: string;
  readonly category: string;
}

const CELLS = 4;
const SLICES_PER_CHUNK = 2048;

function microseconds(ms: number): number {
  return Math.round(ms * 1e6) / 1e3;
}

/** The latest slices of time, in a fixed space. */
export class Trace {
  readonly #kinds: readonly SliceKind[];
  readonly #capacity: number;
  readonly #cells: Float64Array;
  #added = 0;

  constructor(kinds: readonly SliceKind[], capacity: number) {
    this.#kinds = kinds;
    this.#capacity = capacity;
    this.#cells = new Float64Array(capacity * CELLS);
  }

  /** `detail` is a system's entities, or the tick of a whole tick or frame. */
  add(kind: number, start: number, end: number, detail: number): void {
    if (this.#capacity === 0) return;
    const at = (this.#added++ % this.#capacity) * CELLS;
    const cells = this.#cells;
    cells[at] = kind;
    cells[at + 1] = start;
    cells[at + 2] = end;
    cells[at + 3] = detail;
  }

  /** The text of a file in Chrome's Trace Event format, in pieces. */
  *write(): Generator<string> {
    const first = Math.max(0, this.#added - this.#capacity);
    const title = { name: 'process_name', ph: 'M', pid: 1, tid: 1, args: { name: 'Tickwork' } };
    let text = `{"otherData":{"droppedSlices":${first}},"traceEvents":[\n${JSON.stringify(title)}`;
    for (let index = first; index < this.#added; index++) {
      text += `,\n${JSON.stringify(this.#event(index))}`;
      if (index % SLICES_PER_CHUNK !== 0) continue;
      yield text;
      text = '';
    }
    yield `${text}\n]}\n`;
  }

  #event(index: number): object {
    const at = (index % this.#capacity) * CELLS;
    const [kind, start, end, detail] = this.#cells.subarray(at, at + CELLS);
    const { name, category } = this.#kinds[kind];
    const ts = microseconds(start);
    const dur = Number((microseconds(end) - ts).toFixed(3));
    const args = category === 'world' ? { tick: detail } : { entities: detail };
    return { name, cat: category, ph: 'X', ts, dur, pid: 1, tid: 1, args };
  }
}
