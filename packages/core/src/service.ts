import { define } from './edits.ts';
import type { World } from './world.ts';

/**
 * An object that a world has once and that is not simulation state: a renderer, an index of the
 * frozen level, a cache. Snapshots and the hash ignore it.
 */
export interface Service<T> {
  readonly name: string;
  readonly create: ((world: World) => T) | undefined;
}

/** Describes a service, made by `create` on first use, or else supplied with `world.provide`. */
export function service<T>(name: string, create?: (world: World) => T): Service<T> {
  // After an edit, a service that can be rebuilt is, with the new code. A supplied one is kept.
  return create ? { name, create } : define(`service ${name}`, [], () => ({ name, create }));
}
