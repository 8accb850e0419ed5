import type { Random } from 'tickwork';
import type { Handle } from '../handle.ts';
import type { ScriptLimits } from '../limits.ts';
import type { SourcePlace } from '../script-error.ts';

/** A copy of a table that is not a plain list. Numeric keys become text. */
export interface LuaTable {
  readonly [key: string]: LuaValue;
}

/** What can come out of Lua. `nil` is `undefined`; a table with the keys 1 to n is an array. */
export type LuaValue =
  | undefined
  | boolean
  | number
  | string
  | Handle
  | LuaFunction
  | readonly LuaValue[]
  | LuaTable;

/** A function in a script. The same function always crosses as the same object. */
export interface LuaFunction {
  /** From 1 up, in the order of first crossing. Keep this in a component: see `Lua.functionOf`. */
  readonly id: number;
  /** Returns its first result. */
  call(...args: readonly unknown[]): LuaValue;
  /** Returns all its results. */
  callForAll(...args: readonly unknown[]): LuaValue[];
  /** Lets Lua collect it. Without this it lasts as long as the state. */
  release(): void;
}

/**
 * A function of the host's. It returns a `LuaValue`, another host function, or `several(...)`.
 * What it throws becomes a Lua error at the calling line.
 */
export type HostFunction = (...args: LuaValue[]) => unknown;

/** What scripts can do with the handles of one kind. Each function gets the handle first. */
export interface HandleKind {
  /** Called as `handle:name(...)`. Metamethods such as `__call` may be among them. */
  readonly methods?: Readonly<Record<string, HostFunction>>;
  /** Reads `handle.key`, where that is no method. */
  readonly get?: HostFunction;
  /** Runs `handle.key = value`. */
  readonly set?: HostFunction;
}

export interface LuaOptions extends ScriptLimits {
  /** Feeds `math.random`: pass `world.random`. The default is a generator with a fixed seed. */
  readonly random?: Pick<Random, 'next'>;
  /** Receives each line that `print` writes. By default they are dropped. */
  readonly print?: (line: string) => void;
}

export interface RunOptions {
  /** Also accepts Lua 4's `%upvalue` and `for key, value in table do`. */
  readonly lua4?: boolean;
}

/** One sandboxed Lua state. Whatever goes wrong in a script is thrown as a `ScriptError`. */
export interface Lua {
  /** Steps for each call from the host, from the next one on. */
  budget: number;
  /** The bytes that it has taken, garbage included. */
  readonly memory: number;
  /** Whether it was closed or has passed a limit. Every call then throws. */
  readonly stopped: boolean;

  /** Runs source text, and returns its results. `file` names it in errors. */
  run(source: string, file: string, options?: RunOptions): LuaValue[];
  /** A function that runs the source. Returned from a host function, it makes a `require`. */
  compile(source: string, file: string, options?: RunOptions): LuaFunction;
  /** A copy of a global. A name with dots, such as `enigma.width`, looks inside tables. */
  get(name: string): LuaValue;
  /** Sets a global to a value or a host function. A name with dots makes tables as needed. */
  set(name: string, value: unknown): void;
  /** Sets a global for each function. */
  define(functions: Readonly<Record<string, HostFunction>>): void;
  /** Gives the handles of a kind methods and fields. Handles that are mere tokens need none. */
  defineKind(kind: string, description: HandleKind): void;
  /** Calls a global function, if there is one, and returns its first result. */
  call(name: string, ...args: readonly unknown[]): LuaValue;
  /** The function with this id, unless it was released. */
  functionOf(id: number): LuaFunction | undefined;
  /** Inside a host function: the line that called it. */
  where(): SourcePlace | undefined;
  /** Inside a host function: counts heavy work against the budget. */
  charge(steps: number): void;
  /** Lets go of its memory now, even if the object is still held. */
  close(): void;
}
