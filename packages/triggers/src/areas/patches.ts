import { service } from 'tickwork';
import type { EntityId, World } from 'tickwork';
import { Box, Displacement, Groups, Pose, Transform } from 'tickwork/scene';
import type { GroupRegistry } from 'tickwork/scene';
import { fileBy } from '../engine/file-by.ts';
import type { Formation } from '../transforms/formation.ts';
import { mattersOffStage } from './stage.ts';

/** Neighbours in one group set, so that an area can pass over all of them with one test. */
export interface Patch {
  readonly leaders: readonly EntityId[];
  readonly set: number;
  /** They can be skipped while they are off the stage. */
  readonly scenery: boolean;
  /** Around where they were placed. Loose entities have none, since they may be put anywhere. */
  readonly box: Box | undefined;
}

const PATCH_SIZE = 32;
const LOOSE = -1;
/** Covers the rounding by which a box and the objects in it may disagree. */
const MARGIN = 1e-3;

function cut(world: World, leaders: readonly EntityId[], scenery: boolean): Patch[] {
  const groups = world.service(Groups);
  const { x, y } = world.columns(Transform);
  const bySet = fileBy(leaders, (id) => (id < world.firstLooseId ? groups.setOf(id) : LOOSE));
  return [...bySet].flatMap(([set, ids]): Patch[] => {
    if (set === LOOSE) return [{ leaders: ids, set, scenery, box: undefined }];
    const sorted = ids.toSorted((a, b) => x[a] - x[b]);
    return Array.from({ length: Math.ceil(ids.length / PATCH_SIZE) }, (_, index) => {
      const own = sorted.slice(index * PATCH_SIZE, (index + 1) * PATCH_SIZE);
      const heights = own.map((id) => y[id]);
      const box = new Box();
      box.left = x[own[0]];
      box.right = x[own[own.length - 1]];
      box.bottom = Math.min(...heights);
      box.top = Math.max(...heights);
      return { leaders: own, set, scenery, box };
    });
  });
}

function divide(world: World, formation: Formation): Patch[] {
  const byNeed = fileBy(formation.leaders, (id) => Number(mattersOffStage(world, formation, id)));
  return [...byNeed].flatMap(([matters, leaders]) => cut(world, leaders, matters === 0));
}

/** Says which parts of a formation may be in a box. */
class PatchFinder {
  readonly #world: World;
  readonly #groups: GroupRegistry;
  readonly #patches = new WeakMap<Formation, readonly Patch[]>();
  /** By set: the furthest that a member is displaced, for good and in passing. */
  #lasting = new Float64Array(0);
  #passing = new Float64Array(0);
  #surveyedAt = -1;
  readonly #pose = new Pose();
  readonly #box = new Box();

  constructor(world: World) {
    this.#world = world;
    this.#groups = world.service(Groups);
    world.onRestore(() => (this.#surveyedAt = -1));
  }

  patchesOf(formation: Formation): readonly Patch[] {
    if (this.#surveyedAt !== this.#world.tick) this.#survey();
    const patches = this.#patches.get(formation) ?? divide(this.#world, formation);
    this.#patches.set(formation, patches);
    return patches;
  }

  mayReach({ set, box }: Patch, bounds: Box): boolean {
    if (!box) return true;
    const { sets } = this.#groups;
    const pose = this.#pose;
    const x = (box.left + box.right) / 2;
    const y = (box.bottom + box.top) / 2;
    pose.a = sets.a[set];
    pose.b = sets.b[set];
    pose.c = sets.c[set];
    pose.d = sets.d[set];
    pose.x = pose.a * x + pose.c * y + sets.x[set];
    pose.y = pose.b * x + pose.d * y + sets.y[set];
    const lasting = this.#lasting[set];
    const now = this.#box.enclose(pose, box.right - x + lasting, box.top - y + lasting);
    const slack = this.#passing[set] + MARGIN;
    return now
      .around(pose.x, pose.y, now.right - pose.x + slack, now.top - pose.y + slack)
      .overlaps(bounds);
  }

  /** Call it after changing an entity's passing displacement. */
  notePassing(id: EntityId, x: number, y: number): void {
    const set = this.#groups.setOf(id);
    this.#passing[set] = Math.max(this.#passing[set], Math.abs(x), Math.abs(y));
  }

  #survey(): void {
    const world = this.#world;
    const groups = this.#groups;
    const count = groups.sets.x.length;
    if (this.#lasting.length < count) {
      this.#lasting = new Float64Array(count);
      this.#passing = new Float64Array(count);
    }
    this.#lasting.fill(0);
    this.#passing.fill(0);
    this.#surveyedAt = world.tick;
    const { x, y, passingX, passingY } = world.columns(Displacement);
    for (let row = world.countOf(Displacement) - 1; row >= 0; row--) {
      const id = world.holderOf(row, Displacement);
      const set = groups.setOf(id);
      this.#lasting[set] = Math.max(this.#lasting[set], Math.abs(x[row]), Math.abs(y[row]));
      this.#passing[set] = Math.max(
        this.#passing[set],
        Math.abs(passingX[row]),
        Math.abs(passingY[row]),
      );
    }
  }
}

export const Patches = service('Patches', (world) => new PatchFinder(world));
