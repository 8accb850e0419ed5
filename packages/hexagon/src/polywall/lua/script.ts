import { UsageError } from 'tickwork';
import type { Entity, World } from 'tickwork';
import type { Lua, LuaValue } from 'tickwork/script/lua';

/** A world, and the Lua state of its level. */
export interface Script {
  readonly world: World;
  readonly lua: Lua;
}

/** Scripts make no more sliders or bindings once a world has this many entities. */
export const MOST_ENTITIES = 500_000;

const STEPS_PER_ENTITY = 2000;

/** Under this name, an error points past the library to the level's line that called it. */
const LOADER = "local source, host = ...; return assert(load(source, '=built-in'))(host)";

/** Runs the Lua half of a library, which gets `host` as its argument. */
export function runBuiltIn(lua: Lua, source: string, host: object): void {
  const loader = lua.compile(LOADER, 'library');
  loader.call(source, host);
  loader.release();
}

export function numberIn(value: LuaValue): number | undefined {
  return typeof value === 'number' ? value : undefined;
}

/** For an argument that has no default. */
export function requiredNumber(value: LuaValue, meaning: string): number {
  if (typeof value === 'number' && !Number.isNaN(value)) return value;
  throw new UsageError(`${meaning} must be a number.`);
}

/** Entities cross as their numbers. Whoever takes one back checks its components. */
export function entityIn(value: LuaValue): Entity {
  return (Number.isSafeInteger(value) && Number(value) > 0 ? value : 0) as unknown as Entity;
}

/** Entities lie outside Lua's memory, so they need a limit of their own. */
export function makeRoom({ world, lua }: Script): void {
  lua.charge(STEPS_PER_ENTITY);
  if (world.entityCount < MOST_ENTITIES) return;
  throw new UsageError(`The level has ${MOST_ENTITIES} entities. Reuse sliders, or destroy some.`);
}
