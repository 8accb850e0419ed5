import { checkLength } from '../limits.ts';
import { ScriptError } from '../script-error.ts';
import type { SourcePlace } from '../script-error.ts';
import { CHAR_NAMES, ESCAPES, LAST_CODE_POINT, parseNumber } from './spelling.ts';
import { Char, Form, listOf, SchemeSymbol } from './values.ts';
import type { SchemeValue } from './values.ts';

export const DEEPEST_DATUM = 200;
const BLANK = /\s+|;[^\r\n]*|#![^]*?!#/y;
const WORD = /[^\s()[\]";]*/y;
const QUOTE_MARK = /,@|['`,]/y;
const QUOTES: Readonly<Record<string, string>> = {
  "'": 'quote',
  '`': 'quasiquote',
  ',': 'unquote',
  ',@': 'unquote-splicing',
};
const ESCAPE = /\\(?:x([\da-f]{1,6});|[ \t]*(?:\r\n?|\n)[ \t]*|([^]))/gi;

class Reader {
  readonly #text: string;
  readonly #file: string | undefined;
  #at = 0;
  #line = 1;
  #countedTo = 0;

  constructor(text: string, file: string | undefined) {
    this.#text = text;
    this.#file = file;
  }

  get place(): SourcePlace | undefined {
    const text = this.#text;
    for (let at = this.#countedTo; at < this.#at; at++) {
      if (text[at] === '\n' || (text[at] === '\r' && text[at + 1] !== '\n')) this.#line++;
    }
    this.#countedTo = this.#at;
    return this.#file === undefined ? undefined : { file: this.#file, line: this.#line };
  }

  /** Passes blanks and comments, and returns the next character. */
  peek(depth = 0): string | undefined {
    for (;;) {
      if (this.#skip('#;')) this.datum(depth + 1);
      else if (this.#skip('#|')) this.#blockComment();
      else if (!this.#match(BLANK)) return this.#text[this.#at];
    }
  }

  datum(depth: number): SchemeValue {
    if (depth > DEEPEST_DATUM) this.#fail(`lists are nested more than ${DEEPEST_DATUM} deep`);
    const next = this.peek(depth);
    if (next === undefined) this.#fail('the text ends too soon');
    if (next === ')' || next === ']') this.#fail(`this ${next} closes nothing`);
    if (next === '"') return this.#quoted(next);
    if (next === '|') return new SchemeSymbol(this.#quoted(next));
    if (this.#skip('(') || this.#skip('[')) return this.#list(depth);
    if (this.#skip('#(')) return this.#items(depth, false)[0];
    if (this.#skip('#\\')) return this.#character();
    const mark = this.#match(QUOTE_MARK);
    if (mark) return listOf([new SchemeSymbol(QUOTES[mark]), this.datum(depth + 1)]);
    return this.#atom(this.#match(WORD));
  }

  #list(depth: number): SchemeValue {
    const { place } = this;
    const [items, tail] = this.#items(depth, true);
    if (items.length === 0 || !place) return listOf(items, tail);
    return new Form(items[0], listOf(items.slice(1), tail), place);
  }

  #items(depth: number, mayBeDotted: boolean): [items: SchemeValue[], tail: SchemeValue] {
    const { place } = this;
    const items: SchemeValue[] = [];
    let tail: SchemeValue;
    for (let next = this.peek(depth); next !== ')' && next !== ']'; next = this.peek(depth)) {
      if (next === undefined) throw new ScriptError('this ( is never closed', place);
      if (tail !== undefined) this.#fail('only one item may follow a dot');
      const isDot = next === '.' && /[\s("]/.test(this.#text[this.#at + 1] ?? '');
      if (isDot && mayBeDotted && items.length > 0) {
        this.#at++;
        tail = this.datum(depth + 1);
      } else items.push(this.datum(depth + 1));
    }
    this.#at++;
    return [items, tail ?? null];
  }

  #atom(word: string): SchemeValue {
    const number = /^[\d#.+-]/.test(word) ? parseNumber(word) : undefined;
    if (number !== undefined) return number;
    if (/^#t(rue)?$/i.test(word)) return true;
    if (/^#f(alse)?$/i.test(word)) return false;
    if (word === '.' || word[0] === '#') this.#fail(`cannot read ${word.slice(0, 40)}`);
    return new SchemeSymbol(word);
  }

  #character(): Char {
    const name = (this.#text[this.#at++] ?? '') + this.#match(WORD);
    if ([...name].length === 1) return new Char(name.codePointAt(0) as number);
    const code = /^x[\da-f]+$/i.test(name) ? parseInt(name.slice(1), 16) : CHAR_NAMES.get(name);
    if (code !== undefined && code <= LAST_CODE_POINT) return new Char(code);
    return this.#fail(`there is no character #\\${name.slice(0, 40)}`);
  }

  #quoted(mark: string): string {
    const text = this.#text;
    const start = this.#at + 1;
    let end = start;
    while (end < text.length && text[end] !== mark) end += text[end] === '\\' ? 2 : 1;
    if (end >= text.length) this.#fail(`this ${mark} is never closed`);
    this.#at = end + 1;
    return text.slice(start, end).replace(ESCAPE, (_, hex?: string, letter = '') => {
      if (hex) return String.fromCodePoint(Math.min(parseInt(hex, 16), LAST_CODE_POINT));
      return ESCAPES.get(letter) ?? letter;
    });
  }

  #blockComment(): void {
    const { place } = this;
    for (let open = 1; open > 0;) {
      if (this.#at >= this.#text.length) throw new ScriptError('this #| is never closed', place);
      if (this.#skip('|#')) open--;
      else if (this.#skip('#|')) open++;
      else this.#at++;
    }
  }

  #skip(text: string): boolean {
    const found = this.#text.startsWith(text, this.#at);
    if (found) this.#at += text.length;
    return found;
  }

  #match(pattern: RegExp): string {
    pattern.lastIndex = this.#at;
    const found = pattern.exec(this.#text)?.[0] ?? '';
    this.#at += found.length;
    return found;
  }

  #fail(reason: string): never {
    throw new ScriptError(reason, this.place);
  }
}

/** Each datum of a text with where it begins. Without a file there are no places. */
export function readPlaced(text: string, file?: string): [SchemeValue, SourcePlace | undefined][] {
  const reader = new Reader(text, file);
  checkLength(text, file);
  const data: [SchemeValue, SourcePlace | undefined][] = [];
  while (reader.peek() !== undefined) {
    const { place } = reader;
    data.push([reader.datum(0), place]);
  }
  return data;
}

/** Reads text as data, and runs none of it. `file` names it in errors. */
export function readData(text: string, file: string): SchemeValue[] {
  return readPlaced(text, file).map(([datum]) => datum);
}
