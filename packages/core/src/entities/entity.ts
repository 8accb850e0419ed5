declare const handle: unique symbol;

/**
 * A reference to an entity that is safe to keep: once the entity is destroyed the reference is
 * stale for good, even after its id is reused. It is a number at run time, so `===` compares two.
 */
export interface Entity {
  readonly [handle]: true;
}

/** An entity's index into columns, as queries give it. Ids are reused, so do not keep one. */
export type EntityId = number;

/** The value of an empty entity field. It is never alive. */
export const noEntity = 0 as unknown as Entity;

/** Ids stay below this, and handles are `generation * ID_LIMIT + id`. */
export const ID_LIMIT = 0x100_0000;
