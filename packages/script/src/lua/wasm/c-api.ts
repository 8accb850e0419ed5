/** An address in the interpreter's memory. */
export type Pointer = number;

export const LuaType = {
  nil: 0,
  boolean: 1,
  number: 3,
  string: 4,
  table: 5,
  function: 6,
  userdata: 7,
} as const;

export const REGISTRY = -1_001_000;
export const FIRST_UPVALUE = REGISTRY - 1;
export const ALL_RESULTS = -1;
export const COUNT_HOOK = 8;
/** The size of a `lua_Debug`, and where two of its fields lie. */
export const DebugRecord = { size: 128, source: 16, line: 24 } as const;

/** The part of Lua's C API that is used, as the Lua 5.4 manual describes it, and of its C runtime. */
export interface CApi {
  readonly memory: WebAssembly.Memory;
  readonly fuel: WebAssembly.Global;
  readonly __indirect_function_table: WebAssembly.Table;
  __wasm_call_ctors(): void;
  emscripten_stack_init(): void;
  stackSave(): Pointer;
  stackRestore(top: Pointer): void;
  setThrew(threw: number, value: number): void;
  malloc(size: number): Pointer;
  free(block: Pointer): void;

  luaL_newstate(): Pointer;
  luaL_openlibs(L: Pointer): void;
  luaL_loadbufferx(L: Pointer, text: Pointer, size: number, name: Pointer, mode: Pointer): number;
  lua_pcallk(L: Pointer, args: number, results: number, handler: number, context: 0, k: 0): number;
  lua_error(L: Pointer): never;
  lua_sethook(L: Pointer, hook: Pointer, mask: number, count: number): void;
  lua_getstack(L: Pointer, level: number, record: Pointer): number;
  lua_getinfo(L: Pointer, what: Pointer, record: Pointer): number;

  lua_checkstack(L: Pointer, slots: number): number;
  lua_gettop(L: Pointer): number;
  lua_settop(L: Pointer, index: number): void;
  lua_rotate(L: Pointer, index: number, by: number): void;
  lua_type(L: Pointer, index: number): number;
  lua_toboolean(L: Pointer, index: number): number;
  lua_tonumberx(L: Pointer, index: number, isNumber: 0): number;
  lua_tolstring(L: Pointer, index: number, length: Pointer): Pointer;
  lua_topointer(L: Pointer, index: number): Pointer;

  lua_pushnil(L: Pointer): void;
  lua_pushboolean(L: Pointer, value: number): void;
  lua_pushnumber(L: Pointer, value: number): void;
  lua_pushlstring(L: Pointer, text: Pointer, length: number): Pointer;
  lua_pushvalue(L: Pointer, index: number): void;
  lua_pushcclosure(L: Pointer, code: Pointer, upvalues: number): void;
  lua_newuserdatauv(L: Pointer, size: number, values: number): Pointer;

  lua_createtable(L: Pointer, items: number, fields: number): void;
  lua_next(L: Pointer, table: number): number;
  lua_rawget(L: Pointer, table: number): number;
  lua_rawset(L: Pointer, table: number): void;
  lua_rawgetp(L: Pointer, table: number, key: number): number;
  lua_rawsetp(L: Pointer, table: number, key: number): void;
  lua_setmetatable(L: Pointer, index: number): number;
}
