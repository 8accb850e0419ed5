import type { EntityId } from 'tickwork';
import { PolyLayer, PolyNode } from './components.ts';
import type { Owner, Part } from './part.ts';
import {
  destroyMember,
  destroyMembers,
  layersAt,
  listed,
  refuseWhileRunning,
  sublayerFrom,
} from './tree.ts';

/** What layers of walls and layers of mock players both do. */
export class Branch<Layer, Member> {
  readonly #owner: Owner;
  readonly #id: EntityId;
  readonly #kinds: Kinds<Layer, Member>;

  constructor(owner: Owner, id: EntityId, kinds: Kinds<Layer, Member>) {
    this.#owner = owner;
    this.#id = id;
    this.#kinds = kinds;
  }

  at(index: number): Layer | undefined {
    const { world } = this.#owner;
    const id = sublayerFrom(world, this.#id, index);
    const found = id !== 0 && world.columns(PolyLayer).index[id] === index;
    return found ? new this.#kinds.Layer(this.#ownerOf(id)) : undefined;
  }

  sublayers(): Map<number, Layer> {
    const { world } = this.#owner;
    const { index } = world.columns(PolyLayer);
    const ids = listed(world, this.#id, 'layers');
    return new Map(ids.map((id) => [index[id], new this.#kinds.Layer(this.#ownerOf(id))]));
  }

  members(): Member[] {
    const ids = listed(this.#owner.world, this.#id, 'members');
    return ids.map((id) => new this.#kinds.Member(this.#ownerOf(id)));
  }

  layersAt(depth: number): Layer[] {
    const ids = layersAt(this.#owner.world, this.#id, depth);
    return ids.map((id) => new this.#kinds.Layer(this.#ownerOf(id)));
  }

  /** Makes something in each layer at a depth, and returns it if that is this layer alone. */
  make(depth: number, make: (layer: Layer) => Member): Member | undefined {
    const made = this.layersAt(depth).map(make);
    return depth >= 1 ? undefined : made[0];
  }

  removeMember(member: Part): void {
    const { world } = this.#owner;
    refuseWhileRunning(world, 'remove walls');
    if (!member.isAlive()) return;
    const id = world.idOf(member.entity);
    const held = world.columns(PolyNode).holder[id] === this.#id;
    if (held && !world.has(id, PolyLayer)) destroyMember(world, id);
  }

  removeMembers(depth: number): void {
    const { world } = this.#owner;
    refuseWhileRunning(world, 'remove walls');
    for (const layer of layersAt(world, this.#id, depth)) destroyMembers(world, layer);
  }

  hasMembers(depth: number): boolean {
    const { world } = this.#owner;
    const { members } = world.columns(PolyLayer);
    return layersAt(world, this.#id, depth).some((layer) => members[layer] !== 0);
  }

  #ownerOf(id: EntityId): Owner {
    const { world } = this.#owner;
    return { world, entity: world.entityOf(id) };
  }
}

interface Kinds<Layer, Member> {
  readonly Layer: new (owner: Owner) => Layer;
  readonly Member: new (owner: Owner) => Member;
}
