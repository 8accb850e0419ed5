import { component, math, service, system } from 'tickwork';
import type { Columns, EntityId, World } from 'tickwork';
import { Displacement, Pose, Poses } from 'tickwork/scene';
import type { PoseReader } from 'tickwork/scene';
import { FURTHEST } from '../transforms/fields.ts';
import type { Cluster } from '../transforms/formation.ts';
import { Patches } from './patches.ts';

/** What an area does to one object or cluster in one tick. */
export class Change {
  x = 0;
  y = 0;
  /** Degrees clockwise. */
  rotation = 0;
  scaleX = 1;
  scaleY = 1;
}

export const InArea = component(
  'InArea',
  {
    touchedAt: { type: 'f64', doc: 'The last tick in which an area changed it.' },
    borrowed: { type: 'bool', doc: 'It has its Displacement only for the sake of areas.' },
  },
  { sparse: true, doc: 'An object that an area has moved, turned or scaled.' },
);

/** Areas work out their effects anew in every tick. */
export const undoAreas = system('undoAreas', {
  stage: 'motion',
  query: [InArea, Displacement],
  writes: [InArea, Displacement],
  run({ world, entities, columns }) {
    const poses = world.service(Poses);
    const { touchedAt, borrowed } = columns(InArea);
    const moved = columns(Displacement);
    for (const id of entities) {
      const row = poses.displacementRow(id);
      moved.passingX[row] = moved.passingY[row] = moved.passingRotation[row] = 0;
      moved.passingScaleX[row] = moved.passingScaleY[row] = 1;
      const own = world.rowOf(id, InArea);
      if (touchedAt[own] === world.tick - 1) continue;
      world.remove(id, InArea);
      // A displaced object is slower to find, so it goes back into the spatial index.
      const atRest = moved.x[row] === 0 && moved.y[row] === 0 && moved.rotation[row] === 0;
      if (borrowed[own] && atRest) world.remove(id, Displacement);
    }
  },
});

function bounded(value: number): number {
  return math.clamp(value, -FURTHEST, FURTHEST);
}

/** Adds changes to objects' passing displacements. */
class Changer {
  readonly #world: World;
  readonly #poses: PoseReader;
  readonly #moved: Columns<typeof Displacement.fields>;
  readonly #marks: Columns<typeof InArea.fields>;
  readonly #pivot = new Pose();
  readonly #pose = new Pose();
  readonly #part = new Change();

  constructor(world: World) {
    this.#world = world;
    this.#poses = world.service(Poses);
    this.#moved = world.columns(Displacement);
    this.#marks = world.columns(InArea);
  }

  changeOne(id: EntityId, change: Change): void {
    const world = this.#world;
    if (world.rowOf(id, InArea) < 0) {
      world.addNow(id, InArea({ borrowed: world.rowOf(id, Displacement) < 0 }));
    }
    this.#marks.touchedAt[world.rowOf(id, InArea)] = world.tick;
    const row = this.#poses.displacementRow(id);
    const moved = this.#moved;
    moved.passingRotation[row] += change.rotation;
    moved.passingScaleX[row] = bounded(moved.passingScaleX[row] * change.scaleX);
    moved.passingScaleY[row] = bounded(moved.passingScaleY[row] * change.scaleY);
    if (change.x === 0 && change.y === 0) return;
    moved.passingX[row] = bounded(moved.passingX[row] + change.x);
    moved.passingY[row] = bounded(moved.passingY[row] + change.y);
    world.service(Patches).notePassing(id, moved.passingX[row], moved.passingY[row]);
  }

  /** Turns and scales about the pivot, along the level's axes. */
  changeCluster({ members, pivot }: Cluster, change: Change, spared: EntityId): void {
    const onlyMoves = change.rotation === 0 && change.scaleX === 1 && change.scaleY === 1;
    const cos = math.cos(change.rotation * math.DEGREE);
    const sin = math.sin(change.rotation * math.DEGREE);
    this.#poses.read(pivot, this.#pivot);
    for (const id of members) {
      if (id !== spared)
        this.changeOne(id, onlyMoves ? change : this.#partFor(id, change, cos, sin));
    }
  }

  #partFor(id: EntityId, change: Change, cos: number, sin: number): Change {
    const { a, b, x, y } = this.#poses.read(id, this.#pose);
    const part = this.#part;
    const dx = (x - this.#pivot.x) * change.scaleX;
    const dy = (y - this.#pivot.y) * change.scaleY;
    part.x = change.x + this.#pivot.x + dx * cos + dy * sin - x;
    part.y = change.y + this.#pivot.y + dy * cos - dx * sin - y;
    part.rotation = change.rotation;
    // A member can only stretch along its own axes, so each takes the factor of the way it lies.
    const upright = (b * b) / (a * a + b * b || 1);
    part.scaleX = math.lerp(change.scaleX, change.scaleY, upright);
    part.scaleY = math.lerp(change.scaleY, change.scaleX, upright);
    return part;
  }
}

export const Changers = service('Changer', (world) => new Changer(world));
