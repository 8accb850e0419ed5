import { Size } from '../memory.ts';
import type { Signature } from '../procedures.ts';
import { Pair } from '../values.ts';
import type { SchemeValue } from '../values.ts';
import { ListIndex } from './list-index.ts';
import { atLeast, between } from './toolkit.ts';
import type { Definitions, Toolkit } from './toolkit.ts';

type Sameness = (a: SchemeValue, b: SchemeValue) => boolean;

const FRAMES_PER_SORT = 30;

/** `cadr` and its kin, up to four deep. */
function accessors({ pair }: Toolkit): Definitions {
  const definitions: Definitions = {};
  for (let bits = 4; bits < 32; bits++) {
    const path = bits.toString(2).slice(1).replaceAll('0', 'a').replaceAll('1', 'd');
    definitions[`c${path}r`] = (value) =>
      [...path].reduceRight((at, step) => (step === 'a' ? pair(at).car : pair(at).cdr), value);
  }
  return definitions;
}

/** Our own merge sort, because engines differ in which items they compare. */
function sort(items: SchemeValue[], isLess: Sameness): SchemeValue[] {
  if (items.length < 2) return items;
  const left = sort(items.slice(0, items.length >> 1), isLess);
  const right = sort(items.slice(items.length >> 1), isLess);
  let [l, r] = [0, 0];
  return items.map(() => {
    const takesRight = l === left.length || (r < right.length && isLess(right[r], left[l]));
    return takesRight ? right[r++] : left[l++];
  });
}

export function lists(kit: Toolkit): Definitions {
  const { machine, pair, items } = kit;
  const index = new ListIndex(machine);
  const pairAt = (list: SchemeValue, at: SchemeValue): Pair =>
    index.pairAt(list, kit.index(at)) ?? kit.refuse('an index within the list', at);
  const passes = (test: SchemeValue, ...args: SchemeValue[]): boolean =>
    machine.call(test, args) !== false;
  const filled = (count: SchemeValue, itemAt: (i: number) => SchemeValue): SchemeValue =>
    machine.list(Array.from({ length: kit.reserve(kit.index(count)) }, (_, i) => itemAt(i)));

  /** `member` looks at each item and gives the rest; `assoc` looks at its key and gives the item. */
  const search = (byKey: boolean, usual: Sameness): Signature =>
    between(2, 3, ([wanted, list, test]) => {
      for (let rest = list; rest !== null; rest = pair(rest).cdr) {
        machine.charge(1);
        const item = pair(rest).car;
        const key = byKey ? pair(item).car : item;
        if (test ? passes(test, wanted, key) : usual(wanted, key)) return byKey ? item : rest;
      }
      return false;
    });

  return {
    ...accessors(kit),
    car: (value) => pair(value).car,
    cdr: (value) => pair(value).cdr,
    cons(car, cdr) {
      machine.allocate(Size.object);
      return new Pair(car, cdr);
    },
    'set-car!': (target, value) => void (pair(target).car = value),
    'set-cdr!'(target, value) {
      pair(target).cdr = value;
      index.forget();
    },
    'pair?': (value) => value instanceof Pair,
    'null?': (value) => value === null,
    'list?': (value) => kit.isList(value),
    list: atLeast(0, (args) => machine.list(args)),
    'cons*': atLeast(1, (args) => machine.list(args.slice(0, -1), args.at(-1))),
    'make-list': between(1, 2, ([count, fill]) => filled(count, () => fill)),
    iota: between(1, 3, ([count, start = 0, step = 1]) =>
      filled(count, (i) => kit.number(start) + i * kit.number(step)),
    ),
    length: (list) => items(list).length,
    append: atLeast(0, (args) =>
      args.length === 0 ? null : args.reduceRight((tail, list) => machine.list(items(list), tail)),
    ),
    reverse: (list) => machine.list(items(list).toReversed()),
    'list-copy': (list) => machine.list(items(list)),
    'list-ref': (list, at) => pairAt(list, at).car,
    'list-set!': (list, at, value) => void (pairAt(list, at).car = value),
    'list-tail': (list, count) => (count === 0 ? list : pairAt(list, kit.index(count) - 1).cdr),
    'list-head'(list, count) {
      const all = items(list);
      return machine.list(all.slice(0, kit.index(count, all.length)));
    },
    last: (list) => items(pair(list)).at(-1),
    memq: search(false, kit.isEqv),
    memv: search(false, kit.isEqv),
    member: search(false, kit.isEqual),
    assq: search(true, kit.isEqv),
    assv: search(true, kit.isEqv),
    assoc: search(true, kit.isEqual),
    delete: (unwanted, list) =>
      machine.list(items(list).filter((item) => !kit.isEqual(item, unwanted))),

    map: atLeast(2, ([procedure, ...all]) => machine.list(kit.map(procedure, all.map(items)))),
    'for-each': atLeast(2, ([procedure, ...all]) => void kit.map(procedure, all.map(items))),
    filter: between(2, 2, ([test, list]) =>
      machine.list(items(list).filter((item) => passes(test, item))),
    ),
    remove: between(2, 2, ([test, list]) =>
      machine.list(items(list).filter((item) => !passes(test, item))),
    ),
    find: between(2, 2, ([test, list]) => items(list).find((item) => passes(test, item)) ?? false),
    fold: between(3, 3, ([combine, first, list]) =>
      items(list).reduce((sum, item) => machine.call(combine, [item, sum]), first),
    ),
    'fold-right': between(3, 3, ([combine, first, list]) =>
      items(list).reduceRight((sum, item) => machine.call(combine, [item, sum]), first),
    ),
    reduce: between(3, 3, ([combine, ifEmpty, list]) =>
      list === null
        ? ifEmpty
        : items(list).reduce((sum, item) => machine.call(combine, [item, sum])),
    ),
    sort: between(2, 2, ([all, isLess]) => {
      machine.descend(FRAMES_PER_SORT);
      const sorted = sort(Array.isArray(all) ? [...all] : items(all), (a, b) =>
        passes(isLess, a, b),
      );
      machine.frames -= FRAMES_PER_SORT;
      return Array.isArray(all) ? kit.newVector(sorted) : machine.list(sorted);
    }),
  };
}
