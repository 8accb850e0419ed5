import { ScriptError } from '../../script-error.ts';
import type { Machine } from '../machine.ts';
import { Size } from '../memory.ts';
import { brief } from '../printer.ts';
import { arrayOf, Form, isEqv, isSymbol, listOf, Pair, SchemeSymbol } from '../values.ts';
import type { SchemeValue } from '../values.ts';
import { Alias } from './scope.ts';
import type { Macro, Scope } from './scope.ts';

/** What a pattern variable under an ellipsis matched, once for each repetition. */
class Repeated {
  readonly matches: Matched[];

  constructor(matches: Matched[]) {
    this.matches = matches;
  }
}

type Matched = SchemeValue | Repeated;
type Matches = Map<string, Matched>;

/** The items of a list or dotted list, and its end. */
export function split(list: SchemeValue): [items: SchemeValue[], tail: SchemeValue] {
  const items: SchemeValue[] = [];
  let rest = list;
  for (; rest instanceof Pair; rest = rest.cdr) items.push(rest.car);
  return [items, rest];
}

function namesIn(pattern: SchemeValue): string[] {
  if (pattern instanceof SchemeSymbol) return [pattern.name];
  if (Array.isArray(pattern)) return pattern.flatMap(namesIn);
  return pattern instanceof Pair ? namesIn(split(pattern)) : [];
}

const isEllipsis = (value: SchemeValue): boolean => isSymbol(value, '...');

/** A macro made by `syntax-rules`. */
export class Rules implements Macro {
  readonly #machine: Machine;
  readonly #scope: Scope;
  readonly #literals: readonly string[];
  readonly #rules: readonly (readonly [pattern: SchemeValue, template: SchemeValue])[];

  constructor(machine: Machine, specification: SchemeValue, scope: Scope) {
    const [keyword, literals, ...rules] = arrayOf(specification) ?? [];
    if (!isSymbol(keyword, 'syntax-rules') || !arrayOf(literals)) {
      throw new ScriptError('a macro must be (syntax-rules (literal ...) rule ...)');
    }
    this.#machine = machine;
    this.#scope = scope;
    this.#literals = namesIn(literals);
    this.#rules = rules.map((rule) => {
      const [pattern, ...templates] = arrayOf(rule) ?? [];
      if (pattern instanceof Pair && templates.length === 1) return [pattern.cdr, templates[0]];
      throw new ScriptError(`${brief(rule)} is not a (pattern template) rule`);
    });
  }

  expand(form: Pair): SchemeValue {
    for (const [pattern, template] of this.#rules) {
      const matches: Matches = new Map();
      if (!this.#match(pattern, form.cdr, matches)) continue;
      const result = this.#fill(template, matches, new Map());
      const needsPlace =
        form instanceof Form && result instanceof Pair && !(result instanceof Form);
      return needsPlace ? new Form(result.car, result.cdr, form.place) : result;
    }
    throw new ScriptError(`${brief(form)} is malformed`);
  }

  #match(pattern: SchemeValue, form: SchemeValue, matches: Matches): boolean {
    this.#machine.charge(1);
    if (pattern instanceof SchemeSymbol) {
      if (this.#literals.includes(pattern.name)) return isEqv(pattern, form);
      if (pattern.name !== '_') matches.set(pattern.name, form);
      return true;
    }
    if (Array.isArray(pattern)) {
      return Array.isArray(form) && this.#match(listOf(pattern), listOf(form), matches);
    }
    return pattern instanceof Pair ? this.#matchList(pattern, form, matches) : isEqv(pattern, form);
  }

  #matchList(pattern: Pair, form: SchemeValue, matches: Matches): boolean {
    const [patterns, tailPattern] = split(pattern);
    const [items, tail] = split(form);
    this.#machine.charge(items.length);
    const repeatAt = patterns.findIndex(isEllipsis) - 1;
    if (repeatAt >= 0) {
      const [repeated] = patterns.splice(repeatAt, 2);
      const runs: Matches[] = [];
      for (const item of items.splice(repeatAt, Math.max(0, items.length - patterns.length))) {
        runs.push(new Map());
        if (!this.#match(repeated, item, runs[runs.length - 1])) return false;
      }
      for (const name of namesIn(repeated)) {
        const isVariable = name !== '...' && name !== '_' && !this.#literals.includes(name);
        if (isVariable) matches.set(name, new Repeated(runs.map((run) => run.get(name))));
      }
    }
    return (
      items.length >= patterns.length &&
      patterns.every((each, i) => this.#match(each, items[i], matches)) &&
      this.#match(tailPattern, listOf(items.slice(patterns.length), tail), matches)
    );
  }

  #fill(template: SchemeValue, matches: Matches, aliases: Map<string, Alias>): SchemeValue {
    this.#machine.charge(1);
    this.#machine.allocate(Size.object);
    if (template instanceof SchemeSymbol) {
      const { name } = template;
      const matched = matches.get(name);
      if (matched instanceof Repeated) throw new ScriptError(`${name} needs ... after it`);
      if (matches.has(name)) return matched;
      if (!aliases.has(name)) aliases.set(name, new Alias(template, this.#scope));
      return aliases.get(name);
    }
    if (Array.isArray(template)) return split(this.#fill(listOf(template), matches, aliases))[0];
    if (!(template instanceof Pair)) return template;
    const [parts, tail] = split(template);
    if (isEllipsis(parts[0])) return parts[1];
    const items: SchemeValue[] = [];
    for (let i = 0; i < parts.length; i++) {
      const part = parts[i];
      let runs = [matches];
      for (; isEllipsis(parts[i + 1]); i++) runs = runs.flatMap((run) => this.#repeat(part, run));
      for (const run of runs) items.push(this.#fill(part, run, aliases));
    }
    return listOf(items, this.#fill(tail, matches, aliases));
  }

  /** The matches for each repetition of a part of a template. */
  #repeat(part: SchemeValue, matches: Matches): Matches[] {
    const names = namesIn(part).filter((name) => matches.get(name) instanceof Repeated);
    if (names.length === 0) throw new ScriptError(`nothing in ${brief(part)} repeats`);
    const lists = names.map((name) => (matches.get(name) as Repeated).matches);
    const count = lists.reduce((least, list) => Math.min(least, list.length), Infinity);
    this.#machine.charge(count * matches.size);
    return Array.from({ length: count }, (_, i) => {
      return new Map([...matches, ...names.map((name, n) => [name, lists[n][i]] as const)]);
    });
  }
}
