import { Frozen, math, not } from 'tickwork';
import type { AnyComponent, EntityId, Query, World } from 'tickwork';
import { Groups } from '../groups/groups.ts';
import type { GroupRegistry } from '../groups/groups.ts';
import { Displacement, Transform } from '../transform.ts';
import { BoxTree } from './box-tree.ts';
import { Box } from './box.ts';
import { IdList } from './id-list.ts';
import { Pose, Poses } from './pose.ts';
import type { PoseReader } from './pose.ts';

export interface SpatialIndexOptions {
  /** The index holds the entities that have this and a `Transform`. */
  readonly component: AnyComponent;
  /** How far an entity reaches from its centre along its own x axis, before scaling. */
  halfWidth(id: EntityId): number;
  halfHeight(id: EntityId): number;
}

/** The frozen members of one group set, where the level placed them. */
interface Branch {
  readonly set: number;
  readonly tree: BoxTree;
  /** How far the largest member reaches from its centre. */
  readonly reach: number;
}

/** Below this, a set is squashed too flat to map a search back through it. */
const FLATTEST = 1e-9;

/**
 * Finds the entities near a box. The frozen level is indexed once, where it was placed; a search
 * is moved back through each set's movement, so moving a group costs the index nothing. Entities
 * that are not frozen, or that are displaced, are tested one by one.
 */
export class SpatialIndex {
  readonly #world: World;
  readonly #options: SpatialIndexOptions;
  readonly #groups: GroupRegistry;
  readonly #poses: PoseReader;
  readonly #loose: Query;
  readonly #displaced: Query;
  readonly #found = new IdList();
  readonly #pose = new Pose();
  readonly #box = new Box();
  #branches: readonly Branch[] = [];
  #indexedUpTo = 1;

  constructor(world: World, options: SpatialIndexOptions) {
    this.#world = world;
    this.#options = options;
    this.#groups = world.service(Groups);
    this.#poses = world.service(Poses);
    this.#loose = world.query(options.component, Transform, not(Frozen));
    this.#displaced = world.query(options.component, Transform, Displacement, Frozen);
    this.#indexFrozen();
  }

  /**
   * Every entity whose bounds touch the box and whose groups are on, in no set order, and perhaps a
   * few more from turned or scaled groups. The list is reused by the next search.
   */
  search(box: Box): IdList {
    const found = this.searchFrozen(box);
    for (const id of this.#loose.entities) this.#test(id, box);
    return found;
  }

  /** As `search`, but only in the frozen level, for a caller that visits the rest anyway. */
  searchFrozen(box: Box): IdList {
    if (this.#indexedUpTo !== this.#world.firstLooseId) this.#indexFrozen();
    const found = this.#found;
    const { groupsOff } = this.#groups.sets;
    found.length = 0;
    for (const branch of this.#branches) {
      if (groupsOff[branch.set] === 0) branch.tree.search(this.#moveBack(box, branch), found);
    }
    const displaced = this.#displaced.entities;
    if (displaced.length > 0) this.#dropDisplaced();
    for (const id of displaced) this.#test(id, box);
    return found;
  }

  #test(id: EntityId, box: Box): void {
    if (!this.#groups.isActive(id)) return;
    if (this.#bound(id, this.#poses.read(id, this.#pose)).overlaps(box)) this.#found.push(id);
  }

  #bound(id: EntityId, pose: Pose): Box {
    return this.#box.enclose(pose, this.#options.halfWidth(id), this.#options.halfHeight(id));
  }

  #dropDisplaced(): void {
    const found = this.#found;
    let kept = 0;
    for (let i = 0; i < found.length; i++) {
      if (this.#world.rowOf(found.ids[i], Displacement) < 0) found.ids[kept++] = found.ids[i];
    }
    found.length = kept;
  }

  #moveBack(box: Box, { set, reach }: Branch): Box {
    const { sets } = this.#groups;
    const moved = this.#box;
    moved.left = box.left - sets.x[set];
    moved.right = box.right - sets.x[set];
    moved.bottom = box.bottom - sets.y[set];
    moved.top = box.top - sets.y[set];
    if (!sets.warped[set]) return moved;

    // The members may have turned and grown, so look for the centres that are within their reach.
    const stretch = Math.max(Math.abs(sets.stretchX[set]), Math.abs(sets.stretchY[set]));
    // An `Upright` member may point any way, so both axes get the whole of the growth.
    const growthX = math.hypot(sets.shapeA[set], sets.shapeC[set]);
    const growthY = math.hypot(sets.shapeB[set], sets.shapeD[set]);
    const grown = reach * stretch * math.hypot(growthX, growthY);
    const area = sets.a[set] * sets.d[set] - sets.b[set] * sets.c[set];
    if (Math.abs(area) < FLATTEST) return moved.around(0, 0, Infinity, Infinity);
    const back = this.#pose;
    const x = (moved.left + moved.right) / 2;
    const y = (moved.bottom + moved.top) / 2;
    back.a = sets.d[set] / area;
    back.b = -sets.b[set] / area;
    back.c = -sets.c[set] / area;
    back.d = sets.a[set] / area;
    back.x = back.a * x + back.c * y;
    back.y = back.b * x + back.d * y;
    return moved.enclose(back, moved.right - x + grown, moved.top - y + grown);
  }

  #indexFrozen(): void {
    const world = this.#world;
    const own = world.columns(Transform);
    const pose = this.#pose;
    const bySet = new Map<number, { ids: EntityId[]; edges: number[]; reach: number }>();
    this.#indexedUpTo = world.firstLooseId;
    for (let id = 1; id < this.#indexedUpTo; id++) {
      if (world.rowOf(id, this.#options.component) < 0 || world.rowOf(id, Transform) < 0) continue;
      pose.x = own.x[id];
      pose.y = own.y[id];
      pose.orient(own.rotation[id], own.scaleX[id], own.scaleY[id], own.skew[id]);
      const { left, bottom, right, top } = this.#bound(id, pose);
      const set = this.#groups.setOf(id);
      const members = bySet.get(set) ?? { ids: [], edges: [], reach: 0 };
      bySet.set(set, members);
      members.ids.push(id);
      members.edges.push(left, bottom, right, top);
      members.reach = Math.max(members.reach, math.hypot(right - left, top - bottom) / 2);
    }
    this.#branches = [...bySet].map(([set, { ids, edges, reach }]) => ({
      set,
      reach,
      tree: new BoxTree(ids, edges),
    }));
  }
}
