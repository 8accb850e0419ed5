import { UsageError } from 'tickwork';
import { Handle } from '../handle.ts';
import { ScriptError } from '../script-error.ts';
import type { HostFunction, LuaValue } from './lua.ts';
import { FunctionReference } from './values.ts';
import type { FunctionOwner } from './values.ts';
import { LuaType, REGISTRY } from './wasm/c-api.ts';
import type { CApi, Pointer } from './wasm/c-api.ts';
import type { Machine } from './wasm/machine.ts';

const DEEPEST = 64;
/** Each also takes memory on this side, which the state's own limit does not see. */
const MOST_FUNCTIONS = 500_000;
const STEPS_PER_ENTRY = 100;
/** Room on the stack for copying one level of a table. */
const WORKING_SLOTS = 8;
/** A handle's block holds its id, and then the index of its kind. */
const HandleBlock = { size: 12, kind: 8 } as const;

/** In the registry, functions have keys from 1 up, and each kind of handle has two below zero. */
const metatableKey = (kind: number): number => -2 * kind - 1;
const instancesKey = (kind: number): number => -2 * kind - 2;

/** Copies values between JavaScript and a Lua stack. No JavaScript object ever gets in. */
export class Crossing {
  readonly hostFunctions: HostFunction[] = [];
  readonly functions = new Map<number, FunctionReference>();
  readonly #hostIndices = new Map<HostFunction, number>();
  readonly #functionsByAddress = new Map<Pointer, FunctionReference>();
  readonly #kinds: string[] = [];
  readonly #machine: Machine;
  readonly #c: CApi;
  readonly #owner: FunctionOwner;
  #lastId = 0;

  constructor(machine: Machine, owner: FunctionOwner) {
    this.#machine = machine;
    this.#c = machine.c;
    this.#owner = owner;
  }

  reserve(L: Pointer, slots: number): void {
    if (!this.#c.lua_checkstack(L, slots + WORKING_SLOTS)) throw new ScriptError('stack overflow');
  }

  push(L: Pointer, value: unknown, depth = 0): void {
    const c = this.#c;
    if (typeof value === 'number') c.lua_pushnumber(L, value);
    else if (value === undefined || value === null) c.lua_pushnil(L);
    else if (typeof value === 'boolean') c.lua_pushboolean(L, Number(value));
    else if (typeof value === 'string') this.#machine.heap.pushText(L, value);
    else if (typeof value === 'function') this.#pushHostFunction(L, value as HostFunction);
    else if (value instanceof Handle) this.#pushHandle(L, value);
    else if (value instanceof FunctionReference) this.#pushFunction(L, value);
    else this.#pushTable(L, value, depth);
  }

  /** `index` counts from the bottom of the stack. A coroutine reads as `undefined`. */
  read(L: Pointer, index: number, depth = 0): LuaValue {
    const c = this.#c;
    switch (c.lua_type(L, index)) {
      case LuaType.number:
        return c.lua_tonumberx(L, index, 0);
      case LuaType.boolean:
        return c.lua_toboolean(L, index) !== 0;
      case LuaType.string: {
        const text = this.#machine.heap.readText(L, index);
        this.#machine.charge(text.length);
        return text;
      }
      case LuaType.table:
        return this.#readTable(L, index, depth);
      case LuaType.function:
        return this.#readFunction(L, index);
      case LuaType.userdata: {
        const block = c.lua_topointer(L, index);
        const { view } = this.#machine.heap;
        const kind = this.#kinds[view.getUint32(block + HandleBlock.kind, true)];
        return new Handle(kind, view.getFloat64(block, true));
      }
      default:
        return undefined;
    }
  }

  release(L: Pointer, reference: FunctionReference): void {
    const c = this.#c;
    if (!this.functions.delete(reference.id)) return;
    c.lua_rawgetp(L, REGISTRY, reference.id);
    this.#functionsByAddress.delete(c.lua_topointer(L, -1));
    c.lua_settop(L, -2);
    c.lua_pushnil(L);
    c.lua_rawsetp(L, REGISTRY, reference.id);
  }

  #indexOfKind(L: Pointer, kind: string): number {
    const known = this.#kinds.indexOf(kind);
    if (known >= 0) return known;
    const c = this.#c;
    const index = this.#kinds.push(kind) - 1;
    this.push(L, { __name: kind, __metatable: kind });
    c.lua_rawsetp(L, REGISTRY, metatableKey(index));
    this.push(L, {});
    this.push(L, { __mode: 'v' });
    c.lua_setmetatable(L, -2);
    c.lua_rawsetp(L, REGISTRY, instancesKey(index));
    return index;
  }

