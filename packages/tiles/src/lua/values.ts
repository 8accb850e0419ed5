// Turns what a script passes into what the typed API takes, as leniently as the game does.
import { UsageError } from 'tickwork';
import type { Entity } from 'tickwork';
import { Handle } from 'tickwork/script';
import type { LuaValue } from 'tickwork/script/lua';
import type { Pair, Spot } from '../api/level-api.ts';
import type { Board } from '../board/board.ts';
import type { Attributes, Value } from '../board/family.ts';
import { toNumber, toValue } from '../board/kind.ts';
import type { Piece } from '../board/piece.ts';

const OBJECT = 'object';

/** A number, a string or a boolean. Anything else is nothing. */
export function scalar(value: LuaValue): Value | undefined {
  return typeof value === 'object' ? undefined : toValue(value);
}

/** What is no number is 0. */
export function number(value: LuaValue): number {
  return toNumber(scalar(value));
}

/** A number that may be left out. */
export function optional(value: LuaValue): number | undefined {
  return value === undefined ? undefined : number(value);
}

/** A string, which a number will do for. */
export function text(value: LuaValue, what = 'a name'): string {
  if (typeof value === 'string' || typeof value === 'number') return String(value);
  throw new UsageError(
    `Expected ${what}, but got ${value === undefined ? 'nil' : 'something else'}.`,
  );
}

function entriesOf(value: LuaValue, what: string): [string, LuaValue][] {
  if (typeof value === 'object' && !(value instanceof Handle))
    return Object.entries(value) as [string, LuaValue][];
  throw new UsageError(
    `Expected a table of ${what}, but got ${value === undefined ? 'nil' : `a ${typeof value}`}.`,
  );
}

/** A table of attributes, which may be left out. */
export function attributes(value: LuaValue): Attributes | undefined {
  if (value === undefined || value === false) return undefined;
  const entries = entriesOf(value, 'attributes');
  return entries.length > 0
    ? Object.fromEntries(entries.map(([name, each]) => [name, scalar(each)]))
    : undefined;
}

/** A table such as `{3, 4}`. */
export function pair(value: LuaValue): Pair {
  const [x, y] = entriesOf(value, 'two numbers').map(([, each]) => number(each));
  return [x ?? 0, y ?? 0];
}

/** A table of such tables. */
export function pairs(value: LuaValue): Pair[] {
  return entriesOf(value, 'places').map(([, each]) => pair(each));
}

const LAYERS = { fl: 'floor', it: 'item', st: 'stone' } as const;

/** A text such as `st(3 4)`. */
export function spot(value: LuaValue): Spot {
  const [, prefix = 'fl', x, y] = /^(?:(fl|it|st)\()?\s*(-?\d+)\s+(-?\d+)/.exec(text(value)) ?? [];
  if (x === undefined) throw new UsageError('Expected a place such as "st(3 4)".');
  return [LAYERS[prefix as keyof typeof LAYERS], Number(x), Number(y)];
}

/** A piece as a script holds it. */
export function handleOf(piece: Piece | undefined): Handle | undefined {
  return piece && new Handle(OBJECT, piece.entity as unknown as number);
}

/** The piece that a script means by an object or its name, if it is still there. */
export function pieceOf(board: Board, value: LuaValue): Piece | undefined {
  if (typeof value === 'string') return board.named(value);
  return value instanceof Handle && value.kind === OBJECT
    ? board.find(value.id as unknown as Entity)
    : undefined;
}
