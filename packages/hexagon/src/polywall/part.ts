import { UsageError } from 'tickwork';
import type { Entity, EntityId, World } from 'tickwork';
import { PolyNode } from './components.ts';

/** A layer, wall or mock player, or a parameter of one. It holds no state, so it survives rewinding. */
export abstract class Part {
  // Only declared: fields that many subclasses share are several times slower to initialise.
  declare readonly world: World;
  /** The layer, wall or mock player. */
  declare readonly entity: Entity;

  constructor({ world, entity }: Owner) {
    this.world = world;
    this.entity = entity;
  }

  /** False once it is removed or culled, after which its other methods throw. */
  isAlive(): boolean {
    return this.world.has(this.entity, PolyNode);
  }

  protected get id(): EntityId {
    if (this.isAlive()) return this.world.idOf(this.entity);
    throw new UsageError(
      'This layer, wall or mock player was removed, culled, or rewound to before it was made. ' +
        'Check isAlive() first.',
    );
  }
}

/** Whose part something is. */
export interface Owner {
  readonly world: World;
  readonly entity: Entity;
}
