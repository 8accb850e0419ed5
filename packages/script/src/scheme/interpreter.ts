import { createRandom } from 'tickwork';
import { USUAL_MEMORY } from '../limits.ts';
import { ScriptError } from '../script-error.ts';
import type { SourcePlace } from '../script-error.ts';
import { Compiler } from './compile/compiler.ts';
import { conditions, control, records } from './library/control.ts';
import { lists } from './library/lists.ts';
import { numbers } from './library/numbers.ts';
import { output } from './library/output.ts';
import { characters, strings, vectors } from './library/sequences.ts';
import { between, signatureOf, Toolkit } from './library/toolkit.ts';
import { Machine } from './machine.ts';
import { brief, Printer } from './printer.ts';
import { Primitive, Procedure } from './procedures.ts';
import type { SchemeProcedure } from './procedures.ts';
import { readPlaced } from './reader.ts';
import type { HostProcedure, Scheme, SchemeOptions } from './scheme.ts';
import { arrayOf, listOf, SchemeSymbol } from './values.ts';
import type { SchemeValue } from './values.ts';

const USUAL_BUDGET = 30_000_000;
const STEPS_PER_HOST_CALL = 10;
const MOST_HOST_ARGUMENTS = 256;
/** So that files which load each other stop long before the stack is full. */
const FRAMES_PER_LOAD = 100;
/** All of the written globals together, in characters. */
const LONGEST_GLOBALS = 1_000_000;

class Interpreter implements Scheme {
  readonly #machine: Machine;
  readonly #compiler: Compiler;
  readonly #library: ReadonlyMap<string, Primitive>;

  constructor(options: SchemeOptions) {
    const { budget = USUAL_BUDGET, memory = USUAL_MEMORY, random = createRandom(1) } = options;
    const machine = (this.#machine = new Machine(budget, memory));
    const kit = new Toolkit(machine);
    const definitions = [
      numbers(kit, random),
      ...[lists, characters, strings, vectors, control, conditions, records].map((of) => of(kit)),
      output(kit, (text) => void options.print?.(text)),
      { load: between(1, 1, ([name]) => this.#load(kit.text(name), options.load)) },
    ].flatMap((each) => Object.entries(each));
    this.#library = new Map(
      definitions.map(([name, each]) => [name, new Primitive(machine, name, signatureOf(each))]),
    );
    this.#compiler = new Compiler(machine, this.#library);
  }

  get budget(): number {
    return this.#machine.budget;
  }

  set budget(steps: number) {
    this.#machine.budget = steps;
  }

  get stopped(): boolean {
    return this.#machine.fatal !== undefined;
  }

  run(source: string, file: string): SchemeValue {
    return this.#machine.enter(() => {
      let result: SchemeValue;
      for (const [form, place] of readPlaced(source, file)) {
        result = this.#compiler.evaluate(form, place);
      }
      return result;
    });
  }

  get(name: string): SchemeValue {
    const cell = this.#machine.globals.get(name);
    return cell ? cell.value : this.#library.get(name);
  }

  has(name: string): boolean {
    return (
      this.#library.has(name) || (this.#machine.globals.get(name)?.owner ?? 'nobody') !== 'nobody'
    );
  }

  set(name: string, value: SchemeValue | HostProcedure): void {
    const cell = this.#compiler.cellOf(name);
    cell.value = typeof value === 'function' ? this.#wrap(name, value as HostProcedure) : value;
    cell.owner = 'host';
  }

  define(globals: Readonly<Record<string, SchemeValue | HostProcedure>>): void {
    for (const [name, value] of Object.entries(globals)) this.set(name, value);
  }

  call(name: string, ...args: readonly SchemeValue[]): SchemeValue {
    if (!this.has(name)) return undefined;
    return this.#machine.enter(() => this.#machine.call(this.get(name), args));
  }

  procedureOf(id: number): SchemeProcedure | undefined {
    return this.#machine.memory.kept.get(id) as Procedure | undefined;
  }

  where(): SourcePlace | undefined {
    return this.#machine.place;
  }

  charge(steps: number): void {
    this.#machine.charge(steps);
  }

  writeGlobals(): string {
    let written = '';
    for (const [name, { owner, value }] of this.#machine.globals) {
      if (owner !== 'script') continue;
      const entry = listOf([new SchemeSymbol(name), value]);
      const { text, isFaithful } = new Printer(entry, false, LONGEST_GLOBALS - written.length);
      if (isFaithful) written += `${text}\n`;
    }
    return written;
  }

  readGlobals(text: string, file: string): void {
    for (const [entry, place] of readPlaced(text, file)) {
      const [name, ...values] = arrayOf(entry) ?? [];
      if (!(name instanceof SchemeSymbol) || values.length !== 1) {
        throw new ScriptError(`${brief(entry)} is not a (name value) pair`, place);
      }
      const cell = this.#compiler.cellOf(name.name);
      if (cell.owner !== 'host') Object.assign(cell, { value: values[0], owner: 'script' });
    }
  }

  #wrap(name: string, host: HostProcedure): Primitive {
    const machine = this.#machine;
    const signature = between(0, MOST_HOST_ARGUMENTS, (args) => {
      machine.charge(STEPS_PER_HOST_CALL);
      for (const arg of args) if (arg instanceof Procedure) machine.memory.keep(arg);
      const result = host(...args);
      // The host may have caught it.
      if (machine.fatal) throw machine.fatal;
      return result;
    });
    return new Primitive(machine, name, signature);
  }

  #load(name: string, find: SchemeOptions['load']): SchemeValue {
    const machine = this.#machine;
    const found = find?.(name, machine.place?.file ?? '');
    if (!found) throw new ScriptError(`there is no file ${brief(name)} to load`);
    machine.charge(found.source.length);
    machine.descend(FRAMES_PER_LOAD);
    const result = this.run(found.source, found.file);
    machine.frames -= FRAMES_PER_LOAD;
    return result;
  }
}

/** A fresh environment, which shares nothing with any other. */
export function createScheme(options: SchemeOptions = {}): Scheme {
  return new Interpreter(options);
}
