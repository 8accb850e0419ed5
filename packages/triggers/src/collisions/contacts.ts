import { resource, service, system } from 'tickwork';
import type { EntityId, Query, World } from 'tickwork';
import { Groups, Poses, SpatialIndex, Transform } from 'tickwork/scene';
import { causeOf } from '../engine/action.ts';
import { activateGroup } from '../engine/dispatcher.ts';
import { Avatar, avatarOf } from '../engine/host.ts';
import { listener } from '../engine/listener.ts';
import { switchFields } from '../engine/outcomes.ts';
import { BLOCK_HALF_SIZE, blockOfPlayer, CollisionBlock, pairOf } from './block.ts';
import { Outline } from './outline.ts';

const Touching = resource(
  'Touching',
  { pairs: { type: 'list', of: 'u32', doc: 'In the order in which they met.' } },
  { doc: 'The pairs of collision blocks that overlapped in the last tick.' },
);

export const CollisionWatch = listener('CollisionWatch', {
  doc: 'A Collision trigger waiting for two blocks to meet or part.',
  fields: { pair: 'u32', onExit: 'bool', ...switchFields },
  key: ({ pair }, row) => pair[row],
});

/** Finds the pairs that overlap. Between ticks it holds only a copy of `Touching`. */
class ContactFinder {
  /** The tick in which each pair was last found. */
  readonly #foundAt = new Map<number, number>();
  readonly #world: World;
  readonly #blocks: Query;
  readonly #index: SpatialIndex;
  readonly #own = new Outline();
  readonly #other = new Outline();
  #dynamic: readonly EntityId[] = [];
  #dynamicFrom: readonly EntityId[] = [];
  #found = 0;
  #gained = false;

  constructor(world: World) {
    const half = (): number => BLOCK_HALF_SIZE;
    this.#world = world;
    this.#blocks = world.query(CollisionBlock, Transform);
    this.#index = new SpatialIndex(world, {
      component: CollisionBlock,
      halfWidth: half,
      halfHeight: half,
    });
    this.#load();
    world.onRestore(() => this.#load());
  }

  has(pair: number): boolean {
    return this.#foundAt.has(pair);
  }

  /** Player 1, the players with each other, player 2, then the dynamic blocks as they were placed. */
  findMeetings(): void {
    const world = this.#world;
    const first = avatarOf(world, 1);
    const second = avatarOf(world, 2);
    if (first !== 0) this.#sweep(first, blockOfPlayer(1), this.#outlinePlayer(first, this.#own));
    if (second !== 0) {
      const outline = this.#outlinePlayer(second, this.#other);
      if (first !== 0 && outline.overlaps(this.#own))
        this.#meet(blockOfPlayer(1), blockOfPlayer(2));
      this.#sweep(second, blockOfPlayer(2), this.#outlinePlayer(second, this.#own));
    }
    for (const id of this.#dynamicBlocks()) {
      if (!world.service(Groups).isActive(id)) continue;
      this.#sweep(id, this.#numberOf(id), this.#outlineBlock(id, this.#own));
    }
  }

  findPartings(): void {
    const unchanged = !this.#gained && this.#found === this.#foundAt.size;
    this.#found = 0;
    this.#gained = false;
    if (unchanged) return;
    for (const [pair, tick] of this.#foundAt) {
      if (tick === this.#world.tick) continue;
      this.#announce(pair, true);
      this.#foundAt.delete(pair);
    }
    this.#world.resource(Touching).pairs = [...this.#foundAt.keys()];
  }

  #load(): void {
    this.#foundAt.clear();
    for (const pair of this.#world.resource(Touching).pairs) this.#foundAt.set(pair, -1);
    this.#dynamicFrom = [];
    this.#found = 0;
    this.#gained = false;
  }

  #dynamicBlocks(): readonly EntityId[] {
    const { entities } = this.#blocks;
    if (entities !== this.#dynamicFrom) {
      this.#dynamicFrom = entities;
      this.#dynamic = entities.filter((id) => this.#world.get(id, CollisionBlock).dynamic);
    }
    return this.#dynamic;
  }

  #numberOf(id: EntityId): number {
    return this.#world.columns(CollisionBlock).id[this.#world.rowOf(id, CollisionBlock)];
  }

  #outlineBlock(id: EntityId, outline: Outline): Outline {
    this.#world.service(Poses).read(id, outline.pose);
    return outline.resize(BLOCK_HALF_SIZE, BLOCK_HALF_SIZE);
  }

  #outlinePlayer(id: EntityId, outline: Outline): Outline {
    const { width, height } = this.#world.columns(Avatar);
    const row = this.#world.rowOf(id, Avatar);
    const pose = this.#world.service(Poses).read(id, outline.pose);
    pose.orient(pose.rotation, 1, 1);
    return outline.resize(width[row] / 2, height[row] / 2);
  }

  #sweep(self: EntityId, block: number, outline: Outline): void {
    const { ids, length } = this.#index.search(outline.bounds).ascending();
    for (let i = 0; i < length; i++) {
      const id = ids[i];
      // An earlier meeting may just have switched this block off.
      if (id === self || !this.#world.service(Groups).isActive(id)) continue;
      if (this.#outlineBlock(id, this.#other).overlaps(outline))
        this.#meet(block, this.#numberOf(id));
    }
  }

  #meet(a: number, b: number): void {
    const pair = pairOf(a, b);
    const foundAt = this.#foundAt.get(pair);
    if (foundAt === this.#world.tick) return;
    if (foundAt === undefined) {
      this.#gained = true;
      this.#announce(pair, false);
    }
    this.#foundAt.set(pair, this.#world.tick);
    this.#found++;
  }

  #announce(pair: number, parted: boolean): void {
    const world = this.#world;
    for (const id of CollisionWatch.filedUnder(world, pair)) {
      if (!CollisionWatch.isListening(world, id)) continue;
      const { onExit, group, activate } = world.get(id, CollisionWatch);
      if (onExit === parted) activateGroup(group, activate, causeOf(world, id));
    }
  }
}

export const Contacts = service('Contacts', (world) => new ContactFinder(world));

/** Whether anything could overlap now, or did in the last tick. */
function isNeeded(world: World): boolean {
  const couldMeet = world.countOf(CollisionBlock) > 0 || world.countOf(Avatar) > 1;
  return couldMeet || world.resource(Touching).pairs.length > 0;
}

/** Blocks meet after groups have moved and before the players do, and part at the end of the tick. */
export const contactSystems = [
  system('findMeetings', {
    stage: 'physics',
    run({ world }) {
      if (isNeeded(world)) world.service(Contacts).findMeetings();
    },
  }),
  system('findPartings', {
    stage: 'end',
    writes: [Touching],
    run: ({ world }) => world.service(Contacts).findPartings(),
  }),
];
