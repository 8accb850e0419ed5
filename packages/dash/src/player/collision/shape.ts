import { math } from 'tickwork';
import type { EntityId } from 'tickwork';
import { Box, Pose } from 'tickwork/scene';
import type { Role } from '../../catalogue/kind.ts';
import type { Body } from '../body.ts';

/** The spikes on a deadly slope stand this far out from its face. */
const SPIKES = 4;

const turned = new Pose();

/** A collider as it stands in this tick. Its box is in the axes of the player who is looking. */
export class Shape extends Box {
  id: EntityId = 0;
  kind = 0;
  role: Role = 'decoration';
  /** Of the object, with y measured as the player's is. */
  readonly pose = new Pose();
  /** Of the hitbox, in the level's axes. */
  centerX = 0;
  centerY = 0;
  /** Before the object's scale. */
  halfWidth = 0;
  halfHeight = 0;
  /** 0 unless it is round. */
  radius = 0;
  /** Turned off the quarter turns, so that its box only encloses it. */
  oblique = false;
  deadly = false;
  breakable = false;
  /** The part of the level that it is filed in, which decides when it is met. */
  section = 0;
  /** For a slope: 1 if its face goes up to the right, else -1. */
  incline = 1;
  /** For a slope: 1 if its face is on top, -1 if underneath. */
  side = 1;

  /** For a slope: the height at x of the line that its face lies on. */
  faceAt(x: number): number {
    const gradient = (this.top - this.bottom) / (this.right - this.left);
    const height =
      (this.incline > 0 ? this.bottom : this.top) + (x - this.left) * gradient * this.incline;
    return this.deadly ? height + SPIKES * this.side : height;
  }

  /** `box` is the player's. */
  touches(body: Body, box: Box): boolean {
    if (this.radius > 0) return this.#touchesRound(body);
    return this.overlaps(box) && (!this.oblique || this.#touchesTurned(body));
  }

  /** In old levels a circle can cut into a side of the player, so long as it misses the corners. */
  #touchesRound({ state, settings, halfSize }: Body): boolean {
    const dx = Math.abs(state.x - this.centerX);
    const dy = Math.abs(state.y - this.centerY);
    if (settings.circleFix) return math.hypot(dx, dy) <= this.radius + halfSize;
    if (dx <= halfSize && dy <= halfSize) return true;
    return math.hypot(dx - halfSize, dy - halfSize) < this.radius;
  }

  /** Two turned boxes touch unless there is a gap across one of their four edge directions. */
  #touchesTurned(body: Body): boolean {
    const { pose } = this;
    const half = (body.mode.size * body.scale) / 2;
    turned.orient(body.state.rotation, half, half);
    return !(
      this.#hasGap(body, -pose.b, pose.a) ||
      this.#hasGap(body, -pose.d, pose.c) ||
      this.#hasGap(body, turned.a, turned.b) ||
      this.#hasGap(body, turned.c, turned.d)
    );
  }

  #hasGap({ state }: Body, x: number, y: number): boolean {
    const apart = Math.abs((this.centerX - state.x) * x + (this.centerY - state.y) * y);
    const own = reachAlong(this.pose, Math.abs(this.halfWidth), Math.abs(this.halfHeight), x, y);
    return apart > own + reachAlong(turned, 1, 1, x, y);
  }
}

function reachAlong(pose: Pose, width: number, height: number, x: number, y: number): number {
  return Math.abs(pose.a * x + pose.b * y) * width + Math.abs(pose.c * x + pose.d * y) * height;
}
