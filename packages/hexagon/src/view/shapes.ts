import type { Pen } from 'tickwork/render';
import type { Paint } from 'tickwork/scene';
import { TURN } from '../rules/units.ts';

const PER_QUAD = 8;

/** Quads that are worked out once a frame and drawn many times, as the 3D look needs. */
export class Shapes {
  count = 0;
  #corners = new Float32Array(64 * PER_QUAD);

  // prettier-ignore
  add(x0: number, y0: number, x1: number, y1: number, x2: number, y2: number, x3: number, y3: number): void {
    const at = this.count++ * PER_QUAD;
    if (at === this.#corners.length) {
      const larger = new Float32Array(at * 2);
      larger.set(this.#corners);
      this.#corners = larger;
    }
    const c = this.#corners;
    c[at] = x0;
    c[at + 1] = y0;
    c[at + 2] = x1;
    c[at + 3] = y1;
    c[at + 4] = x2;
    c[at + 5] = y2;
    c[at + 6] = x3;
    c[at + 7] = y3;
  }

  /** Adds a regular polygon's band between two radii, round a point. */
  addRing(sides: number, inner: number, outer: number, x = 0, y = 0): void {
    for (let side = 0; side < sides; side++) {
      const from = ((side - 0.5) * TURN) / sides;
      const to = ((side + 0.5) * TURN) / sides;
      const ax = Math.cos(from);
      const ay = Math.sin(from);
      const bx = Math.cos(to);
      const by = Math.sin(to);
      // prettier-ignore
      this.add(
        x + ax * inner, y + ay * inner, x + bx * inner, y + by * inner,
        x + bx * outer, y + by * outer, x + ax * outer, y + ay * outer,
      );
    }
  }

  /** Draws them all, moved by `x` and `y`. */
  draw(pen: Pen, paint: Paint, x = 0, y = 0): void {
    if (paint.opacity <= 0) return;
    for (let index = 0; index < this.count; index++) this.drawOne(pen, index, paint, x, y);
  }

  drawOne(pen: Pen, index: number, paint: Paint, x = 0, y = 0): void {
    const c = this.#corners;
    const at = index * PER_QUAD;
    // prettier-ignore
    pen.quad(
      c[at] + x, c[at + 1] + y, c[at + 2] + x, c[at + 3] + y,
      c[at + 4] + x, c[at + 5] + y, c[at + 6] + x, c[at + 7] + y,
      paint,
    );
  }
}
