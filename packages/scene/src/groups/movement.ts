import { math } from 'tickwork';
import type { Columns, World } from 'tickwork';
import type { GroupSet } from './components.ts';
import { Groups } from './groups.ts';

type Sets = Columns<typeof GroupSet.fields>;

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Pivot {
  /** The point that stays put. Without one, each entity turns or scales where it stands. */
  readonly center?: Point | undefined;
  /** Moves the entities around the centre but leaves their own angle and size alone. */
  readonly positionOnly?: boolean;
}

const LARGEST = 1e9;

/** Keeps movements that feed on one another from overflowing into infinities, and then NaN. */
export function bounded(value: number): number {
  return math.clamp(value, -LARGEST, LARGEST);
}

/** Before a set's first change in a tick, keeps where it was: frames and physics want both. */
function remember(sets: Sets, set: number, tick: number): void {
  if (sets.movedAt[set] === tick) return;
  sets.movedAt[set] = tick;
  sets.oldX[set] = sets.x[set];
  sets.oldY[set] = sets.y[set];
  if (!sets.warped[set]) return;
  sets.oldA[set] = sets.a[set];
  sets.oldB[set] = sets.b[set];
  sets.oldC[set] = sets.c[set];
  sets.oldD[set] = sets.d[set];
  sets.oldShapeA[set] = sets.shapeA[set];
  sets.oldShapeB[set] = sets.shapeB[set];
  sets.oldShapeC[set] = sets.shapeC[set];
  sets.oldShapeD[set] = sets.shapeD[set];
  sets.oldStretchX[set] = sets.stretchX[set];
  sets.oldStretchY[set] = sets.stretchY[set];
  sets.oldSpin[set] = sets.spin[set];
}

/**
 * Moves every member of a group. The cost does not depend on how many there are. A `jump` is not
 * blended in frames, and gives the members no speed.
 */
export function moveGroup(
  world: World,
  group: number,
  dx: number,
  dy: number,
  manner?: { readonly jump: boolean },
): void {
  if (dx === 0 && dy === 0) return;
  const groups = world.service(Groups);
  const { sets } = groups;
  for (const set of groups.setsWith(group)) {
    remember(sets, set, world.tick);
    sets.x[set] = bounded(sets.x[set] + dx);
    sets.y[set] = bounded(sets.y[set] + dy);
    if (!manner?.jump) continue;
    sets.oldX[set] += dx;
    sets.oldY[set] += dy;
  }
}

/** The 2 by 2 matrix being applied, by columns. */
const matrix = new Float64Array(4);

function transformVector(xs: Float64Array, ys: Float64Array, set: number): void {
  const x = xs[set];
  const y = ys[set];
  xs[set] = bounded(matrix[0] * x + matrix[2] * y);
  ys[set] = bounded(matrix[1] * x + matrix[3] * y);
}

function warpGroup(world: World, group: number, spin: number, pivot: Pivot): void {
  const { center, positionOnly } = pivot;
  const groups = world.service(Groups);
  const { sets } = groups;
  for (const set of groups.setsWith(group)) {
    remember(sets, set, world.tick);
    sets.warped[set] = 1;
    if (center) {
      sets.x[set] -= center.x;
      sets.y[set] -= center.y;
      transformVector(sets.x, sets.y, set);
      sets.x[set] += center.x;
      sets.y[set] += center.y;
      transformVector(sets.a, sets.b, set);
      transformVector(sets.c, sets.d, set);
    }
    if (positionOnly) continue;
    transformVector(sets.shapeA, sets.shapeB, set);
    transformVector(sets.shapeC, sets.shapeD, set);
    sets.spin[set] += spin;
  }
}

/** Turns a group clockwise. */
export function rotateGroup(world: World, group: number, degrees: number, pivot: Pivot = {}): void {
  if (degrees === 0) return;
  matrix[0] = matrix[3] = math.cos(degrees * math.DEGREE);
  matrix[2] = math.sin(degrees * math.DEGREE);
  matrix[1] = -matrix[2];
  warpGroup(world, group, degrees, pivot);
}

function stretchMembers(world: World, group: number, factorX: number, factorY: number): void {
  const groups = world.service(Groups);
  const { sets } = groups;
  for (const set of groups.setsWith(group)) {
    remember(sets, set, world.tick);
    sets.warped[set] = 1;
    sets.stretchX[set] = bounded(sets.stretchX[set] * factorX);
    sets.stretchY[set] = bounded(sets.stretchY[set] * factorY);
  }
}

/**
 * Stretches a group along the level's axes, or along axes turned clockwise by `axes` degrees.
 * With no centre, each member stretches along its own axes.
 */
export function scaleGroup(
  world: World,
  group: number,
  factorX: number,
  factorY: number,
  pivot: Pivot & { readonly axes?: number } = {},
): void {
  if (factorX === 1 && factorY === 1) return;
  if (!pivot.center) {
    if (!pivot.positionOnly) stretchMembers(world, group, factorX, factorY);
    return;
  }
  const cos = math.cos((pivot.axes ?? 0) * math.DEGREE);
  const sin = math.sin((pivot.axes ?? 0) * math.DEGREE);
  matrix[0] = factorX * cos * cos + factorY * sin * sin;
  matrix[3] = factorX * sin * sin + factorY * cos * cos;
  matrix[1] = matrix[2] = (factorY - factorX) * sin * cos;
  warpGroup(world, group, 0, pivot);
}
