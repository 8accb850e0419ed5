import type { Code } from '../procedures.ts';
import { arrayOf, isSymbol, listOf, Pair, SchemeSymbol } from '../values.ts';
import type { SchemeValue } from '../values.ts';
import type { Compiling, SpecialForm } from './context.ts';
import { split } from './macro.ts';

interface Clause {
  readonly test: Code;
  /** Without one, the test's value is the result. */
  readonly body: Code | undefined;
}

const cond: SpecialForm = (operands, context, compiler) => {
  const clauses: Clause[] = [];
  for (const [index, operand] of operands.entries()) {
    const [test, ...forms] = arrayOf(operand) ?? [];
    if (test === undefined) return undefined;
    if (isSymbol(forms[0], '=>')) {
      const rest = listOf([compiler.builtIn('cond with =>'), ...operands.slice(index)]);
      clauses.push({ test: () => true, body: compiler.sequence([rest], context) });
      break;
    }
    clauses.push({
      test: isSymbol(test, 'else') ? () => true : compiler.operand(test, context),
      body: forms.length > 0 ? compiler.sequence(forms, context) : undefined,
    });
  }
  return (frame) => {
    for (let i = 0; i < clauses.length; i++) {
      const { test, body } = clauses[i];
      const value = test(frame);
      if (value !== false) return body ? body(frame) : value;
    }
    return undefined;
  };
};

/** `and` ends at a false value, and `or` at any other. */
function shortCircuit(endsAtFalse: boolean): SpecialForm {
  return (operands, context, compiler) => {
    if (operands.length === 0) return () => endsAtFalse;
    const tests = operands.slice(0, -1).map((operand) => compiler.operand(operand, context));
    const last = compiler.sequence(operands.slice(-1), context);
    return (frame) => {
      for (let i = 0; i < tests.length; i++) {
        const value = tests[i](frame);
        if ((value === false) === endsAtFalse) return value;
      }
      return last(frame);
    };
  };
}

/** The expression that builds a quasiquoted template. */
function unquoted(template: SchemeValue, level: number, compiler: Compiling): SchemeValue {
  const call = (name: string, ...args: SchemeValue[]): SchemeValue =>
    listOf([compiler.builtIn(name), ...args]);
  const isMarked = (value: SchemeValue, mark: string): value is Pair & { cdr: Pair } =>
    value instanceof Pair && isSymbol(value.car, mark) && value.cdr instanceof Pair;
  compiler.machine.charge(1);
  if (Array.isArray(template))
    return call('list->vector', unquoted(listOf(template), level, compiler));
  if (!(template instanceof Pair)) return call('quote', template);
  for (const [mark, change] of [
    ['unquote', -1],
    ['unquote-splicing', -1],
    ['quasiquote', 1],
  ] as const) {
    if (!isMarked(template, mark)) continue;
    const inner = template.cdr.car;
    if (level + change === 0) return inner;
    return call(
      'list',
      call('quote', new SchemeSymbol(mark)),
      unquoted(inner, level + change, compiler),
    );
  }
  const [items, end] = split(template);
  // `(a . ,b)` reads as `(a unquote b)`.
  const hasTail = items.length > 2 && isSymbol(items.at(-2), 'unquote');
  const tail = hasTail ? listOf(items.splice(-2)) : end;
  const parts = items.map((item) =>
    level === 1 && isMarked(item, 'unquote-splicing')
      ? item.cdr.car
      : call('list', unquoted(item, level, compiler)),
  );
  return new Pair(compiler.builtIn('append'), listOf([...parts, unquoted(tail, level, compiler)]));
}

/** The forms that choose what to evaluate. */
export const controlForms: Readonly<Record<string, SpecialForm>> = {
  cond,
  and: shortCircuit(true),
  or: shortCircuit(false),
  begin: (operands, context, compiler) => compiler.sequence(operands, context),
  quote: ([datum, ...extra]) => (datum === undefined || extra.length > 0 ? undefined : () => datum),
  quasiquote(operands, context, compiler) {
    if (operands.length !== 1) return undefined;
    return compiler.sequence([unquoted(operands[0], 1, compiler)], context);
  },
  if(operands, context, compiler) {
    if (operands.length < 2 || operands.length > 3) return undefined;
    const test = compiler.operand(operands[0], context);
    const yes = compiler.sequence([operands[1]], context);
    const no = compiler.sequence(operands.slice(2), context);
    return (frame) => (test(frame) !== false ? yes(frame) : no(frame));
  },
};
