import type { AnyComponent, EntityId, World } from 'tickwork';
import { Groups } from '../groups/groups.ts';
import type { GroupRegistry } from '../groups/groups.ts';

/** Finds what a component says of an entity by naming one of its groups. The first holder counts. */
export class GroupMarks<Mark extends { readonly group: number }> {
  readonly #world: World;
  readonly #component: AnyComponent;
  readonly #read: (holder: EntityId) => Mark;
  readonly #groups: GroupRegistry;
  /** Null for a set that has no mark. */
  readonly #bySet = new Map<number, Mark | null>();
  #holders: readonly EntityId[] = [];
  #marks: readonly Mark[] = [];

  constructor(world: World, component: AnyComponent, read: (holder: EntityId) => Mark) {
    this.#world = world;
    this.#component = component;
    this.#read = read;
    this.#groups = world.service(Groups);
    world.onRestore(() => (this.#holders = []));
  }

  all(): readonly Mark[] {
    const holders = this.#world.query(this.#component).entities;
    if (holders !== this.#holders) {
      this.#holders = holders;
      this.#marks = holders.map(this.#read);
      this.#bySet.clear();
    }
    return this.#marks;
  }

  /** As of the last call of `all`. */
  of(id: EntityId): Mark | undefined {
    if (this.#marks.length === 0) return undefined;
    const set = this.#groups.setOf(id);
    let mark = this.#bySet.get(set);
    if (mark === undefined) {
      const groups = this.#groups.groupsIn(set);
      mark = this.#marks.find(({ group }) => groups.includes(group)) ?? null;
      this.#bySet.set(set, mark);
    }
    return mark ?? undefined;
  }
}
