import { Handle } from '../handle.ts';
import { DEEPEST_DATUM } from './reader.ts';
import { CHAR_NAMES, parseNumber, spellNumber } from './spelling.ts';
import { Char, Opaque, Pair, SchemeSymbol } from './values.ts';
import type { SchemeValue } from './values.ts';

const LONGEST = 1_000_000;
const LONGEST_IN_MESSAGE = 60;

function quoted(text: string, mark: string): string {
  const escaped = text.replaceAll('\\', '\\\\').replaceAll(mark, `\\${mark}`);
  return mark + escaped.replaceAll('\n', '\\n').replaceAll('\r', '\\r') + mark;
}

function spellSymbol(name: string): string {
  const isPlain = /^[^\s()[\]";|'`,#][^\s()[\]";]*$/.test(name) && name !== '.';
  return isPlain && parseNumber(name) === undefined ? name : quoted(name, '|');
}

function spellChar({ code }: Char): string {
  const named = [...CHAR_NAMES].find(([, each]) => each === code)?.[0];
  const isVisible = code > 32 && code < 127;
  return `#\\${named ?? (isVisible ? String.fromCodePoint(code) : `x${code.toString(16)}`)}`;
}

/** Writes one value, up to a length. That also ends a circular one. */
export class Printer {
  text = '';
  /** Whether reading the text gives the value back. */
  isFaithful = true;
  readonly #most: number;
  readonly #forPeople: boolean;

  constructor(value: SchemeValue, forPeople: boolean, most = LONGEST) {
    this.#most = most;
    this.#forPeople = forPeople;
    this.#write(value, 0);
    if (this.text.length <= most) return;
    this.text = `${this.text.slice(0, most)}…`;
    this.isFaithful = false;
  }

  #write(value: SchemeValue, depth: number): void {
    // Two levels are left for a form that holds it.
    if (depth > DEEPEST_DATUM - 2) this.#unreadable('…');
    else if (value instanceof Pair) this.#writeList(value, depth);
    else if (Array.isArray(value)) this.#writeVector(value, depth);
    else if (value instanceof Opaque) this.#unreadable(`#<${value.label}>`);
    else if (value instanceof Handle) this.#unreadable(`#<${value.kind} ${value.id}>`);
    else if (value === undefined) this.#unreadable('#<unspecified>');
    else this.text += this.#spell(value);
  }

  #spell(value: null | boolean | number | string | Char | SchemeSymbol): string {
    if (value === null) return '()';
    if (typeof value === 'boolean') return value ? '#t' : '#f';
    if (typeof value === 'number') return spellNumber(value);
    const cut = (text: string): string => text.slice(0, this.#most + 1);
    if (typeof value === 'string') return this.#forPeople ? cut(value) : quoted(cut(value), '"');
    if (value instanceof SchemeSymbol)
      return this.#forPeople ? cut(value.name) : spellSymbol(cut(value.name));
    return this.#forPeople ? String.fromCodePoint(value.code) : spellChar(value);
  }

  #writeList(list: Pair, depth: number): void {
    let rest: SchemeValue = list;
    for (let gap = '('; rest instanceof Pair; rest = rest.cdr, gap = ' ') {
      if (this.text.length > this.#most) return;
      this.text += gap;
      this.#write(rest.car, depth + 1);
    }
    if (rest !== null) {
      this.text += ' . ';
      this.#write(rest, depth + 1);
    }
    this.text += ')';
  }

  #writeVector(items: readonly SchemeValue[], depth: number): void {
    this.text += '#(';
    for (let i = 0; i < items.length && this.text.length <= this.#most; i++) {
      if (i > 0) this.text += ' ';
      this.#write(items[i], depth + 1);
    }
    this.text += ')';
  }

  #unreadable(text: string): void {
    this.text += text;
    this.isFaithful = false;
  }
}

/** A value as Scheme's `write` shows it, cut off after `most` characters. */
export function writeDatum(value: SchemeValue, most = LONGEST): string {
  return new Printer(value, false, most).text;
}

/** Shows a value in an error message. */
export function brief(value: SchemeValue): string {
  return writeDatum(value, LONGEST_IN_MESSAGE);
}
