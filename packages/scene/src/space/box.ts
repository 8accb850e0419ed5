import type { Pose } from './pose.ts';

/** An upright rectangle. */
export class Box {
  left = 0;
  bottom = 0;
  right = 0;
  top = 0;

  around(x: number, y: number, halfWidth: number, halfHeight: number): this {
    this.left = x - halfWidth;
    this.bottom = y - halfHeight;
    this.right = x + halfWidth;
    this.top = y + halfHeight;
    return this;
  }

  /** The smallest box that holds a rectangle centred on a pose. */
  enclose({ x, y, a, b, c, d }: Pose, halfWidth: number, halfHeight: number): this {
    return this.around(
      x,
      y,
      Math.abs(a) * halfWidth + Math.abs(c) * halfHeight,
      Math.abs(b) * halfWidth + Math.abs(d) * halfHeight,
    );
  }

  /** Boxes that only touch count as overlapping. */
  overlaps(other: Box): boolean {
    return (
      this.left <= other.right &&
      this.right >= other.left &&
      this.bottom <= other.top &&
      this.top >= other.bottom
    );
  }
}
