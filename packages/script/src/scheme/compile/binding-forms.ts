import { ScriptError } from '../../script-error.ts';
import { Size } from '../memory.ts';
import { Closure } from '../procedures.ts';
import type { Code, Frame } from '../procedures.ts';
import { arrayOf, isSymbol, listOf, Pair, SchemeSymbol } from '../values.ts';
import type { SchemeValue } from '../values.ts';
import type { Compiling, Context, SpecialForm } from './context.ts';
import { Rules, split } from './macro.ts';
import { Scope } from './scope.ts';

export function outerFrame(frame: Frame, steps: number): Frame {
  let found = frame;
  for (let i = 0; i < steps; i++) found = found[0] as Frame;
  return found;
}

/** Undefined unless they are all names, and all different. */
function scopeWith(names: readonly SchemeValue[], parent: Scope): Scope | undefined {
  const scope = new Scope('local', parent);
  for (const name of names) if (name instanceof SchemeSymbol) scope.declare(name);
  return scope.slots === names.length ? scope : undefined;
}

function compileLambda(
  name: string,
  [parameters, ...forms]: SchemeValue[],
  context: Context,
  compiler: Compiling,
): Code | undefined {
  const [names, rest] = split(parameters);
  const scope = scopeWith(rest === null ? names : [...names, rest], context.scope);
  if (!scope || forms.length === 0) return undefined;
  const body = compiler.body(forms, { scope, tail: true, nesting: 0, place: context.place });
  const lambda = { name, required: names.length, hasRest: rest !== null, body };
  const { machine } = compiler;
  let bytes = Size.closure;
  for (let held = context.scope; held.parent; held = held.parent) bytes += held.slots * Size.slot;
  return (frame) => {
    machine.allocate(bytes);
    return new Closure(machine, lambda, frame);
  };
}

function compileStore(
  name: SchemeSymbol,
  value: Code,
  context: Context,
  compiler: Compiling,
  isNew: boolean,
): Code {
  const { scope, binding } = context.scope.resolve(name);
  if (typeof binding === 'number') {
    const steps = context.scope.depth - scope.depth;
    return (frame) => void (outerFrame(frame, steps)[binding] = value(frame));
  }
  const cell = compiler.cellOf(name.name);
  return (frame) => {
    const result = value(frame);
    if (!isNew && cell.owner === 'nobody') {
      throw new ScriptError(`${name.name} is not defined, so it cannot be set`, context.place);
    }
    cell.value = result;
    cell.owner = 'script';
    return undefined;
  };
}

const define: SpecialForm = ([target, ...rest], context, compiler) => {
  const name = target instanceof Pair ? target.car : target;
  if (!(name instanceof SchemeSymbol)) return undefined;
  const { scope } = context;
  if (scope.kind === 'local') scope.declare(name);
  else {
    scope.bind(new SchemeSymbol(name.name), undefined);
    // From here on it is a variable, even if a built-in macro or form has the name.
    compiler.cellOf(name.name);
  }
  const [first] = rest;
  let value: Code | undefined;
  if (target instanceof Pair)
    value = compileLambda(name.name, [target.cdr, ...rest], context, compiler);
  else if (rest.length > 1) return undefined;
  else if (first instanceof Pair && isSymbol(first.car, 'lambda')) {
    value = compileLambda(name.name, arrayOf(first.cdr) ?? [], context, compiler);
  } else value = compiler.operand(first, context);
  return value && compileStore(name, value, context, compiler, true);
};

const let_: SpecialForm = (operands, context, compiler) => {
  const [first, ...forms] = operands;
  if (first instanceof SchemeSymbol) {
    return compiler.sequence([listOf([compiler.builtIn('named let'), ...operands])], context);
  }
  const bindings = arrayOf(first)?.map((binding) => arrayOf(binding) ?? []);
  if (!bindings?.every(({ length }) => length === 2) || forms.length === 0) return undefined;
  const scope = scopeWith(
    bindings.map(([name]) => name),
    context.scope,
  );
  if (!scope) return undefined;
  const values = bindings.map(([, value]) => compiler.operand(value, context));
  const body = compiler.body(forms, { ...context, scope });
  return (frame) => {
    const inner: Frame = [frame];
    for (let i = 0; i < values.length; i++) inner.push(values[i](frame));
    return body(inner);
  };
};

/** One frame serves for all the variables, so a long `let*` nests no deeper than a short one. */
const letStar: SpecialForm = ([first, ...forms], context, compiler) => {
  const bindings = arrayOf(first)?.map((binding) => arrayOf(binding) ?? []);
  if (!bindings || forms.length === 0) return undefined;
  const scope = new Scope('local', context.scope);
  const steps: [slot: number, value: Code][] = [];
  for (const [name, value, ...extra] of bindings) {
    if (!(name instanceof SchemeSymbol) || value === undefined || extra.length > 0)
      return undefined;
    const code = compiler.operand(value, { ...context, scope });
    scope.bind(name, undefined);
    steps.push([scope.declare(name), code]);
  }
  const body = compiler.body(forms, { ...context, scope });
  return (frame) => {
    const inner: Frame = [frame];
    for (let i = 0; i < steps.length; i++) inner[steps[i][0]] = steps[i][1](inner);
    return body(inner);
  };
};

/** The forms that make and change variables. */
export const bindingForms: Readonly<Record<string, SpecialForm>> = {
  define,
  let: let_,
  'let*': letStar,
  lambda: (operands, context, compiler) => compileLambda('lambda', operands, context, compiler),
  'set!'([name, ...values], context, compiler) {
    if (!(name instanceof SchemeSymbol) || values.length !== 1) return undefined;
    return compileStore(name, compiler.operand(values[0], context), context, compiler, false);
  },
  'define-syntax'([name, ...rules], { scope }, { machine }) {
    if (!(name instanceof SchemeSymbol) || rules.length !== 1) return undefined;
    const key = scope.kind === 'local' ? name : new SchemeSymbol(name.name);
    scope.bind(key, new Rules(machine, rules[0], scope));
    return () => undefined;
  },
};
