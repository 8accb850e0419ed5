import { noEntity } from 'tickwork';
import type { World } from 'tickwork';
import { isLuaFunction, several } from 'tickwork/script/lua';
import type { HostFunction, LuaFunction, LuaValue } from 'tickwork/script/lua';
import type { Cell } from '../inheritance.ts';
import { Inherited } from '../parameters/parameter.ts';
import { unchanged } from '../parameters/transformation.ts';
import type { Transformation, TransformationKind } from '../parameters/transformation.ts';
import { parts } from './parts.ts';
import type { Role } from './parts.ts';
import { numberIn } from './script.ts';

type Definition = (asked: Inherited<unknown>) => unknown;

/** As for the host's functions, a result that is no number is 0. */
const orZero = (value: LuaValue): number => numberIn(value) ?? 0;

const adapters: Record<TransformationKind, (script: LuaFunction) => Transformation> = {
  pol: (script) => (corner) => {
    const results = script.callForAll(corner.radius, corner.angle);
    corner.radius = orZero(results[0]);
    corner.angle = orZero(results[1]);
  },
  cart: (script) => (corner) => {
    const results = script.callForAll(corner.x, corner.y);
    corner.x = orZero(results[0]);
    corner.y = orZero(results[1]);
  },
  col: (script) => (corner) => {
    const { red, green, blue, alpha, radius, angle, x, y } = corner;
    const results = Number.isNaN(radius)
      ? script.callForAll(red, green, blue, alpha)
      : script.callForAll(red, green, blue, alpha, radius, angle, x, y);
    corner.red = orZero(results[0]);
    corner.green = orZero(results[1]);
    corner.blue = orZero(results[2]);
    corner.alpha = orZero(results[3]);
  },
};

const identity: HostFunction = (...values) => several(...values);

/** Turns a script's functions into transformations and definitions, each of them once, and back. */
export class ScriptFunctions {
  readonly #adapted = new Map<string, Transformation | Definition>();
  readonly #originals = new Map<Transformation, LuaFunction>();
  readonly #places = new Map<Cell, number>();

  constructor(world: World) {
    parts.forEach((type, place) => {
      const part = type.of({ world, entity: noEntity });
      if (part instanceof Inherited) this.#places.set(part.definition, place);
    });
  }

  transformation(value: LuaValue, kind: TransformationKind): Transformation | undefined {
    if (!isLuaFunction(value)) return undefined;
    const adapted = this.#once(`${kind} ${value.id}`, () => adapters[kind](value));
    this.#originals.set(adapted, value);
    return adapted;
  }

  /** The script's function gets the node and the place of the parameter that was asked. */
  definition(value: LuaValue, role: Role): Definition | undefined {
    if (!isLuaFunction(value)) return undefined;
    return this.#once(`${role} definition ${value.id}`, (): Definition => (asked) => {
      const results = value.callForAll(asked.entity, this.#places.get(asked.definition));
      if (role === 'number') return orZero(results[0]);
      if (role === 'ch') return [0, 1, 2, 3].map((index) => orZero(results[index]));
      return this.transformation(results[0], role) ?? unchanged;
    });
  }

  /** A result of the typed API, as Lua is to have it. */
  forLua(result: unknown): unknown {
    if (typeof result !== 'function') return result;
    return this.#originals.get(result as Transformation) ?? identity;
  }

  #once<T extends Transformation | Definition>(key: string, make: () => T): T {
    const adapted = this.#adapted.get(key) ?? make();
    this.#adapted.set(key, adapted);
    return adapted as T;
  }
}
