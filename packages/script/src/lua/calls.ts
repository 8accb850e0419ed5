import { ScriptError } from '../script-error.ts';
import type { SourcePlace } from '../script-error.ts';
import { Crossing } from './crossing.ts';
import type { HostFunction, LuaValue } from './lua.ts';
import { Several } from './values.ts';
import type { FunctionOwner, FunctionReference } from './values.ts';
import { FIRST_UPVALUE, LuaType } from './wasm/c-api.ts';
import type { Pointer } from './wasm/c-api.ts';
import { LONG_JUMP, Machine } from './wasm/machine.ts';
import type { Modules } from './wasm/machine.ts';

/** About what a call into JavaScript costs, with a little work done there. */
const STEPS_PER_HOST_CALL = 50;
/** Marks the C closure that notes where an error was raised. */
const ERROR_HANDLER = -1;
const PLACE = /^([^\n]*?):(\d+): /;
export const BUILT_IN = 'built-in';

/** Calls in both directions between the host and one machine, and the errors that they end in. */
export class Calls {
  readonly machine: Machine;
  readonly crossing: Crossing;
  readonly #files = new Set<string>();
  readonly #textOnly: Pointer;
  #depth = 0;
  #raisedAt: SourcePlace | undefined;

  constructor(modules: Modules, mostBytes: number, owner: FunctionOwner) {
    this.machine = new Machine(modules, mostBytes, (L) => this.#onHostCall(L));
    this.crossing = new Crossing(this.machine, owner);
    [this.#textOnly] = this.machine.heap.allocate('t');
  }

  /** `name` begins with `@` for a file, or with `=` for code that errors should not point into. */
  compile(source: string, name: string, budget: number): FunctionReference {
    const { c, heap, thread: L } = this.machine;
    const top = this.#enter(budget);
    try {
      this.crossing.reserve(L, 0);
      if (name.startsWith('@')) this.#files.add(name.slice(1));
      const [text, length] = heap.allocate(source);
      const [label] = heap.allocate(name);
      const failed = c.luaL_loadbufferx(L, text, length, label, this.#textOnly);
      c.free(text);
      c.free(label);
      this.#raisedAt = undefined;
      if (failed) throw this.#readError(L);
      return this.crossing.read(L, top + 1) as FunctionReference;
    } catch (thrown) {
      throw this.#explain(thrown);
    } finally {
      this.#leave(L, top);
    }
  }

  invoke(
    callee: FunctionReference,
    args: readonly unknown[],
    results: number,
    budget: number,
  ): LuaValue[] {
    const { crossing } = this;
    const { c, hostPointer, thread: L } = this.machine;
    const top = this.#enter(budget);
    try {
      crossing.reserve(L, args.length);
      c.lua_pushnumber(L, ERROR_HANDLER);
      c.lua_pushcclosure(L, hostPointer, 1);
      crossing.push(L, callee);
      for (const arg of args) crossing.push(L, arg);
      if (c.lua_pcallk(L, args.length, results, top + 1, 0, 0)) throw this.#readError(L);
      crossing.reserve(L, 0);
      return this.#readFrom(L, top + 2);
    } catch (thrown) {
      throw this.#explain(thrown);
    } finally {
      this.#leave(L, top);
    }
  }

  /** Work outside any call is the host's own. */
  charge(steps: number): void {
    if (this.#depth > 0) this.machine.charge(steps);
  }

  /** Calls that a host function makes share the budget of the call that they are in. */
  #enter(budget: number): number {
    const { machine } = this;
    if (machine.fatal) throw machine.fatal;
    if (this.#depth++ === 0) machine.refuel(budget);
    return machine.c.lua_gettop(machine.thread);
  }

  #leave(L: Pointer, top: number): void {
    this.#depth--;
    if (!this.machine.fatal) this.machine.c.lua_settop(L, top);
  }

  /** A trap, or the end of JavaScript's stack, leaves the interpreter half way through something. */
  #explain(thrown: unknown): unknown {
    if (thrown instanceof RangeError || thrown instanceof WebAssembly.RuntimeError) {
      this.machine.fatal ??= new ScriptError(`the interpreter stopped: ${thrown.message}`);
    }
    return this.machine.fatal ?? thrown;
  }

  #readFrom(L: Pointer, first: number): LuaValue[] {
    const values: LuaValue[] = [];
    const last = this.machine.c.lua_gettop(L);
    for (let index = first; index <= last; index++) values.push(this.crossing.read(L, index));
    return values;
  }

  #readError(L: Pointer): ScriptError {
    const { c, heap } = this.machine;
    const type = c.lua_type(L, -1);
    const hasText = type === LuaType.string || type === LuaType.number;
    const message = hasText ? heap.readText(L, -1) : 'an error was raised without a message';
    const [prefix, shown, line] = PLACE.exec(message) ?? [];
    if (!prefix) return new ScriptError(message, this.#raisedAt);
    const reason = message.slice(prefix.length);
    if (shown === BUILT_IN) return new ScriptError(reason, this.#raisedAt);
    // Lua shows only the end of a long name.
    const isMeant = (file: string): boolean =>
      shown.startsWith('...') && file.endsWith(shown.slice(3));
    const file = this.#files.has(shown) ? shown : [...this.#files].find(isMeant);
    if (file === undefined && this.#raisedAt) return new ScriptError(message, this.#raisedAt);
    return new ScriptError(reason, { file: file ?? shown, line: Number(line) });
  }

  #onHostCall(L: Pointer): number {
    const { machine } = this;
    const index = machine.c.lua_tonumberx(L, FIRST_UPVALUE, 0);
    if (index === ERROR_HANDLER) {
      this.#raisedAt = machine.where(L);
      return 1;
    }
    const outer = machine.thread;
    machine.thread = L;
    try {
      return this.#callHost(L, this.crossing.hostFunctions[index]);
    } catch (thrown) {
      if (thrown === LONG_JUMP) throw thrown;
      return this.#raise(L, thrown);
    } finally {
      machine.thread = outer;
    }
  }

  #callHost(L: Pointer, host: HostFunction): number {
    const { machine, crossing } = this;
    machine.charge(STEPS_PER_HOST_CALL);
    const result = host(...this.#readFrom(L, 1));
    // The host may have caught it.
    if (machine.fatal) throw machine.fatal;
    if (!(result instanceof Several)) {
      crossing.push(L, result);
      return 1;
    }
    crossing.reserve(L, result.values.length);
    for (const value of result.values) crossing.push(L, value);
    return result.values.length;
  }

  #raise(L: Pointer, thrown: unknown): never {
    const { machine } = this;
    if (machine.fatal) throw machine.fatal;
    const reason = thrown instanceof Error ? thrown.message : String(thrown);
    const isPlaced = thrown instanceof ScriptError && thrown.place !== undefined;
    machine.c.lua_settop(L, 0);
    machine.heap.pushText(L, isPlaced ? reason : new ScriptError(reason, machine.where(L)).message);
    return machine.c.lua_error(L);
  }
}
