import type { LuaFunction, LuaValue } from './lua.ts';

/** The results of a host function that has more than one. */
export class Several {
  readonly values: readonly unknown[];

  constructor(values: readonly unknown[]) {
    this.values = values;
  }
}

/** Return this from a host function to give Lua several results, or none. */
export function several(...values: readonly unknown[]): Several {
  return new Several(values);
}

/** The state that a function lives in. */
export interface FunctionOwner {
  invoke(callee: FunctionReference, args: readonly unknown[], results: number): LuaValue[];
  release(callee: FunctionReference): void;
}

export class FunctionReference implements LuaFunction {
  readonly id: number;
  readonly #owner: FunctionOwner;

  constructor(owner: FunctionOwner, id: number) {
    this.#owner = owner;
    this.id = id;
  }

  call(...args: readonly unknown[]): LuaValue {
    return this.#owner.invoke(this, args, 1)[0];
  }

  callForAll(...args: readonly unknown[]): LuaValue[] {
    return this.#owner.invoke(this, args, -1);
  }

  release(): void {
    this.#owner.release(this);
  }
}

/** Whether a value is a function from a script. */
export function isLuaFunction(value: unknown): value is LuaFunction {
  return value instanceof FunctionReference;
}
