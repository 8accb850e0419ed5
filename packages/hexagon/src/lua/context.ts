import type { World } from 'tickwork';
import type { HostFunction, Lua, LuaValue } from 'tickwork/script/lua';
import type { PackName } from '../formats/pack.ts';
import type { LevelFiles } from './level-files.ts';

/** What host functions work with. Each run of a level's script gets a new one. */
export interface ScriptContext {
  readonly world: World;
  readonly lua: Lua;
  readonly files: LevelFiles;
  /** The labels of the globals that are shown on the screen, by name. */
  readonly tracked: Map<string, string>;
  /** Runs a file in the `Scripts` of a pack, by default the one whose script is being loaded. */
  runScript(file: string, pack?: PackName): void;
  /** Has a timeline do something. `weight` is the characters that are kept until then. */
  later(timeline: number, weight: number, action: () => void): void;
}

/** Host functions by name, once they have their context. */
export type HostTable = (context: ScriptContext) => Readonly<Record<string, HostFunction>>;

/** An argument as a number. Packs count on whatever is not one being 0. */
export function numberOf(value: LuaValue): number {
  if (typeof value === 'number') return value;
  return typeof value === 'string' ? Number(value) || 0 : 0;
}

/** An argument without its fraction. */
export function wholeOf(value: LuaValue): number {
  return numberOf(value) | 0;
}

/** An argument as Lua would test it. */
export function flagOf(value: LuaValue): boolean {
  return value !== undefined && value !== false;
}

/** An argument as text. */
export function textOf(value: LuaValue): string {
  return typeof value === 'object' || value === undefined ? '' : String(value);
}
