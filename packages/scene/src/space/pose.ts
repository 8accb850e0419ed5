import { math, service } from 'tickwork';
import type { Columns, EntityId, World } from 'tickwork';
import { Groups, UNGROUPED } from '../groups/groups.ts';
import type { GroupRegistry } from '../groups/groups.ts';
import { bounded } from '../groups/movement.ts';
import {
  Displacement,
  Interpolated,
  rememberDisplacement,
  Transform,
  Upright,
} from '../transform.ts';

/** Where an entity really is. Its own point (px, py) is at (a px + c py + x, b px + d py + y). */
export class Pose {
  x = 0;
  y = 0;
  a = 1;
  b = 0;
  c = 0;
  d = 1;
  /** Degrees clockwise. */
  rotation = 0;

  /** Sets the axes. Quarter turns are exact, so that upright boxes stay exactly upright. */
  orient(rotation: number, scaleX: number, scaleY: number, skew = 0): this {
    const run = cosine(rotation);
    const rise = cosine(rotation - 90);
    this.rotation = rotation;
    this.a = run * scaleX;
    this.b = -rise * scaleX;
    this.c = (skew === 0 ? rise : cosine(rotation + skew - 90)) * scaleY;
    this.d = (skew === 0 ? run : cosine(rotation + skew)) * scaleY;
    return this;
  }

  /** Lengthens each axis. */
  stretch(factorX: number, factorY: number): this {
    this.a *= factorX;
    this.b *= factorX;
    this.c *= factorY;
    this.d *= factorY;
    return this;
  }

  /** Puts the axes through a further matrix. */
  warp(a: number, b: number, c: number, d: number): this {
    const { a: ownA, b: ownB, c: ownC, d: ownD } = this;
    this.a = a * ownA + c * ownB;
    this.b = b * ownA + d * ownB;
    this.c = a * ownC + c * ownD;
    this.d = b * ownC + d * ownD;
    return this;
  }
}

const QUARTER_COSINES = [1, 0, -1, 0];

function cosine(degrees: number): number {
  const quarters = degrees / 90;
  return quarters === (quarters | 0)
    ? QUARTER_COSINES[quarters & 3]
    : math.cos(degrees * math.DEGREE);
}

/** Puts an entity's transform, its displacement and its groups' movement together. */
export class PoseReader {
  readonly #world: World;
  readonly #groups: GroupRegistry;
  readonly #transforms: Columns<typeof Transform.fields>;
  readonly #previous: Columns<typeof Interpolated.fields>;
  readonly #displacements: Columns<typeof Displacement.fields>;

  constructor(world: World) {
    this.#world = world;
    this.#groups = world.service(Groups);
    this.#transforms = world.columns(Transform);
    this.#previous = world.columns(Interpolated);
    this.#displacements = world.columns(Displacement);
  }

  /** Where the entity is now. */
  read(id: EntityId, pose: Pose): Pose {
    return this.#compose(id, pose, 1, -1, false);
  }

  /** Where the entity is now, without its passing displacement. */
  readSettled(id: EntityId, pose: Pose): Pose {
    return this.#compose(id, pose, 1, -1, false, false);
  }

  /** In a tick: where the entity would be had nothing moved or displaced it in this tick. */
  readUnmoved(id: EntityId, pose: Pose, tick = this.#world.tick): Pose {
    return this.#compose(id, pose, 0, tick, false);
  }

  /** In a frame: between the last two ticks. */
  readBlended(id: EntityId, pose: Pose, alpha: number): Pose {
    return this.#compose(id, pose, alpha, this.#world.tick - 1, true);
  }

  /** Moves one entity for good, by a distance in the level's axes, and turns it clockwise. */
  displace(id: EntityId, dx: number, dy: number, degrees = 0): void {
    const row = this.displacementRow(id);
    const { a, b, c, d } = this.#groups.sets;
    const set = this.#groups.setOf(id);
    const area = a[set] * d[set] - b[set] * c[set];
    const moved = this.#displacements;
    moved.rotation[row] += degrees;
    // A set that is squashed flat has no direction left in which to move.
    if (Math.abs(area) < 1e-12) return;
    moved.x[row] = bounded(moved.x[row] + (d[set] * dx - c[set] * dy) / area);
    moved.y[row] = bounded(moved.y[row] + (a[set] * dy - b[set] * dx) / area);
  }

