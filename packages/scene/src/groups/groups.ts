import { Frozen, not, service } from 'tickwork';
import type { Attachment, Columns, Directory, Entity, EntityId, Query, World } from 'tickwork';
import { append } from '../append.ts';
import { Group, GroupDirectory, Grouped, GroupSet, SetDirectory } from './components.ts';

const NONE: readonly number[] = [];

/** The set of the entities that are in no group. Nothing ever changes it. */
export const UNGROUPED = 0;

/** Who is in which group, and whether groups are on. A set's id is also its row. */
export class GroupRegistry {
  /** `GroupSet`'s columns, indexed by set. */
  readonly sets: Columns<typeof GroupSet.fields>;
  /** Changes whenever a parent may have, for caches. It is not rewound. */
  parentsRevision = 0;
  readonly #world: World;
  readonly #groups: Directory<typeof Group.fields>;
  readonly #sets: Directory<typeof GroupSet.fields>;
  readonly #grouped: Columns<typeof Grouped.fields>;
  readonly #lists: readonly (readonly number[])[];
  readonly #loose: Query;
  readonly #setByKey = new Map<string, number>();
  readonly #setsByGroup = new Map<number, number[]>();
  #parentsVary = false;
  #frozenMembers: Map<number, EntityId[]> | undefined;

  constructor(world: World) {
    this.#world = world;
    this.#groups = world.service(GroupDirectory);
    this.#sets = world.service(SetDirectory);
    this.sets = this.#sets.columns;
    this.#grouped = world.columns(Grouped);
    this.#lists = world.pool(GroupSet, 'groups');
    this.#loose = world.query(Grouped, not(Frozen));
    this.setFor([]);
    world.onRestore(() => {
      this.#reindex();
      if (this.#parentsVary || world.firstLooseId === 1) this.parentsRevision++;
    });
  }

  /** The set of exactly these groups, made now if it is new. */
  setFor(groups: readonly number[]): number {
    const sorted = [...new Set(groups)].filter((id) => id !== 0).toSorted((a, b) => a - b);
    const known = this.#setByKey.get(sorted.join());
    if (known !== undefined) return known;
    for (const group of sorted) this.#groups.ensure(group);
    const set = this.#sets.ensure(this.#sets.size);
    const groupsOff = sorted.filter((group) => !this.isEnabled(group)).length;
    this.#world.set(this.#sets.entityAt(set), GroupSet, { groups: sorted, groupsOff });
    this.#index(set);
    return set;
  }

  setOf(id: EntityId): number {
    return this.#world.rowOf(id, Grouped) < 0 ? UNGROUPED : this.#grouped.set[id];
  }

  /** Ascending. */
  groupsIn(set: number): readonly number[] {
    return this.#lists[this.sets.groups[set]];
  }

  setsWith(group: number): readonly number[] {
    return this.#setsByGroup.get(group) ?? NONE;
  }

  isMember(id: EntityId, group: number): boolean {
    return this.groupsIn(this.setOf(id)).includes(group);
  }

  /** Ascending. */
  membersOf(group: number): readonly EntityId[] {
    const frozen = this.#frozenMembersOf(group);
    const { entities } = this.#loose;
    if (entities.length === 0) return frozen;
    const loose = entities.filter((id) => this.#world.isAlive(id) && this.isMember(id, group));
    return loose.length === 0 ? frozen : [...frozen, ...loose];
  }

  /** The entity that stands for a group: its parent, or else its only member. 0 if neither. */
  anchorOf(group: number): EntityId {
    const parent = this.parentOf(group);
    if (parent !== 0) return parent;
    const members = this.membersOf(group);
    return members.length === 1 ? members[0] : 0;
  }

  /** 0 if it has none. */
  parentOf(group: number): EntityId {
    const row = this.#groups.find(group);
    if (row < 0) return 0;
    const parent = this.#groups.columns.parent[row];
    return this.#world.isAlive(parent) ? this.#world.idOf(parent) : 0;
  }

  setParent(group: number, id: EntityId): void {
    const row = this.#groups.ensure(group);
    this.#groups.columns.parent[row] = this.#world.entityOf(id);
    this.#parentsVary ||= this.#world.firstLooseId > 1;
    this.parentsRevision++;
  }

  /** The entity that holds a group's `Group`, to bind a slider to it. */
  entityOf(group: number): Entity {
    return this.#world.entityOf(this.#groups.entityAt(this.#groups.ensure(group)));
  }

  isEnabled(group: number): boolean {
    const row = this.#groups.find(group);
    return row < 0 || this.#groups.columns.enabled[row] !== 0;
  }

  /** Whether all of an entity's groups are on. If not, it is not drawn, touched or fired. */
  isActive(id: EntityId): boolean {
    return this.sets.groupsOff[this.setOf(id)] === 0;
  }

  setEnabled(group: number, enabled: boolean): void {
    if (group === 0 || enabled === this.isEnabled(group)) return;
    const row = this.#groups.ensure(group);
    this.#groups.columns.enabled[row] = Number(enabled);
    for (const set of this.setsWith(group)) this.sets.groupsOff[set] += enabled ? -1 : 1;
  }

  opacityOf(group: number): number {
    const row = this.#groups.find(group);
    return row < 0 ? 1 : this.#groups.columns.opacity[row];
  }

  setOpacity(group: number, opacity: number): void {
    if (group === 0) return;
    const row = this.#groups.ensure(group);
    this.#groups.columns.opacity[row] = opacity;
  }

  #frozenMembersOf(group: number): readonly EntityId[] {
    const end = this.#world.firstLooseId;
    if (end === 1) return NONE;
    if (!this.#frozenMembers) {
      const members = new Map<number, EntityId[]>();
      for (let id = 1; id < end; id++) {
        for (const each of this.groupsIn(this.setOf(id))) append(members, each, id);
      }
      this.#frozenMembers = members;
    }
    return this.#frozenMembers.get(group) ?? NONE;
  }

  #index(set: number): void {
    const groups = this.groupsIn(set);
    this.#setByKey.set(groups.join(), set);
    for (const group of groups) append(this.#setsByGroup, group, set);
  }

  #reindex(): void {
    const { size } = this.#sets;
    const allFrozen = size > 0 && this.#sets.entityAt(size - 1) < this.#world.firstLooseId;
    if (allFrozen && size === this.#setByKey.size) return;
    this.#setByKey.clear();
    this.#setsByGroup.clear();
    for (let set = 0; set < size; set++) this.#index(set);
  }
}

/** The world's groups. */
export const Groups = service('Groups', (world) => new GroupRegistry(world));

/** The component that puts an entity in groups: `world.spawn(Transform, inGroups(world, 1, 4))`. */
export function inGroups(world: World, ...groups: readonly number[]): Attachment {
  return Grouped({ set: world.service(Groups).setFor(groups) });
}
