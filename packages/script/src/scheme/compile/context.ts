import type { SourcePlace } from '../../script-error.ts';
import type { Cell, Machine } from '../machine.ts';
import type { Code } from '../procedures.ts';
import type { SchemeSymbol, SchemeValue } from '../values.ts';
import type { Scope } from './scope.ts';

/** Where an expression stands. */
export interface Context {
  readonly scope: Scope;
  /** Whether its value is that of the procedure around it. */
  readonly tail: boolean;
  /** The JavaScript frames between it and the start of that procedure. */
  readonly nesting: number;
  readonly place: SourcePlace | undefined;
}

/** What the special forms need of the compiler. */
export interface Compiling {
  readonly machine: Machine;
  /** An expression whose value the form goes on to use. */
  operand(form: SchemeValue, context: Context): Code;
  /** Expressions in turn, of which the last gives the form's value. */
  sequence(forms: readonly SchemeValue[], context: Context): Code;
  /** As `sequence`, in a fresh scope whose definitions can all see each other. */
  body(forms: readonly SchemeValue[], context: Context): Code;
  /** A name that means the built-in, whatever a script has defined. */
  builtIn(name: string): SchemeSymbol;
  cellOf(name: string): Cell;
}

/** Compiles a special form from its operands. Undefined if they are malformed. */
export type SpecialForm = (
  operands: SchemeValue[],
  context: Context,
  compiler: Compiling,
) => Code | undefined;