  /** In a tick: an entity's row in `Displacement`, ready to change. It gets one if it has none. */
  displacementRow(id: EntityId): number {
    const world = this.#world;
    if (world.rowOf(id, Displacement) < 0) world.addNow(id, Displacement);
    const row = world.rowOf(id, Displacement);
    rememberDisplacement(this.#displacements, row, world.tick);
    return row;
  }

  #compose(
    id: EntityId,
    pose: Pose,
    alpha: number,
    tick: number,
    blendOwn: boolean,
    passing = true,
  ): Pose {
    const own = this.#transforms;
    let x = own.x[id];
    let y = own.y[id];
    let rotation = own.rotation[id];
    const earlier = blendOwn ? this.#world.rowOf(id, Interpolated) : -1;
    if (earlier >= 0 && this.#previous.known[earlier]) {
      const turn = rotation - this.#previous.rotation[earlier];
      x = math.lerp(this.#previous.x[earlier], x, alpha);
      y = math.lerp(this.#previous.y[earlier], y, alpha);
      rotation -= (turn - 360 * Math.round(turn / 360)) * (1 - alpha);
    }

    let scaleX = own.scaleX[id];
    let scaleY = own.scaleY[id];
    let passingX = 0;
    let passingY = 0;
    const row = this.#world.rowOf(id, Displacement);
    if (row >= 0) {
      const { lerp } = math;
      const moved = this.#displacements;
      const back = moved.movedAt[row] === tick ? 1 - alpha : 0;
      x += lerp(moved.x[row], moved.oldX[row], back);
      y += lerp(moved.y[row], moved.oldY[row], back);
      rotation += lerp(moved.rotation[row], moved.oldRotation[row], back);
      if (passing) {
        passingX = lerp(moved.passingX[row], moved.oldPassingX[row], back);
        passingY = lerp(moved.passingY[row], moved.oldPassingY[row], back);
        rotation += lerp(moved.passingRotation[row], moved.oldPassingRotation[row], back);
        scaleX *= lerp(moved.passingScaleX[row], moved.oldPassingScaleX[row], back);
        scaleY *= lerp(moved.passingScaleY[row], moved.oldPassingScaleY[row], back);
      }
    }
    pose.x = x;
    pose.y = y;
    pose.orient(rotation, scaleX, scaleY, own.skew[id]);

    const set = this.#groups.setOf(id);
    if (set !== UNGROUPED) {
      this.#carry(id, set, pose, this.#groups.sets.movedAt[set] === tick ? 1 - alpha : 0);
    }
    pose.x += passingX;
    pose.y += passingY;
    return pose;
  }

  /** `back` is how far to go from the set's present state towards its old one. */
  #carry(id: EntityId, set: number, pose: Pose, back: number): void {
    const { lerp } = math;
    const { sets } = this.#groups;
    if (sets.warped[set]) {
      const { x, y } = pose;
      pose.x = lerp(sets.a[set], sets.oldA[set], back) * x;
      pose.y = lerp(sets.b[set], sets.oldB[set], back) * x;
      pose.x += lerp(sets.c[set], sets.oldC[set], back) * y;
      pose.y += lerp(sets.d[set], sets.oldD[set], back) * y;
      const spin = lerp(sets.spin[set], sets.oldSpin[set], back);
      pose.stretch(
        lerp(sets.stretchX[set], sets.oldStretchX[set], back),
        lerp(sets.stretchY[set], sets.oldStretchY[set], back),
      );
      pose.warp(
        lerp(sets.shapeA[set], sets.oldShapeA[set], back),
        lerp(sets.shapeB[set], sets.oldShapeB[set], back),
        lerp(sets.shapeC[set], sets.oldShapeC[set], back),
        lerp(sets.shapeD[set], sets.oldShapeD[set], back),
      );
      if (spin === 0 || this.#world.rowOf(id, Upright) < 0) pose.rotation += spin;
      else pose.warp(cosine(spin), cosine(spin - 90), -cosine(spin - 90), cosine(spin));
    }
    pose.x += lerp(sets.x[set], sets.oldX[set], back);
    pose.y += lerp(sets.y[set], sets.oldY[set], back);
  }
}

/** Says where the world's entities really are. */
export const Poses = service('Poses', (world) => new PoseReader(world));
