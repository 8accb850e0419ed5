import { UsageError } from 'tickwork';
import type { AnyComponent, Component, Entity, EntityId, World } from 'tickwork';

/** Destroys an entity, or if it is part of the frozen level, takes the component from it. */
export function discard(world: World, entity: Entity | EntityId, component: AnyComponent): void {
  if (!world.has(entity, component)) return;
  if (world.idOf(entity) < world.firstLooseId) world.remove(entity, component);
  else world.destroy(entity);
}

/** Without this check, whatever waits for a system would silently never move. */
export function requireSystem(world: World, name: string): void {
  if (world.systems.some((system) => system.name === name)) return;
  throw new UsageError(`This world has no ${name} system. Add the motion plugin to createWorld.`);
}

/** Methods for one component of one entity. A handle holds no state, so it survives rewinding. */
export abstract class Handle<Field extends string = never> {
  readonly world: World;
  readonly entity: Entity;
  abstract readonly component: AnyComponent;

  constructor(world: World, entity: Entity) {
    this.world = world;
    this.entity = entity;
  }

  isAlive(): boolean {
    return this.world.has(this.entity, this.component);
  }

  /** Doing so twice is harmless. Its bindings end with it. */
  destroy(): void {
    discard(this.world, this.entity, this.component);
  }

  protected row(): number {
    if (this.isAlive()) return this.world.rowOf(this.world.idOf(this.entity), this.component);
    throw new UsageError(
      `This ${this.component.name} was destroyed, or rewound to before it was made. ` +
        'Check isAlive() first.',
    );
  }

  protected read(field: Field): number {
    return this.world.columns(this.component as Component)[field][this.row()];
  }

  protected write(values: { readonly [K in Field]?: unknown }): void {
    this.row();
    this.world.set(this.entity, this.component as Component, values);
  }
}
