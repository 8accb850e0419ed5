import type { Component, World } from 'tickwork';

/** The space that one component's columns take. */
export interface ColumnMemory {
  readonly name: string;
  readonly holders: number;
  /** Of its typed arrays, with their room to grow. Pooled texts and lists are not counted. */
  readonly bytes: number;
}

/** Every component that takes any space, largest first. */
export function columnMemory(world: World): ColumnMemory[] {
  const rows = world.components.map((component) => {
    const columns = Object.values(world.columns(component as Component));
    return {
      name: component.name,
      holders: world.countOf(component),
      bytes: columns.reduce((sum, { byteLength }) => sum + byteLength, 0),
    };
  });
  return rows.filter(({ bytes }) => bytes > 0).toSorted((a, b) => b.bytes - a.bytes);
}