  /** One userdata for each kind and id, so that handles can be compared and be keys. */
  #pushHandle(L: Pointer, { kind, id }: Handle): void {
    if (Number.isNaN(id)) throw new UsageError(`A handle of kind ${kind} has no id.`);
    const c = this.#c;
    const index = this.#indexOfKind(L, kind);
    c.lua_rawgetp(L, REGISTRY, instancesKey(index));
    c.lua_pushnumber(L, id);
    if (c.lua_rawget(L, -2) === LuaType.nil) {
      c.lua_settop(L, -2);
      const block = c.lua_newuserdatauv(L, HandleBlock.size, 0);
      this.#machine.heap.view.setFloat64(block, id, true);
      this.#machine.heap.view.setUint32(block + HandleBlock.kind, index, true);
      c.lua_rawgetp(L, REGISTRY, metatableKey(index));
      c.lua_setmetatable(L, -2);
      c.lua_pushnumber(L, id);
      c.lua_pushvalue(L, -2);
      c.lua_rawset(L, -4);
    }
    c.lua_rotate(L, -2, 1);
    c.lua_settop(L, -2);
  }

  #pushHostFunction(L: Pointer, host: HostFunction): void {
    const index = this.#hostIndices.get(host) ?? this.hostFunctions.push(host) - 1;
    this.#hostIndices.set(host, index);
    this.#c.lua_pushnumber(L, index);
    this.#c.lua_pushcclosure(L, this.#machine.hostPointer, 1);
  }

  #pushFunction(L: Pointer, reference: FunctionReference): void {
    if (this.functions.get(reference.id) !== reference) {
      throw new UsageError('This Lua function was released, or belongs to another state.');
    }
    this.#c.lua_rawgetp(L, REGISTRY, reference.id);
  }

  #pushTable(L: Pointer, data: object, depth: number): void {
    const c = this.#c;
    const isList = Array.isArray(data) || ArrayBuffer.isView(data);
    if (!isList && ![Object.prototype, null].includes(Object.getPrototypeOf(data))) {
      throw new UsageError(`A ${data.constructor.name} cannot go into Lua. Pass data or a Handle.`);
    }
    this.#descend(L, depth);
    const entries: [number | string, unknown][] = isList
      ? Array.from(data as unknown[], (item, index) => [index + 1, item])
      : Object.entries(data).map(([key, item]) => [
          /^-?(0|[1-9]\d{0,14})$/.test(key) ? +key : key,
          item,
        ]);
    c.lua_createtable(L, isList ? entries.length : 0, isList ? 0 : entries.length);
    for (const [key, item] of entries) {
      this.push(L, key);
      this.push(L, item, depth + 1);
      c.lua_rawset(L, -3);
    }
  }

  #readFunction(L: Pointer, index: number): FunctionReference {
    const c = this.#c;
    const address = c.lua_topointer(L, index);
    const known = this.#functionsByAddress.get(address);
    if (known) return known;
    if (this.functions.size >= MOST_FUNCTIONS) {
      this.#machine.halt(`the script has handed over more than ${MOST_FUNCTIONS} functions.`);
    }
    const reference = new FunctionReference(this.#owner, ++this.#lastId);
    this.functions.set(reference.id, reference);
    this.#functionsByAddress.set(address, reference);
    c.lua_pushvalue(L, index);
    c.lua_rawsetp(L, REGISTRY, reference.id);
    return reference;
  }

  /** Keys other than numbers and strings are left out. */
  #readTable(L: Pointer, index: number, depth: number): LuaValue {
    const c = this.#c;
    this.#descend(L, depth);
    const keyAt = c.lua_gettop(L) + 1;
    const entries: [key: number | string, value: LuaValue][] = [];
    for (c.lua_pushnil(L); c.lua_next(L, index); c.lua_settop(L, keyAt)) {
      this.#machine.charge(STEPS_PER_ENTRY);
      const type = c.lua_type(L, keyAt);
      if (type !== LuaType.number && type !== LuaType.string) continue;
      entries.push([this.read(L, keyAt) as number | string, this.read(L, keyAt + 1, depth + 1)]);
    }
    const isPlace = (key: unknown): boolean =>
      Number.isInteger(key) && (key as number) >= 1 && (key as number) <= entries.length;
    if (!entries.every(([key]) => isPlace(key))) {
      return Object.setPrototypeOf(Object.fromEntries(entries), null);
    }
    const items = entries.map((): LuaValue => undefined);
    for (const [key, value] of entries) items[(key as number) - 1] = value;
    return items;
  }

  #descend(L: Pointer, depth: number): void {
    if (depth >= DEEPEST) {
      throw new ScriptError(`a table holds itself, or is nested more than ${DEEPEST} deep`);
    }
    this.reserve(L, 0);
  }
}
