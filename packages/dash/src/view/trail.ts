import type { Pen } from 'tickwork/render';
import { Paint } from 'tickwork/scene';

const POINTS = 64;
/** In game seconds: how long a point lasts, and the least time between two. */
const LIFE = 0.4;
const INTERVAL = LIFE / POINTS;
/** Faster than this, in units a second, is a teleport, which leaves no trail. */
const FASTEST = 3000;

const newer = new Paint();
const older = new Paint();

/** A ribbon of light through the places where a player has lately been. */
export class Trail {
  readonly #x = new Float64Array(POINTS);
  readonly #y = new Float64Array(POINTS);
  readonly #time = new Float64Array(POINTS);
  #count = 0;

  extend(x: number, y: number, time: number): void {
    if (this.#count > 0) {
      const last = (this.#count - 1) % POINTS;
      const elapsed = time - this.#time[last];
      if (elapsed < INTERVAL) return;
      const run = x - this.#x[last];
      if (Math.hypot(run, y - this.#y[last]) > FASTEST * elapsed) this.#count = 0;
    }
    const at = this.#count++ % POINTS;
    this.#x[at] = x;
    this.#y[at] = y;
    this.#time[at] = time;
  }

  /** It narrows and fades with age. Its edges are upright, so its pieces meet without gaps. */
  draw(pen: Pen, now: number, halfWidth: number, paint: Readonly<Paint>): void {
    const oldest = Math.max(0, this.#count - POINTS);
    for (let i = this.#count - 1; i > oldest; i--) {
      const to = i % POINTS;
      const from = (i - 1) % POINTS;
      const young = 1 - (now - this.#time[to]) / LIFE;
      const old = Math.max(0, 1 - (now - this.#time[from]) / LIFE);
      if (young <= 0) return;
      newer.copy(paint as Paint).opacity *= young;
      older.copy(paint as Paint).opacity *= old;
      const x0 = this.#x[to];
      const x1 = this.#x[from];
      const y0 = this.#y[to];
      const y1 = this.#y[from];
      const wide = halfWidth * young;
      const narrow = halfWidth * old;
      pen.quad(
        x0,
        y0 - wide,
        x0,
        y0 + wide,
        x1,
        y1 + narrow,
        x1,
        y1 - narrow,
        newer,
        newer,
        older,
        older,
      );
    }
  }
}
