import type { Random } from 'tickwork';
import type { ScriptLimits } from '../limits.ts';
import type { SourcePlace } from '../script-error.ts';
import type { SchemeProcedure } from './procedures.ts';
import type { SchemeValue } from './values.ts';

/** A procedure of the host's. What it throws becomes an error at the calling line. */
export type HostProcedure = (...args: SchemeValue[]) => SchemeValue | void;

export interface SchemeOptions extends ScriptLimits {
  /** Finds what `(load name)` asks for, in the file `from`. Undefined if there is no such file. */
  readonly load?: (name: string, from: string) => { source: string; file: string } | undefined;
  /** Feeds `random`: pass `world.random`. The default is a generator with a fixed seed. */
  readonly random?: Pick<Random, 'next'>;
  /** Receives what `display`, `write` and `newline` write. By default it is dropped. */
  readonly print?: (text: string) => void;
}

/** One Scheme environment. Whatever goes wrong in a script is thrown as a `ScriptError`. */
export interface Scheme {
  /** Steps for each call from the host, from the next one on. */
  budget: number;
  /** Whether it has passed a limit. Every call then throws. */
  readonly stopped: boolean;

  /** Runs source text, and returns the value of its last form. `file` names it in errors. */
  run(source: string, file: string): SchemeValue;
  /** A global's value. Undefined if it has none. */
  get(name: string): SchemeValue;
  has(name: string): boolean;
  set(name: string, value: SchemeValue | HostProcedure): void;
  /** Sets a global for each procedure or constant. */
  define(globals: Readonly<Record<string, SchemeValue | HostProcedure>>): void;
  /** Calls a global procedure, if there is one. */
  call(name: string, ...args: readonly SchemeValue[]): SchemeValue;
  /** The procedure with this id, unless it was released. */
  procedureOf(id: number): SchemeProcedure | undefined;
  /** Inside a host procedure: the line that called it. */
  where(): SourcePlace | undefined;
  /** Inside a host procedure: counts heavy work against the budget. */
  charge(steps: number): void;

  /** The globals that scripts have set to plain data, as text for `readGlobals`. */
  writeGlobals(): string;
  /** Sets globals from such text, except those that the host has set. It runs nothing. */
  readGlobals(text: string, file: string): void;
}
