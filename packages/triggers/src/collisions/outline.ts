import { Box, Pose } from 'tickwork/scene';

/** A rectangle that may be turned, stretched and skewed. */
export class Outline {
  /** Its axes reach from the centre to the edges. */
  readonly pose = new Pose();
  readonly bounds = new Box();

  /** Call it after filling `pose`. */
  resize(halfWidth: number, halfHeight: number): this {
    const { pose } = this;
    pose.a *= halfWidth;
    pose.b *= halfWidth;
    pose.c *= halfHeight;
    pose.d *= halfHeight;
    this.bounds.enclose(pose, 1, 1);
    return this;
  }

  /** Outlines that only touch count as overlapping. */
  overlaps(other: Outline): boolean {
    if (!this.bounds.overlaps(other.bounds)) return false;
    return !hasPartingEdge(this.pose, other.pose) && !hasPartingEdge(other.pose, this.pose);
  }
}

function reachAlong({ a, b, c, d }: Pose, x: number, y: number): number {
  return Math.abs(a * x + b * y) + Math.abs(c * x + d * y);
}

function areApartAlong(one: Pose, other: Pose, x: number, y: number): boolean {
  const distance = Math.abs((other.x - one.x) * x + (other.y - one.y) * y);
  return distance > reachAlong(one, x, y) + reachAlong(other, x, y);
}

function hasPartingEdge(own: Pose, other: Pose): boolean {
  return areApartAlong(own, other, -own.b, own.a) || areApartAlong(own, other, -own.d, own.c);
}
