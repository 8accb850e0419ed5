import { ScriptError } from '../../script-error.ts';
import { Size } from '../memory.ts';
import { brief, Printer } from '../printer.ts';
import { Closure, Primitive, Procedure } from '../procedures.ts';
import { isEqv, SchemeSymbol, Structure } from '../values.ts';
import type { SchemeValue } from '../values.ts';
import { atLeast, between, chain } from './toolkit.ts';
import type { Definitions, Toolkit } from './toolkit.ts';

const VALUES = new SchemeSymbol('values');
const PROMISE = new SchemeSymbol('promise');
const CONDITION = new SchemeSymbol('error');
const STEPS_PER_THROW = 1000;

/** Carries a value out to its `call/cc`. It is no `Error`, so that `guard` lets it by. */
interface Escape {
  readonly to: Procedure;
  readonly value: SchemeValue;
}

class Raised extends ScriptError {
  value: SchemeValue;
}

const isA = (type: SchemeValue, value: SchemeValue): value is Structure =>
  value instanceof Structure && value.type === type;

function structure(kit: Toolkit, type: SchemeSymbol, contents: SchemeValue[]): Structure {
  return new Structure(type, kit.newVector(contents));
}

function procedure(
  kit: Toolkit,
  name: string,
  holds: SchemeValue[],
  run: (args: SchemeValue[]) => SchemeValue,
): Primitive {
  kit.machine.allocate(2 * Size.closure);
  const made = new Primitive(kit.machine, name, atLeast(0, run));
  made.contents.push(holds);
  return made;
}

export function control(kit: Toolkit): Definitions {
  const { machine } = kit;
  const bundle = (values: SchemeValue[]): SchemeValue =>
    values.length === 1 ? values[0] : structure(kit, VALUES, values);

  const callWithEscape = between(1, 1, ([receiver]) => {
    const { frames } = machine;
    let isOpen = true;
    const to: Procedure = procedure(kit, 'continuation', [], (values) => {
      if (!isOpen) throw new ScriptError('a continuation can only escape, and this one is over');
      machine.charge(STEPS_PER_THROW);
      throw { to, value: bundle(values) } satisfies Escape;
    });
    try {
      return machine.call(receiver, [to]);
    } catch (thrown) {
      if ((thrown as Escape).to !== to) throw thrown;
      machine.frames = frames;
      return (thrown as Escape).value;
    } finally {
      isOpen = false;
    }
  });

  return {
    not: (value) => value === false,
    'boolean?': (value) => typeof value === 'boolean',
    'boolean=?': chain((value) => value, kit.isEqv),
    'procedure?': (value) => value instanceof Procedure,
    'unspecified?': (value) => value === undefined,
    'eq?': kit.isEqv,
    'eqv?': kit.isEqv,
    'equal?': kit.isEqual,
    apply: atLeast(2, ([callee, ...args]) =>
      machine.tailCall(callee, [undefined, ...args.slice(0, -1), ...kit.items(args.at(-1))]),
    ),
    values: atLeast(0, bundle),
    'call-with-values': between(2, 2, ([producer, consumer]) => {
      const result = machine.call(producer, []);
      return machine.tailCall(consumer, [
        undefined,
        ...(isA(VALUES, result) ? result.contents : [result]),
      ]);
    }),
    'call/cc': callWithEscape,
    'call-with-current-continuation': callWithEscape,
    'dynamic-wind': between(3, 3, ([before, during, after]) => {
      const { frames } = machine;
      machine.call(before, []);
      try {
        return machine.call(during, []);
      } catch (thrown) {
        throw machine.explain(thrown);
      } finally {
        machine.frames = frames;
        if (!machine.fatal) machine.call(after, []);
      }
    }),
    'choose by count': atLeast(0, (choices) =>
      procedure(kit, 'case-lambda', choices, (args) => {
        const fits = (each: SchemeValue): boolean =>
          each instanceof Closure &&
          (each.lambda.hasRest
            ? args.length >= each.lambda.required
            : args.length === each.lambda.required);
        const chosen = choices.find(fits) ?? kit.refuse('another number of arguments', args.length);
        return machine.tailCall(chosen, [undefined, ...args]);
      }),
    ),
    'make promise': (thunk) => structure(kit, PROMISE, [thunk, undefined]),
    force: between(1, 1, ([promise]) => {
      if (!isA(PROMISE, promise)) return promise;
      const { contents } = promise;
      if (contents[0]) contents.splice(0, 2, false, machine.call(contents[0], []));
      return contents[1];
    }),
  };
}

export function conditions(kit: Toolkit): Definitions {
  const { machine } = kit;
  const partsOf = (value: SchemeValue): SchemeValue[] =>
    isA(CONDITION, value) ? value.contents : kit.refuse('an error object', value);

  function raise(value: SchemeValue): never {
    const [message, irritants] = isA(CONDITION, value) ? value.contents : [];
    const reason = isA(CONDITION, value)
      ? [new Printer(message, true, 400).text, ...kit.items(irritants).slice(0, 8).map(brief)].join(
          ' ',
        )
      : `${brief(value)} was raised`;
    throw Object.assign(new Raised(reason, machine.place), { value });
  }

  return {
    raise,
    error: atLeast(1, ([message, ...irritants]) =>
      raise(structure(kit, CONDITION, [message, machine.list(irritants)])),
    ),
    'error?': (value) => isA(CONDITION, value),
    'error-object?': (value) => isA(CONDITION, value),
    'error-object-message': (value) => partsOf(value)[0],
    'error-object-irritants': (value) => partsOf(value)[1],
    'try catching': between(2, 2, ([body, handler]) => {
      const { frames } = machine;
      try {
        return machine.call(body, []);
      } catch (thrown) {
        const error = machine.explain(thrown);
        if (machine.fatal || !(error instanceof ScriptError)) throw error;
        machine.frames = frames;
        machine.charge(STEPS_PER_THROW);
        const value =
          error instanceof Raised ? error.value : structure(kit, CONDITION, [error.reason, null]);
        const again = procedure(kit, 'raise', [value], () => {
          throw error;
        });
        return machine.tailCall(handler, [undefined, value, again]);
      }
    }),
  };
}

/** What `define-record-type` expands to. A type is a symbol, told from others by its identity. */
export function records(kit: Toolkit): Definitions {
  const placeOf = (names: SchemeValue, name: SchemeValue): number =>
    kit.items(names).findIndex((each) => isEqv(each, name));
  function contentsOf(type: SchemeValue, record: SchemeValue): SchemeValue[] {
    if (isA(type, record)) return record.contents;
    throw new ScriptError(`${brief(record)} is not a ${kit.symbol(type)}`);
  }
  return {
    'record type': (name) => new SchemeSymbol(kit.symbol(name).replace(/^<(.+)>$/, '$1')),
    'is record': isA,
    'make record': atLeast(3, ([type, fields, given, ...values]) =>
      structure(
        kit,
        type as SchemeSymbol,
        kit.items(fields).map((field) => values[placeOf(given, field)]),
      ),
    ),
    'record ref': (type, record, fields, field) => contentsOf(type, record)[placeOf(fields, field)],
    'record set!'(type, record, fields, field, value) {
      contentsOf(type, record)[placeOf(fields, field)] = value;
    },
  };
}
