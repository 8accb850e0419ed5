import type { AnyComponent, EntityId, World } from 'tickwork';

/**
 * Every entity that has a component, even switched off, or every entity at all; ascending. Unlike
 * a query, it leaves nothing behind for the world to keep up to date.
 */
export function holdersOf(world: World, component?: AnyComponent): EntityId[] {
  const count = component ? world.countOf(component) : world.entityCount;
  const ids: EntityId[] = [];
  if (component?.sparse) {
    for (let row = 0; row < count; row++) ids.push(world.holderOf(row, component));
    return ids.toSorted((a, b) => a - b);
  }
  for (let id = 1; ids.length < count; id++) {
    if (component ? world.rowOf(id, component) >= 0 : world.isAlive(id)) ids.push(id);
  }
  return ids;
}
