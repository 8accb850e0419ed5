import type { AnyComponent, Component, EntityId, World } from 'tickwork';
import { holdersOf } from '../inspect/holders.ts';

/** The first thing in which two states differ. */
export interface Difference {
  /** Undefined for a resource, which no entity has. */
  readonly entity: EntityId | undefined;
  /** Such as `Position.x`, or only `Position` when one side lacks the component. */
  readonly field: string;
  readonly values: readonly [unknown, unknown];
}

/** One component's or resource's values. A resource has the one id 0. */
interface Table {
  readonly ids: readonly EntityId[];
  readonly columns: ReadonlyMap<string, readonly unknown[]>;
}

/** A copy of the components and resources that the hash covers, by name. */
export type State = ReadonlyMap<string, Table>;

const EMPTY: Table = { ids: [], columns: new Map() };

function copyComponent(world: World, component: AnyComponent, withLevel: boolean): Table {
  const firstId = component.freezes && !withLevel ? world.firstLooseId : 0;
  const ids = holdersOf(world, component).filter((id) => id >= firstId);
  const cursor = world.cursor(component as Component);
  const columns = new Map<string, unknown[]>();
  const switches = ids.map((id) => world.isEnabled(id) && world.isEnabled(id, component));
  columns.set('(enabled)', switches);
  for (const field of Object.keys(component.fields)) {
    columns.set(
      field,
      ids.map((id) => cursor.at(id)[field]),
    );
  }
  return { ids, columns };
}

function isSame(a: unknown, b: unknown): boolean {
  return Object.is(a, b) || (typeof a === 'object' && JSON.stringify(a) === JSON.stringify(b));
}

function compareTables(name: string, a: Table, b: Table): Difference | undefined {
  if (a === b) return undefined;
  for (let row = 0; row < Math.max(a.ids.length, b.ids.length); row++) {
    const entity = Math.min(a.ids[row] ?? Infinity, b.ids[row] ?? Infinity);
    if (a.ids[row] !== b.ids[row]) {
      const presence = ({ ids }: Table): string => (ids[row] === entity ? 'present' : 'absent');
      return { entity: entity || undefined, field: name, values: [presence(a), presence(b)] };
    }
    for (const [field, cells] of a.columns) {
      const values = [cells[row], b.columns.get(field)?.[row]] as const;
      if (!isSame(...values))
        return { entity: entity || undefined, field: `${name}.${field}`, values };
    }
  }
  return undefined;
}

/** Copies a world's state, sharing with `earlier` whatever has not changed since. */
export function copyState(world: World, earlier?: State, withLevel = false): State {
  const state = new Map<string, Table>();
  function keep(name: string, table: Table): void {
    const old = earlier?.get(name);
    state.set(name, old && !compareTables(name, old, table) ? old : table);
  }
  for (const component of world.components) {
    if (!component.cosmetic) keep(component.name, copyComponent(world, component, withLevel));
  }
  for (const resource of world.resources) {
    if (resource.cosmetic) continue;
    const values = Object.entries(world.resource(resource));
    const columns = new Map(values.map(([field, value]) => [field, [value]]));
    keep(resource.name, { ids: [0], columns });
  }
  return state;
}

/** Of the differences, the one in the lowest entity. Resources come last. */
export function compareStates(a: State, b: State): Difference | undefined {
  const rank = ({ entity }: Difference): number => entity ?? Number.MAX_SAFE_INTEGER;
  return [...new Set([...a.keys(), ...b.keys()])]
    .flatMap((name) => compareTables(name, a.get(name) ?? EMPTY, b.get(name) ?? EMPTY) ?? [])
    .toSorted((one, other) => rank(one) - rank(other))
    .at(0);
}
