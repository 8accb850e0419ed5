import type { Columns, EntityId, World } from 'tickwork';
import { PolyLayer, PolyNode } from '../components.ts';
import { createRow, inherit, resolve } from '../inheritance.ts';
import type { Aspect } from '../inheritance.ts';
import { NumberParameter } from '../parameters/parameter.ts';
import { Activity, refuseWhileRunning } from '../tree.ts';
import { Brush } from './brush.ts';

// In units of what moving a plain wall takes.
const RESOLVING_WORK = 30;
const GENERAL_WORK = 10;

/** What a pass is for: `move`, `fill`, or both. */
export type Job = 'move' | 'fill' | 'run';

/** Goes through the members of layers. What a layer hands down is resolved once for all of them. */
export abstract class Pass {
  protected readonly world: World;
  protected readonly nodes: Columns<typeof PolyNode.fields>;
  protected readonly brush: Brush;
  /** The shape of the layer, and of the member in hand. */
  protected readonly inherited: Float64Array;
  protected readonly shape: Float64Array;
  readonly #aspect: Aspect;
  readonly #others: EntityId[] = [];

  constructor(world: World, aspect: Aspect) {
    this.world = world;
    this.nodes = world.columns(PolyNode);
    this.brush = new Brush(world);
    this.inherited = createRow(aspect);
    this.shape = createRow(aspect);
    this.#aspect = aspect;
  }

  /** Deals with what it can of a layer's members, lists the others, and returns how many it did. */
  protected shortcut(first: EntityId, others: EntityId[]): number {
    for (let id = first; id !== 0; id = this.nodes.next[id]) others.push(id);
    return 0;
  }

  protected abstract visit(id: EntityId): void;

  protected run(layer: EntityId, depth: number, job: Job): void {
    refuseWhileRunning(this.world, 'move or fill walls');
    const activity = this.world.service(Activity);
    this.brush.moves = job !== 'fill';
    this.brush.fills = job !== 'move';
    activity.running = true;
    try {
      this.#descend(layer, depth);
    } finally {
      activity.running = false;
    }
  }

  /** Fills `shape` for any member, whatever is defined. */
  protected measure(id: EntityId): void {
    const { world, shape } = this;
    const aspect = this.#aspect;
    shape.set(this.inherited);
    inherit(world, id, aspect, shape);
    const count = aspect.values.length;
    // Last to first, so that a limit is known before the position that it stands in for.
    for (let at = count - 1; at >= 0; at--) {
      if (shape[count + at] === 0 && !Number.isNaN(shape[at])) continue;
      const owner = { world, entity: world.entityOf(id) };
      shape[at] = new NumberParameter(owner, aspect, at).from(shape);
      shape[count + at] = 0;
    }
  }

  #descend(layer: EntityId, depth: number): void {
    const { world, nodes } = this;
    const { layers, members } = world.columns(PolyLayer);
    const activity = world.service(Activity);
    activity.work++;
    if (depth >= 1) {
      for (let id = layers[layer]; id !== 0; id = nodes.next[id]) this.#descend(id, depth - 1);
    } else if (members[layer] !== 0) {
      resolve(world, layer, this.#aspect, this.inherited);
      this.brush.enter(layer);
      // Listed first, so that members which a function makes on the way wait for the next pass.
      const others = this.#others;
      others.length = 0;
      const done = this.shortcut(members[layer], others);
      activity.work += RESOLVING_WORK + done + others.length * GENERAL_WORK;
      for (const id of others) this.visit(id);
    }
  }
}
