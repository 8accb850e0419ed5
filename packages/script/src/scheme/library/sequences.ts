import { Size } from '../memory.ts';
import { LAST_CODE_POINT } from '../spelling.ts';
import { Char, SchemeSymbol } from '../values.ts';
import type { SchemeValue } from '../values.ts';
import { atLeast, between, chain, comparisons } from './toolkit.ts';
import type { Definitions, Toolkit } from './toolkit.ts';

/** Case and classes are ASCII's, because engines differ in their version of Unicode. */
const upcase = (text: string): string => text.replace(/[a-z]+/g, (run) => run.toUpperCase());
const downcase = (text: string): string => text.replace(/[A-Z]+/g, (run) => run.toLowerCase());
const charOf = (text: string): Char => new Char(text.codePointAt(0) as number);

export function characters(kit: Toolkit): Definitions {
  const letter = (value: SchemeValue): string => String.fromCodePoint(kit.char(value));
  return {
    ...comparisons('char', '?', kit.char),
    ...comparisons('char-ci', '?', (value) => downcase(letter(value))),
    'char?': (value) => value instanceof Char,
    'char->integer': kit.char,
    'integer->char': (code) => new Char(kit.index(code, LAST_CODE_POINT)),
    'char-upcase': (value) => charOf(upcase(letter(value))),
    'char-downcase': (value) => charOf(downcase(letter(value))),
    'char-alphabetic?': (value) => /[a-z]/i.test(letter(value)),
    'char-numeric?': (value) => /\d/.test(letter(value)),
    'char-whitespace?': (value) => /[ \t-\r]/.test(letter(value)),
    'char-upper-case?': (value) => /[A-Z]/.test(letter(value)),
    'char-lower-case?': (value) => /[a-z]/.test(letter(value)),
    'digit-value': (value) => /\d/.test(letter(value)) && Number(letter(value)),
  };
}

export function strings(kit: Toolkit): Definitions {
  const { machine, string, text } = kit;
  const letter = (value: SchemeValue): string => String.fromCodePoint(kit.char(value));
  const part = ([whole, start, end]: SchemeValue[]): string =>
    kit.newText(string(whole).slice(...kit.range(string(whole).length, start, end)));
  const charsOf = (value: SchemeValue): Char[] => {
    machine.allocate(text(value).length * Size.object);
    return Array.from(text(value), charOf);
  };
  const join = (parts: readonly string[], gap = ''): string => {
    const length = parts.reduce((sum, each) => sum + each.length + gap.length, 0);
    machine.allocate(Size.object + length * Size.character);
    return parts.join(gap);
  };
  return {
    ...comparisons('string', '?', text),
    ...comparisons('string-ci', '?', (value) => downcase(text(value))),
    'string?': (value) => typeof value === 'string',
    string: atLeast(0, (chars) => join(chars.map(letter))),
    'make-string': between(1, 2, ([count, fill = charOf(' ')]) =>
      letter(fill).repeat(kit.reserve(kit.index(count))),
    ),
    'string-length': (value) => string(value).length,
    'string-null?': (value) => string(value) === '',
    'string-ref': (value, at) => charOf(string(value)[kit.index(at, string(value).length - 1)]),
    substring: between(2, 3, part),
    'string-copy': between(1, 3, part),
    'string-append': atLeast(0, (parts) => join(parts.map(text))),
    'string-join': between(1, 2, ([parts, gap = ' ']) =>
      join(kit.items(parts).map(text), text(gap)),
    ),
    'string-upcase': (value) => kit.newText(upcase(text(value))),
    'string-downcase': (value) => kit.newText(downcase(text(value))),
    'string->list': between(1, 3, (args) => machine.list(charsOf(part(args)))),
    'list->string': (list) => join(kit.items(list).map(letter)),
    'string->vector': between(1, 3, (args) => kit.newVector(charsOf(part(args)))),
    'vector->string': (chars) => join(kit.vector(chars).map(letter)),
    'string-map': atLeast(2, ([procedure, ...all]) =>
      join(kit.map(procedure, all.map(charsOf)).map(letter)),
    ),
    'string-for-each': atLeast(
      2,
      ([procedure, ...all]) => void kit.map(procedure, all.map(charsOf)),
    ),

    'symbol?': (value) => value instanceof SchemeSymbol,
    'symbol=?': chain(kit.symbol, (a, b) => a === b),
    'symbol->string': kit.symbol,
    'string->symbol': (name) => new SchemeSymbol(kit.newText(text(name))),
  };
}

export function vectors(kit: Toolkit): Definitions {
  const { machine, vector } = kit;
  const part = ([whole, start, end]: SchemeValue[]): SchemeValue[] =>
    vector(whole).slice(...kit.range(vector(whole).length, start, end));
  const slot = (whole: SchemeValue, at: SchemeValue): number =>
    kit.index(at, vector(whole).length - 1);
  return {
    'vector?': (value) => Array.isArray(value),
    vector: atLeast(0, (items) => kit.newVector(items)),
    'make-vector': between(1, 2, ([count, fill]) =>
      Array.from({ length: kit.reserve(kit.index(count)) }, () => fill),
    ),
    'vector-length': (whole) => vector(whole).length,
    'vector-ref': (whole, at) => vector(whole)[slot(whole, at)],
    'vector-set!': (whole, at, value) => void (vector(whole)[slot(whole, at)] = value),
    'vector->list': between(1, 3, (args) => machine.list(part(args))),
    'list->vector': (list) => kit.newVector(kit.items(list)),
    'vector-copy': between(1, 3, (args) => kit.newVector(part(args))),
    'vector-copy!': between(3, 5, ([target, at, ...source]) => {
      const items = part(source);
      const start = kit.index(at, vector(target).length - items.length);
      items.forEach((item, i) => (vector(target)[start + i] = item));
    }),
    'vector-fill!': between(2, 4, ([whole, fill, start, end]) => {
      vector(whole).fill(fill, ...kit.range(vector(whole).length, start, end));
    }),
    'vector-append': atLeast(0, (parts) => {
      kit.reserve(parts.reduce<number>((sum, each) => sum + vector(each).length, 0));
      return parts.flatMap(vector);
    }),
    'vector-map': atLeast(2, ([procedure, ...all]) =>
      kit.newVector(kit.map(procedure, all.map(vector))),
    ),
    'vector-for-each': atLeast(
      2,
      ([procedure, ...all]) => void kit.map(procedure, all.map(vector)),
    ),
  };
}
