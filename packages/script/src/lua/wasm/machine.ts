import { overBudget, overMemory } from '../../limits.ts';
import { ScriptError } from '../../script-error.ts';
import type { SourcePlace } from '../../script-error.ts';
import { COUNT_HOOK, DebugRecord } from './c-api.ts';
import type { CApi, Pointer } from './c-api.ts';
import { Heap } from './heap.ts';

export interface Modules {
  readonly interpreter: WebAssembly.Module;
  readonly bridge: WebAssembly.Module;
}

const PAGE = 65_536;
const MOST_FUEL = 0x7fff_ffff;
/** Enough to reach the next Lua instruction, whose line the error can then name. */
const GRACE = 10_000;
/** Reaching the counter from JavaScript is slow, so small charges are saved up. */
const SMALL_CHARGE = 50_000;
/** Each `pcall` goes through JavaScript, and each error or yield is a slow JavaScript exception. */
const STEPS_PER_PROTECTED_CALL = 50;
const STEPS_PER_JUMP = 2000;
/** What C's `longjmp` throws, and so how a Lua error travels to its `pcall`. */
export const LONG_JUMP = Symbol('longjmp');

/** Lua adds ".0" to a float whose text has only these characters. */
const LOOKS_WHOLE = '-0123456789\0';
let looksWholeAt: number | undefined;

/**
 * One instance of the interpreter, with a memory of its own. Each starts from the same bytes and
 * sees no clock, so addresses, hash seeds and garbage collection repeat exactly.
 */
export class Machine {
  readonly c: CApi;
  readonly heap: Heap;
  /** The C function that calls `onHostCall`. */
  readonly hostPointer: Pointer;
  /** The main thread, or the coroutine that has called the host. */
  thread: Pointer;
  readonly #main: Pointer;
  readonly #hookPointer: Pointer;
  readonly #record: Pointer;
  readonly #sourceAndLine: Pointer;
  readonly #mostBytes: number;
  #budget = MOST_FUEL;
  #owed = 0;
  #overdue = false;
  /** Set once a limit is passed. The error unwinds past every `pcall`, and ruins the state. */
  fatal: ScriptError | undefined;

  constructor(modules: Modules, mostBytes: number, onHostCall: (L: Pointer) => number) {
    this.#mostBytes = mostBytes;
    const { exports } = new WebAssembly.Instance(modules.interpreter, this.#imports(modules));
    // A copy, because the engine keeps an instance's exports in a slow dictionary.
    const c = (this.c = { ...exports } as unknown as CApi);
    this.heap = new Heap(c);
    this.refuel(MOST_FUEL);
    c.emscripten_stack_init();
    c.__wasm_call_ctors();
    this.#printWholeFloatsPlainly();

    const hook = (): never => this.halt(overBudget(this.#budget));
    const bridge = new WebAssembly.Instance(modules.bridge, { js: { host: onHostCall, hook } });
    const table = c.__indirect_function_table;
    this.hostPointer = table.grow(2);
    this.#hookPointer = this.hostPointer + 1;
    table.set(this.hostPointer, bridge.exports.host);
    table.set(this.#hookPointer, bridge.exports.hook);

    this.#record = c.malloc(DebugRecord.size);
    [this.#sourceAndLine] = this.heap.allocate('Sl');
    this.thread = this.#main = c.luaL_newstate();
  }

  refuel(budget: number): void {
    this.c.fuel.value = this.#budget = Math.min(budget, MOST_FUEL);
    this.#owed = 0;
    if (this.#overdue) this.c.lua_sethook(this.#main, 0, 0, 0);
    this.#overdue = false;
  }

  charge(steps: number): void {
    this.#owed += steps;
    if (this.#owed < SMALL_CHARGE) return;
    const left = this.c.fuel.value - this.#owed;
    if (left < 0) this.halt(overBudget(this.#budget));
    this.c.fuel.value = left;
    this.#owed = 0;
  }

  /** The innermost running line of a script. The built-in library, named with `=`, is passed over. */
  where(L = this.thread): SourcePlace | undefined {
    const { c, heap } = this;
    for (let level = 0; c.lua_getstack(L, level, this.#record); level++) {
      c.lua_getinfo(L, this.#sourceAndLine, this.#record);
      const line = heap.view.getInt32(this.#record + DebugRecord.line, true);
      if (line <= 0) continue;
      const source = heap.readCString(heap.view.getUint32(this.#record + DebugRecord.source, true));
      if (source.startsWith('@')) return { file: source.slice(1), line };
    }
    return L === this.#main ? undefined : this.where(this.#main);
  }

  halt(reason: string): never {
    this.c.fuel.value = MOST_FUEL;
    try {
      this.fatal ??= new ScriptError(reason, this.where());
    } catch {
      // It was stopped half way through moving its stack.
      this.fatal = new ScriptError(reason);
    }
    throw this.fatal;
  }

  #onAbort(): void {
    if (this.c.fuel.value >= 0) this.halt('the interpreter gave up.');
    if (this.#overdue) this.halt(overBudget(this.#budget));
    this.#overdue = true;
    this.c.fuel.value = GRACE;
    this.c.lua_sethook(this.#main, this.#hookPointer, COUNT_HOOK, 1);
  }

  #grow(needed: number): number {
    if (needed > this.#mostBytes) this.halt(overMemory(this.#mostBytes));
    const size = this.heap.bytes.length;
    const wanted = Math.min(Math.max(needed, size * 1.5), this.#mostBytes);
    this.c.memory.grow(Math.ceil((wanted - size) / PAGE));
    this.heap.refresh();
    return 1;
  }

  /** C's `setjmp`, as Emscripten does it. */
  #protect(code: Pointer, first: number, second: number): void {
    const { c } = this;
    this.charge(STEPS_PER_PROTECTED_CALL);
    const top = c.stackSave();
    try {
      c.__indirect_function_table.get(code)(first, second);
    } catch (thrown) {
      if (thrown !== LONG_JUMP) throw thrown;
      c.stackRestore(top);
      c.setThrew(1, 0);
    }
  }

  /** There is no file system, clock or environment: every other import does nothing. */
  #imports({ interpreter }: Modules): WebAssembly.Imports {
    const own: WebAssembly.ModuleImports = {
      abort: () => this.#onAbort(),
      invoke_vii: (code: Pointer, first: number, second: number) =>
        this.#protect(code, first, second),
      emscripten_resize_heap: (needed: number) => this.#grow(needed >>> 0),
      _emscripten_throw_longjmp: () => {
        this.charge(STEPS_PER_JUMP);
        throw LONG_JUMP;
      },
    };
    const imports: WebAssembly.Imports = {};
    for (const { module, name } of WebAssembly.Module.imports(interpreter)) {
      (imports[module] ??= {})[name] = own[name] ?? (() => 0);
    }
    return imports;
  }

  /** Empties `LOOKS_WHOLE`, so that 6 / 2 is "3" in `..` and `tostring` alike, as in Lua 5.1. */
  #printWholeFloatsPlainly(): void {
    const { bytes } = this.heap;
    looksWholeAt ??= bytes.findIndex(
      (byte, at) =>
        byte === LOOKS_WHOLE.charCodeAt(0) &&
        String.fromCharCode(...bytes.subarray(at, at + LOOKS_WHOLE.length)) === LOOKS_WHOLE,
    );
    bytes[looksWholeAt] = 0;
  }
}
