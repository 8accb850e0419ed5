import { math, withDefaults } from 'tickwork';
import type { Columns, Cursor, EntityId, Values, World } from 'tickwork';
import { Grouped, Pose, Poses, Transform } from 'tickwork/scene';
import type { PoseReader } from 'tickwork/scene';
import { roles } from '../../catalogue/kind.ts';
import { GROUND } from '../components.ts';
import { Collider, Surface } from './components.ts';
import type { Shape } from './shape.ts';

export type SurfaceValues = Readonly<Values<typeof Surface.fields>>;

const PLAIN: SurfaceValues = withDefaults(Surface.fields, {});

/** In these, moves catch up with all that lies behind a start position, which throws nobody. */
const OPENING_TICKS = 2;

/** How far something moved in this tick, in a player's axes. */
export interface Motion {
  x: number;
  y: number;
  /** The factor by which it widened. */
  growth: number;
}

const STILL: Motion = { x: 0, y: 0, growth: 1 };

/** Works out colliders' shapes from their components and their groups' movement. */
export class ShapeReader {
  readonly #world: World;
  readonly #poses: PoseReader;
  readonly #colliders: Columns<typeof Collider.fields>;
  readonly #placed: Columns<typeof Transform.fields>;
  readonly #surfaces: Cursor<typeof Surface.fields>;
  readonly #before = new Pose();
  readonly #motion: Motion = { x: 0, y: 0, growth: 1 };

  constructor(world: World) {
    this.#world = world;
    this.#poses = world.service(Poses);
    this.#colliders = world.columns(Collider);
    this.#placed = world.columns(Transform);
    this.#surfaces = world.cursor(Surface);
  }

  read(id: EntityId, sideways: boolean, shape: Shape): Shape {
    const own = this.#colliders;
    const row = this.#world.rowOf(id, Collider);
    const pose = this.#poses.read(id, shape.pose);
    pose.x = Math.fround(pose.x);
    pose.y = Math.fround(pose.y + GROUND);
    shape.id = id;
    shape.kind = own.kind[row];
    shape.role = roles[own.role[row]];
    shape.deadly = own.deadly[row] !== 0;
    shape.breakable = own.breakable[row] !== 0;
    shape.halfWidth = own.halfWidth[row];
    shape.halfHeight = own.halfHeight[row];
    shape.centerX = pose.x + pose.a * own.offsetX[row];
    shape.centerY = pose.y + pose.b * own.offsetX[row];
    this.#measure(shape, own.round[row] !== 0, sideways);
    if (shape.role === 'slope') orientSlope(shape, sideways);
    return shape;
  }

  /** The object is reused by the next call. */
  surfaceOf(id: EntityId): SurfaceValues {
    return this.#world.rowOf(id, Surface) < 0 ? PLAIN : this.#surfaces.at(id);
  }

  /** The object is reused by the next call. */
  motionOf({ id, pose }: Shape, sideways: boolean): Readonly<Motion> {
    if (this.#world.rowOf(id, Grouped) < 0) return STILL;
    const before =
      this.#world.tick < OPENING_TICKS
        ? this.#poses.read(id, this.#before)
        : this.#poses.readUnmoved(id, this.#before);
    const dx = pose.x - Math.fround(before.x);
    const dy = pose.y - Math.fround(before.y + GROUND);
    this.#motion.x = sideways ? dy : dx;
    this.#motion.y = sideways ? dx : dy;
    this.#motion.growth = lengthOf(pose.a, pose.b) / (lengthOf(before.a, before.b) || 1);
    return this.#motion;
  }

  /** Whatever a block's or slope's picture does, its box only ever turns by whole quarters. */
  #measure(shape: Shape, round: boolean, sideways: boolean): void {
    const { pose, role, halfWidth, halfHeight } = shape;
    const { a, b, c, d, rotation } = pose;
    const degrees = rotation | 0;
    const askew = degrees % 90 !== 0 || rotation !== this.#placed.rotation[shape.id];
    shape.oblique = askew && role !== 'solid' && role !== 'slope';
    let x = halfWidth * lengthOf(a, b);
    let y = halfHeight * lengthOf(c, d);
    shape.radius = round ? Math.max(Math.abs(x), Math.abs(y)) : 0;
    if (round) {
      x = y = shape.radius;
    } else if (shape.oblique) {
      x = Math.abs(a * halfWidth) + Math.abs(c * halfHeight);
      y = Math.abs(b * halfWidth) + Math.abs(d * halfHeight);
    }
    const swapped =
      (!shape.oblique && degrees === rotation && Math.abs(degrees % 180) === 90) !== sideways;
    const across = swapped ? y : x;
    const high = swapped ? x : y;
    shape.left = Math.fround((sideways ? shape.centerY : shape.centerX) - across);
    shape.bottom = Math.fround((sideways ? shape.centerX : shape.centerY) - high);
    shape.right = Math.fround(shape.left + 2 * across);
    shape.top = Math.fround(shape.bottom + 2 * high);
  }
}

function lengthOf(x: number, y: number): number {
  return x === 0 || y === 0 ? Math.abs(x + y) : math.hypot(x, y);
}

/** As placed, a slope has its square corner at the bottom right. */
function orientSlope(shape: Shape, sideways: boolean): void {
  const { a, b, c, d } = shape.pose;
  const [wide, tall] = [lengthOf(a, b), lengthOf(c, d)];
  const cornerX = a * tall - c * wide < 0 ? -1 : 1;
  const cornerY = b * tall - d * wide < 0 ? -1 : 1;
  shape.incline = -cornerX * cornerY;
  shape.side = sideways ? -cornerX : -cornerY;
}
