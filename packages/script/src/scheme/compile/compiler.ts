import { ScriptError } from '../../script-error.ts';
import type { SourcePlace } from '../../script-error.ts';
import type { Cell, Machine } from '../machine.ts';
import { Size } from '../memory.ts';
import { brief } from '../printer.ts';
import type { Code, Frame } from '../procedures.ts';
import { readPlaced } from '../reader.ts';
import { arrayOf, Form, Pair, SchemeSymbol } from '../values.ts';
import type { SchemeValue } from '../values.ts';
import { bindingForms, outerFrame } from './binding-forms.ts';
import { compileCall } from './call.ts';
import type { Compiling, Context, SpecialForm } from './context.ts';
import { controlForms } from './control-forms.ts';
import { DERIVED_FORMS } from './derived-forms.ts';
import { Rules } from './macro.ts';
import { Alias, Scope } from './scope.ts';
import type { Macro } from './scope.ts';

const SPECIAL_FORMS = new Map(Object.entries({ ...bindingForms, ...controlForms }));
/** What compiling one level of an expression puts on JavaScript's stack. */
const FRAMES_PER_LEVEL = 10;
let derivedForms: readonly Pair[] | undefined;

/** Turns expressions into closures, with each variable's place worked out beforehand. */
export class Compiler implements Compiling {
  readonly machine: Machine;
  readonly #library: ReadonlyMap<string, SchemeValue>;
  readonly #libraryScope = new Scope('library');
  readonly #globalScope = new Scope('global');

  constructor(machine: Machine, library: ReadonlyMap<string, SchemeValue>) {
    this.machine = machine;
    this.#library = library;
    derivedForms ??= readPlaced(DERIVED_FORMS).map(([form]) => form as Pair);
    for (const { car: name, cdr: rules } of derivedForms) {
      const specification = new Pair(new SchemeSymbol('syntax-rules'), rules);
      this.#libraryScope.bind(
        name as SchemeSymbol,
        new Rules(machine, specification, this.#libraryScope),
      );
    }
  }

  evaluate(form: SchemeValue, place: SourcePlace | undefined): SchemeValue {
    return this.#compile(form, { scope: this.#globalScope, tail: false, nesting: 0, place })([]);
  }

  operand(form: SchemeValue, context: Context): Code {
    return this.#compile(form, { ...context, tail: false });
  }

  sequence(forms: readonly SchemeValue[], context: Context): Code {
    if (forms.length <= 1) return this.#compile(forms[0], context);
    const inner = { ...context, nesting: context.nesting + 1 };
    const first = forms.slice(0, -1).map((form) => this.operand(form, inner));
    const last = this.#compile(forms.at(-1), inner);
    return (frame) => {
      for (let i = 0; i < first.length; i++) first[i](frame);
      return last(frame);
    };
  }

  body(forms: readonly SchemeValue[], context: Context): Code {
    return this.sequence(
      forms.flatMap((form) => this.#declare(form, context)),
      context,
    );
  }

  builtIn(name: string): SchemeSymbol {
    return new Alias(new SchemeSymbol(name), this.#libraryScope);
  }

  cellOf(name: string): Cell {
    const { globals } = this.machine;
    let cell = globals.get(name);
    if (!cell) {
      const value = this.#library.get(name);
      cell = { value, owner: value === undefined ? 'nobody' : 'library' };
      globals.set(name, cell);
    }
    return cell;
  }

  /** Gives a body's definitions their slots. Returns the form with its macros and `begin`s opened. */
  #declare(form: SchemeValue, context: Context): SchemeValue[] {
    if (!(form instanceof Pair)) return [form];
    const { machine } = this;
    if (form instanceof Form) machine.place = form.place;
    machine.descend(FRAMES_PER_LEVEL);
    const syntax = this.#syntaxOf(form.car, context.scope);
    const operands = arrayOf(form.cdr);
    let opened: SchemeValue[] | undefined;
    if (typeof syntax === 'object') opened = [syntax.expand(form)];
    else if (syntax === controlForms.begin && operands?.length) opened = operands;
    else if (syntax === bindingForms['define-syntax']) this.#compile(form, context);
    else if (syntax === bindingForms.define) {
      const name = operands?.[0] instanceof Pair ? operands[0].car : operands?.[0];
      if (name instanceof SchemeSymbol) context.scope.declare(name);
    }
    machine.allocate(Size.object);
    const forms = opened?.flatMap((each) => this.#declare(each, context)) ?? [form];
    machine.frames -= FRAMES_PER_LEVEL;
    return forms;
  }

  #syntaxOf(head: SchemeValue, from: Scope): Macro | SpecialForm | undefined {
    if (!(head instanceof SchemeSymbol)) return undefined;
    const { scope, binding } = from.resolve(head);
    if (binding !== undefined) return typeof binding === 'number' ? undefined : binding;
    const isShadowed = scope.kind === 'global' && this.machine.globals.has(head.name);
    if (isShadowed) return undefined;
    const derived = this.#libraryScope.resolve(new SchemeSymbol(head.name)).binding;
    return (derived as Macro | undefined) ?? SPECIAL_FORMS.get(head.name);
  }

  #compile(form: SchemeValue, outer: Context): Code {
    const { machine } = this;
    const place = form instanceof Form ? form.place : outer.place;
    machine.place = place;
    machine.charge(1);
    machine.allocate(Size.code);
    if (form instanceof SchemeSymbol) return this.#variable(form, outer);
    if (form === null) throw new ScriptError("() is not an expression. The empty list is '()");
    if (!(form instanceof Pair)) return () => form;
    machine.descend(FRAMES_PER_LEVEL);
    const code = this.#combination(form, { ...outer, place, nesting: outer.nesting + 1 });
    if (!code) throw new ScriptError(`${brief(form)} is malformed`, place);
    machine.frames -= FRAMES_PER_LEVEL;
    return code;
  }

  #combination(form: Pair, context: Context): Code | undefined {
    const syntax = this.#syntaxOf(form.car, context.scope);
    if (typeof syntax === 'object') {
      return this.#compile(syntax.expand(form), { ...context, nesting: context.nesting - 1 });
    }
    const operands = arrayOf(form.cdr);
    if (!operands) return undefined;
    if (syntax) return syntax(operands, context, this);
    const callee = this.operand(form.car, context);
    const args = operands.map((operand) => this.operand(operand, context));
    return compileCall(this.machine, callee, args, context);
  }

  #variable(symbol: SchemeSymbol, { scope: from, place }: Context): Code {
    const { name } = symbol;
    const { scope, binding } = from.resolve(symbol);
    if (typeof binding === 'number') {
      const steps = from.depth - scope.depth;
      if (steps === 0) return (frame) => frame[binding];
      if (steps === 1) return (frame) => (frame[0] as Frame)[binding];
      return (frame) => outerFrame(frame, steps)[binding];
    }
    if (scope.kind === 'library') {
      const value = this.#library.get(name);
      return () => value;
    }
    if (this.#syntaxOf(symbol, from))
      throw new ScriptError(`${name} is syntax, not a variable`, place);
    const cell = this.cellOf(name);
    return () => {
      if (cell.owner === 'nobody') throw new ScriptError(`${name} is not defined`, place);
      return cell.value;
    };
  }
}
