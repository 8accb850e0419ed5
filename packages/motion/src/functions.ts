import { component, service } from 'tickwork';
import type { Entity, EntityId, World } from 'tickwork';

/** Any function. What it is given depends on who calls it. */
export type Callback = (...values: never[]) => unknown;

/**
 * The functions that an entity holds, as places in its world's table, where 0 is none. Places
 * depend on what was rewound, so snapshots keep them but the hash must not see them.
 */
export const Functions = component(
  'Functions',
  { callback: 'u32', curve: 'u32', definition: 'u32', value: 'u32', fallback: 'u32', sink: 'u32' },
  { sparse: true, cosmetic: true, doc: 'Which functions a slider, binding or cascade holds.' },
);

type Slot = keyof typeof Functions.fields;

/** It only grows, which keeps the places in old snapshots valid. */
const Table = service('Function table', () => ({
  functions: [undefined] as (Callback | undefined)[],
  places: new Map<Callback, number>(),
}));

/** A number above 0 that stands for a function. Keep it in a `cosmetic` component's `u32`. */
export function placeOfFunction(world: World, callback: Callback): number {
  const { functions, places } = world.service(Table);
  const place = places.get(callback) ?? functions.push(callback) - 1;
  places.set(callback, place);
  return place;
}

/** A world's functions by their places. The list stays the same object, and 0 holds none. */
export function functionsByPlace(world: World): readonly (Callback | undefined)[] {
  return world.service(Table).functions;
}

/** Anything but a function empties the slot. Returns whether it now holds one. */
export function holdFunction(world: World, entity: Entity, slot: Slot, held: unknown): boolean {
  const place = typeof held === 'function' ? placeOfFunction(world, held as Callback) : 0;
  if (place !== 0 || world.has(entity, Functions)) {
    world.addNow(entity, Functions({ [slot]: place }));
  }
  return place !== 0;
}

export function heldFunction<T extends Callback = (...values: unknown[]) => unknown>(
  world: World,
  entity: Entity | EntityId,
  slot: Slot,
): T | undefined {
  const row = world.rowOf(world.idOf(entity), Functions);
  if (row < 0) return undefined;
  return world.service(Table).functions[world.columns(Functions)[slot][row]] as T | undefined;
}
