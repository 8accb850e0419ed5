import { createScanner, parse, printParseErrorCode } from 'jsonc-parser';
import type { ParseError } from 'jsonc-parser';
import { FileError } from 'tickwork';
import { limits } from 'tickwork/level';

/** The most characters in one of a pack's JSON files. */
const LONGEST = 1_000_000;

/** Numbers that packs have and JSON lacks: `1.`, `.5` and `007`. Strings and comments match first. */
const LOOSE_NUMBER = /"(?:[^"\\\n]|\\.)*"?|\/\/.*|\/\*[^]*?(?:\*\/|$)|([\d.]+(?:e[+-]?\d+)?)/gi;

/** An object from a pack's file. What is absent or null reads as undefined. */
export class Entry {
  readonly #values: Readonly<Record<string, unknown>>;
  readonly #where: string;

  constructor(values: unknown, where: string) {
    if (typeof values !== 'object' || values === null || Array.isArray(values)) {
      throw new FileError(`${where} must be an object.`);
    }
    this.#values = values as Record<string, unknown>;
    this.#where = where;
  }

  raw(key: string): unknown {
    return Object.hasOwn(this.#values, key) ? (this.#values[key] ?? undefined) : undefined;
  }

  number(key: string): number | undefined {
    const value = this.raw(key);
    if (value === undefined) return undefined;
    return this.#asNumber(key, value);
  }

  flag(key: string): boolean | undefined {
    const value = this.raw(key);
    if (value === undefined || typeof value === 'boolean') return value;
    return typeof value === 'number' ? value !== 0 : this.#refuse(key, 'true or false');
  }

  text(key: string): string | undefined {
    const value = this.raw(key);
    if (value === undefined) return undefined;
    return typeof value === 'object' ? this.#refuse(key, 'text') : String(value);
  }

  numbers(key: string): number[] {
    return this.#list(key).map((each, at) => this.#asNumber(`${key}[${at}]`, each ?? 0));
  }

  entry(key: string): Entry | undefined {
    const value = this.raw(key);
    return value === undefined ? undefined : new Entry(value, `${this.#where}: ${key}`);
  }

  entries(key: string): Entry[] {
    return this.#list(key).map((each, at) => new Entry(each, `${this.#where}: ${key}[${at}]`));
  }

  #list(key: string): readonly unknown[] {
    const value = this.raw(key) ?? [];
    return Array.isArray(value) ? value : this.#refuse(key, 'a list');
  }

  #asNumber(key: string, value: unknown): number {
    if (typeof value === 'boolean') return Number(value);
    return Number.isFinite(value) ? (value as number) : this.#refuse(key, 'a number');
  }

  #refuse(key: string, expected: string): never {
    throw new FileError(`${this.#where}: ${key} must be ${expected}.`);
  }
}

/** Where the outermost object ends, since packs may have anything after it. */
function endOfRoot(text: string, file: string): number {
  const scanner = createScanner(text, true);
  let depth = 0;
  do {
    scanner.scan();
    const first = text[scanner.getTokenOffset()];
    if (first === '{' || first === '[') depth++;
    else if (first === '}' || first === ']') depth--;
    if (depth > limits.nesting) {
      throw new FileError(`${file} nests over ${limits.nesting} deep, which is the limit.`);
    }
  } while (depth > 0 && scanner.getPosition() < text.length);
  return scanner.getPosition();
}

function describe({ error, offset }: ParseError, text: string): string {
  const line = text.slice(0, offset).split(/\r\n?|\n/).length;
  const cause = printParseErrorCode(error).replace(/(?<=.)[A-Z]/g, ' $&');
  return `line ${line}: ${cause.toLowerCase()}`;
}

/** Reads JSON that may have comments, trailing commas and loosely written numbers. */
export function readJson(source: string, file: string): Entry {
  if (source.length > LONGEST) {
    throw new FileError(`${file} has over ${LONGEST} characters, which is the limit.`);
  }
  const strict = source.replace(LOOSE_NUMBER, (whole, digits?: string) =>
    digits && Number.isFinite(Number(digits)) ? String(Number(digits)) : whole,
  );
  const text = strict.slice(0, endOfRoot(strict, file));
  const errors: ParseError[] = [];
  const values: unknown = parse(text, errors, { allowTrailingComma: true });
  // A tab in a description is harmless.
  const fault = errors.find(({ error }) => printParseErrorCode(error) !== 'InvalidCharacter');
  if (fault) throw new FileError(`${file} is not JSON at ${describe(fault, text)}.`);
  return new Entry(values, file);
}
