import { component, Frozen, not, service } from 'tickwork';
import type { EntityId, Query, Values, World } from 'tickwork';
import { Grouped, Groups, targetGroup, Transform } from 'tickwork/scene';
import { fileBy } from '../engine/file-by.ts';

/** Ties objects together, so that areas and Advanced Follow treat them as one. */
export const Linked = component(
  'Linked',
  {
    link: {
      type: 'i32',
      doc: 'Objects with the same number act as one, if one is pivot or leader.',
    },
    pivot: { type: 'bool', doc: 'The objects linked or grouped with it turn and scale about it.' },
    leader: { type: 'bool', doc: 'The distance of all of them is measured from it.' },
  },
  { sparse: true, freezes: true, doc: 'Ties objects together for areas and Advanced Follow.' },
);

/** The fields of a trigger that acts on each of a group's objects by itself. */
export const formationFields = {
  group: targetGroup,
  ignoreParents: { type: 'bool', doc: 'Otherwise a group that has a parent acts as one object.' },
  ignoreLinks: { type: 'bool', doc: 'Otherwise linked objects act as one.' },
} as const;

type Choice = Readonly<Values<typeof formationFields>>;

/** Objects that act as one. */
export interface Cluster {
  readonly members: readonly EntityId[];
  readonly leader: EntityId;
  readonly pivot: EntityId;
  /** The group that has exactly these members, or 0. */
  readonly group: number;
}

/** A group, divided into the things that act by themselves. */
export class Formation {
  /** Each lone object, and the leader of each cluster. */
  readonly leaders: EntityId[] = [];
  /** By leader. */
  readonly clusters = new Map<EntityId, Cluster>();
  /** By member. */
  readonly leaderOf = new Map<EntityId, EntityId>();

  addLone(id: EntityId): void {
    if (this.leaderOf.has(id)) return;
    this.leaders.push(id);
    this.leaderOf.set(id, id);
  }

  /** No object may be acted on twice, so those that an earlier cluster took are left out. */
  addCluster(whole: Cluster): void {
    if (this.leaderOf.has(whole.leader)) return;
    const members = whole.members.filter((id) => !this.leaderOf.has(id));
    const intact = members.length === whole.members.length;
    this.leaders.push(whole.leader);
    this.clusters.set(whole.leader, intact ? whole : { ...whole, members, group: 0 });
    for (const id of members) this.leaderOf.set(id, whole.leader);
  }
}

class FormationCache {
  readonly #world: World;
  readonly #loose: readonly Query[];
  readonly #known = new Map<number, Formation>();
  #seenLoose: readonly (readonly EntityId[])[] = [];
  #seenParents = -1;
  #byLink: Map<number, EntityId[]> | undefined;

  constructor(world: World) {
    this.#world = world;
    this.#loose = [Grouped, Linked].map((each) => world.query(each, Transform, not(Frozen)));
    world.onRestore(() => {
      if (this.#seenLoose.some((ids) => ids.length > 0)) this.#seenParents = -1;
    });
  }

  of(choice: Choice): Formation {
    this.#forgetIfStale();
    const key = choice.group * 4 + Number(choice.ignoreParents) * 2 + Number(choice.ignoreLinks);
    const formation = this.#known.get(key) ?? this.#divide(choice);
    this.#known.set(key, formation);
    return formation;
  }

  #forgetIfStale(): void {
    const { parentsRevision } = this.#world.service(Groups);
    const [grouped, linked] = this.#loose;
    const same = grouped.entities === this.#seenLoose[0] && linked.entities === this.#seenLoose[1];
    if (same && parentsRevision === this.#seenParents) return;
    this.#seenLoose = [grouped.entities, linked.entities];
    this.#seenParents = parentsRevision;
    this.#known.clear();
    this.#byLink = undefined;
  }

  #divide({ group, ignoreParents, ignoreLinks }: Choice): Formation {
    const groups = this.#world.service(Groups);
    const formation = new Formation();
    const members = this.#membersOf(group);
    if (!ignoreParents) {
      if (members.includes(groups.parentOf(group))) formation.addCluster(this.#family(group));
      for (const id of members) {
        const headed = groups.groupsIn(groups.setOf(id)).find((own) => groups.parentOf(own) === id);
        if (headed && !formation.leaderOf.has(id)) formation.addCluster(this.#family(headed));
      }
    }
    if (!ignoreLinks) {
      const heads = members.filter((id) => this.#isHead(id));
      for (const [link, own] of fileBy(heads, (id) => this.#linkOf(id))) {
        if (link !== 0) formation.addCluster(this.#cluster(this.#linkedBy(link), own, 0));
      }
    }
    for (const id of members) formation.addLone(id);
    return formation;
  }

  /** A group that has a parent, which leads it unless only other members are marked to. */
  #family(group: number): Cluster {
    const parent = this.#world.service(Groups).parentOf(group);
    const members = this.#membersOf(group);
    const heads = members.filter((id) => this.#isHead(id));
    return this.#cluster(
      members,
      heads.length === 0 || heads.includes(parent) ? [parent] : heads,
      group,
    );
  }

  #cluster(members: readonly EntityId[], heads: readonly EntityId[], group: number): Cluster {
    const leader = heads.find((id) => this.#isMarked(id, 'leader')) ?? heads[0];
    const pivot = heads.find((id) => this.#isMarked(id, 'pivot')) ?? heads[0];
    return { members, leader, pivot, group };
  }

  #membersOf(group: number): readonly EntityId[] {
    const members = this.#world.service(Groups).membersOf(group);
    return members.filter((id) => this.#world.rowOf(id, Transform) >= 0);
  }

  #isMarked(id: EntityId, role: 'leader' | 'pivot'): boolean {
    const row = this.#world.rowOf(id, Linked);
    return row >= 0 && this.#world.columns(Linked)[role][row] !== 0;
  }

  #isHead(id: EntityId): boolean {
    return this.#isMarked(id, 'leader') || this.#isMarked(id, 'pivot');
  }

  #linkOf(id: EntityId): number {
    return this.#world.columns(Linked).link[this.#world.rowOf(id, Linked)];
  }

  #linkedBy(link: number): readonly EntityId[] {
    this.#byLink ??= fileBy(this.#world.query(Linked, Transform).entities, (id) =>
      this.#linkOf(id),
    );
    return this.#byLink.get(link) ?? [];
  }
}

export const Formations = service('Formations', (world) => new FormationCache(world));
