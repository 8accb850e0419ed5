import { TickworkError } from 'tickwork';
import type { Lua, LuaOptions } from './lua.ts';
import { LuaState } from './state.ts';
import { MAGIC } from './wasm/binary.ts';
import { BRIDGE } from './wasm/bridge.ts';
import { patchLua } from './wasm/patch.ts';

/** The compiled interpreter. */
export interface LuaRuntime {
  /** A fresh state, which shares nothing with any other. */
  create(options?: LuaOptions): Lua;
}

async function readInterpreter(): Promise<Uint8Array> {
  // Asked for at run time, so that a bundler for pages meets no Node module.
  const node = globalThis.process;
  if (node?.getBuiltinModule) {
    const { resolve } = node.getBuiltinModule('node:module').createRequire(import.meta.url);
    return node.getBuiltinModule('node:fs').readFileSync(resolve('wasmoon/dist/glue.wasm'));
  }
  // A bundler copies this file into the site. A development server takes it as a relative path,
  // where the published package has a copy.
  const response = await fetch(new URL('wasmoon/dist/glue.wasm', import.meta.url));
  if (!response.ok) throw new Error(`${response.url} gave status ${response.status}.`);
  const bytes = new Uint8Array(await response.arrayBuffer());
  if (MAGIC.every((byte, at) => bytes[at] === byte)) return bytes;
  throw new Error(`${response.url} is not WebAssembly.`);
}

async function compile(): Promise<LuaRuntime> {
  const interpreter = await WebAssembly.compile(patchLua(await readInterpreter()));
  const bridge = await WebAssembly.compile(BRIDGE);
  return { create: (options = {}) => new LuaState({ interpreter, bridge }, options) };
}

let loading: Promise<LuaRuntime> | undefined;

/** Loads the interpreter, once for each process or page. After a failure it tries again. */
export function loadLua(): Promise<LuaRuntime> {
  return (loading ??= compile().catch((cause: Error) => {
    loading = undefined;
    throw new TickworkError(`Lua could not be loaded: ${cause.message}`, { cause });
  }));
}
