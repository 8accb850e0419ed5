import { createRandom } from 'tickwork';
import { Handle } from '../handle.ts';
import { checkLength, USUAL_MEMORY } from '../limits.ts';
import { ScriptError } from '../script-error.ts';
import type { SourcePlace } from '../script-error.ts';
import { BUILT_IN, Calls } from './calls.ts';
import { modernise } from './dialect.ts';
import type {
  HandleKind,
  HostFunction,
  Lua,
  LuaFunction,
  LuaOptions,
  LuaValue,
  RunOptions,
} from './lua.ts';
import { PRELUDE } from './prelude.ts';
import type { FunctionOwner, FunctionReference } from './values.ts';
import type { Modules } from './wasm/machine.ts';

const USUAL_BUDGET = 300_000_000;
const STEPS_PER_CHARACTER = 50;

type Helpers = [get: LuaFunction, set: LuaFunction, call: LuaFunction, defineKind: LuaFunction];

export class LuaState implements Lua, FunctionOwner {
  budget = USUAL_BUDGET;
  #calls: Calls | undefined;
  readonly #get: LuaFunction;
  readonly #set: LuaFunction;
  readonly #call: LuaFunction;
  readonly #defineKind: LuaFunction;

  constructor(modules: Modules, options: LuaOptions) {
    const { random = createRandom(1), print, memory = USUAL_MEMORY } = options;
    this.#calls = new Calls(modules, memory, this);
    const { machine } = this.#calls;
    machine.c.luaL_openlibs(machine.thread);
    const helpers = this.#calls.compile(PRELUDE, `=${BUILT_IN}`, this.budget).callForAll(
      () => random.next(),
      (line: string) => void print?.(line),
      (source: string) => {
        checkLength(source, undefined);
        this.charge(source.length * STEPS_PER_CHARACTER);
        return modernise(source);
      },
    );
    [this.#get, this.#set, this.#call, this.#defineKind] = helpers as Helpers;
    this.budget = options.budget ?? USUAL_BUDGET;
  }

  get memory(): number {
    return this.#calls?.machine.heap.bytes.length ?? 0;
  }

  get stopped(): boolean {
    return !this.#calls || this.#calls.machine.fatal !== undefined;
  }

  get #open(): Calls {
    if (!this.#calls) throw new ScriptError('This Lua state has been closed.');
    return this.#calls;
  }

  run(source: string, file: string, options?: RunOptions): LuaValue[] {
    const chunk = this.compile(source, file, options);
    try {
      return chunk.callForAll();
    } finally {
      chunk.release();
    }
  }

  compile(source: string, file: string, { lua4 }: RunOptions = {}): LuaFunction {
    checkLength(source, file);
    this.charge(source.length * STEPS_PER_CHARACTER);
    return this.#open.compile(modernise(source, lua4), `@${file}`, this.budget);
  }

  get(name: string): LuaValue {
    return this.#get.call(name);
  }

  set(name: string, value: unknown): void {
    this.#set.call(name, value);
  }

  define(functions: Readonly<Record<string, HostFunction>>): void {
    for (const [name, host] of Object.entries(functions)) this.set(name, host);
  }

  defineKind(kind: string, { methods = {}, get, set }: HandleKind): void {
    this.#defineKind.call(new Handle(kind, 0), methods, get, set);
  }

  call(name: string, ...args: readonly unknown[]): LuaValue {
    return this.#call.call(name, ...args);
  }

  functionOf(id: number): LuaFunction | undefined {
    return this.#open.crossing.functions.get(id);
  }

  where(): SourcePlace | undefined {
    return this.stopped ? undefined : this.#open.machine.where();
  }

  charge(steps: number): void {
    this.#open.charge(steps);
  }

  close(): void {
    this.#calls = undefined;
  }

  invoke(callee: FunctionReference, args: readonly unknown[], results: number): LuaValue[] {
    return this.#open.invoke(callee, args, results, this.budget);
  }

  release(callee: FunctionReference): void {
    if (!this.stopped) this.#open.crossing.release(this.#open.machine.thread, callee);
  }
}
