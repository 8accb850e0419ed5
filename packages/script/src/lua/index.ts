export { loadLua } from './load.ts';
export type { LuaRuntime } from './load.ts';
export type {
  HandleKind,
  HostFunction,
  Lua,
  LuaFunction,
  LuaOptions,
  LuaTable,
  LuaValue,
  RunOptions,
} from './lua.ts';
export { isLuaFunction, several } from './values.ts';
export type { Several } from './values.ts';
