/** A place or a direction. */
export interface Vector {
  x: number;
  y: number;
  z: number;
}

const NEAREST = 1;

function set(vector: Vector, x: number, y: number, z: number): void {
  vector.x = x;
  vector.y = y;
  vector.z = z;
}

/** The dot product. */
export function dot(a: Vector, b: Vector): number {
  return a.x * b.x + a.y * b.y + a.z * b.z;
}

/** A camera in three dimensions: aim it, and then give it a projection. */
export class Lens {
  /** From the world to clip space, by columns. */
  readonly matrix = new Float32Array(16);
  readonly eye: Vector = { x: 0, y: 0, z: 0 };
  readonly right: Vector = { x: 1, y: 0, z: 0 };
  readonly up: Vector = { x: 0, y: 1, z: 0 };
  readonly ahead: Vector = { x: 0, y: 0, z: -1 };

  /** In radians: the bearing clockwise from north, and the pitch down from level. */
  aim(target: Vector, bearing: number, pitch: number, distance: number): this {
    const [east, north] = [Math.sin(bearing), Math.cos(bearing)];
    const [down, along] = [Math.sin(pitch), Math.cos(pitch)];
    const { ahead } = this;
    set(ahead, east * along, north * along, -down);
    set(this.right, north, -east, 0);
    set(this.up, east * down, north * down, along);
    set(
      this.eye,
      target.x - ahead.x * distance,
      target.y - ahead.y * distance,
      target.z - ahead.z * distance,
    );
    return this;
  }

  /** The half sizes are those of what is seen one unit away. */
  perspective(halfWidth: number, halfHeight: number, furthest: number): void {
    const depth = furthest - NEAREST;
    this.#setRow(0, this.right, 1 / halfWidth, 0);
    this.#setRow(1, this.up, 1 / halfHeight, 0);
    this.#setRow(2, this.ahead, (furthest + NEAREST) / depth, (-2 * furthest * NEAREST) / depth);
    this.#setRow(3, this.ahead, 1, 0);
  }

  /** With a `step`, the picture moves by whole steps only, so that its pixels do not crawl. */
  parallel(halfWidth: number, halfHeight: number, furthest: number, step = 0): void {
    const slip = (axis: Vector): number => (step ? dot(this.eye, axis) % step : 0);
    this.#setRow(0, this.right, 1 / halfWidth, slip(this.right) / halfWidth);
    this.#setRow(1, this.up, 1 / halfHeight, slip(this.up) / halfHeight);
    this.#setRow(2, this.ahead, 2 / furthest, -1);
    this.#setRow(3, this.ahead, 0, 1);
  }

  /** Whether an upright box may be in view, given its middle and how far it reaches from there. */
  sees(x: number, y: number, z: number, sideways: number, upwards = sideways): boolean {
    const m = this.matrix;
    for (let plane = 0; plane < 6; plane++) {
      const row = plane >> 1;
      const sign = plane & 1 ? 1 : -1;
      const a = m[3] + sign * m[row];
      const b = m[7] + sign * m[4 + row];
      const c = m[11] + sign * m[8 + row];
      const reach = (Math.abs(a) + Math.abs(b)) * sideways + Math.abs(c) * upwards;
      if (!(a * x + b * y + c * z + m[15] + sign * m[12 + row] + reach >= 0)) return false;
    }
    return true;
  }

  /** Where a place is on the screen, from -1 to 1, with its distance ahead as z. */
  project(x: number, y: number, z: number, result: Vector): Vector {
    const m = this.matrix;
    const w = m[3] * x + m[7] * y + m[11] * z + m[15];
    set(
      result,
      (m[0] * x + m[4] * y + m[8] * z + m[12]) / w,
      (m[1] * x + m[5] * y + m[9] * z + m[13]) / w,
      w,
    );
    return result;
  }

  #setRow(row: number, axis: Vector, scale: number, offset: number): void {
    this.matrix[row] = axis.x * scale;
    this.matrix[4 + row] = axis.y * scale;
    this.matrix[8 + row] = axis.z * scale;
    this.matrix[12 + row] = offset - dot(this.eye, axis) * scale;
  }
}
