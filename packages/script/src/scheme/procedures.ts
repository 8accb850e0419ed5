import type { Machine } from './machine.ts';
import { Opaque } from './values.ts';
import type { SchemeValue } from './values.ts';

/** A procedure's variables. The first slot holds the frame around it. */
export type Frame = SchemeValue[];
/** A compiled expression. */
export type Code = (frame: Frame) => SchemeValue;

/** A procedure, as the host sees it. */
export interface SchemeProcedure extends Opaque {
  /** From 1 up. Keep this in a component: see `Scheme.procedureOf`. */
  readonly id: number;
  call(...args: readonly SchemeValue[]): SchemeValue;
  /** Says that the host has no more use for it, so that it stops counting as memory in use. */
  release(): void;
}

export abstract class Procedure extends Opaque implements SchemeProcedure {
  abstract readonly name: string;
  readonly #machine: Machine;

  constructor(machine: Machine) {
    super();
    this.#machine = machine;
  }

  get label(): string {
    return `procedure ${this.name}`;
  }

  get id(): number {
    return this.#machine.memory.keep(this);
  }

  call(...args: readonly SchemeValue[]): SchemeValue {
    return this.#machine.enter(() => this.#machine.call(this, args));
  }

  release(): void {
    this.#machine.memory.release(this);
  }
}

/** What the closures of one `lambda` share. */
export interface Lambda {
  readonly name: string;
  readonly required: number;
  readonly hasRest: boolean;
  readonly body: Code;
}

export class Closure extends Procedure {
  readonly lambda: Lambda;
  readonly contents: Frame;

  constructor(machine: Machine, lambda: Lambda, frame: Frame) {
    super(machine);
    this.lambda = lambda;
    this.contents = frame;
  }

  get name(): string {
    return this.lambda.name;
  }
}

/** How a built-in or host procedure is called. */
export interface Signature {
  readonly least: number;
  readonly most: number;
  readonly run: (args: SchemeValue[]) => SchemeValue | void;
  /** Quicker ways in, that need no array. */
  readonly unary?: ((a: SchemeValue) => SchemeValue | void) | undefined;
  readonly binary?: ((a: SchemeValue, b: SchemeValue) => SchemeValue | void) | undefined;
}

export class Primitive extends Procedure {
  readonly name: string;
  readonly signature: Signature;
  readonly contents: SchemeValue[] = [];

  constructor(machine: Machine, name: string, { least, most, run, unary, binary }: Signature) {
    super(machine);
    this.name = name;
    // One shape for all, which keeps calls quick.
    this.signature = { least, most, run, unary, binary };
  }
}

/** Whether a script's value can be called. */
export function isProcedure(value: unknown): value is SchemeProcedure {
  return value instanceof Procedure;
}
