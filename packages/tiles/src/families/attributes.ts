// Attributes and messages that several families share.
import { directionNames, toDirection } from '../board/directions.ts';
import type { Direction } from '../board/directions.ts';
import type { Handler, Stored, Value } from '../board/family.ts';
import { toNumber } from '../board/kind.ts';
import type { Piece } from '../board/piece.ts';

/** What a piece that can act has. */
export const actionFields = {
  target: {
    type: 'text',
    refers: 'name',
    doc: 'The name of the object to tell, or of a function to call.',
  },
  action: {
    type: 'text',
    default: 'signal',
    doc: 'The message to send: signal, open, close, openclose, on, off, onoff or trigger. Or callback.',
  },
} as const;

/** Whether it starts switched on. */
export const onField = { type: 'bool', doc: 'It starts switched on.' } as const;
/** It works, but is not drawn. */
export const invisibleField = {
  type: 'bool',
  doc: 'It works as usual, but is not drawn.',
} as const;
/** One of the four directions, by name. */
export const directionField = { type: 'enum', options: directionNames } as const;

/** A direction that is given by name or by number. */
export function readDirection(value: Value | undefined): Direction {
  const named = directionNames.findIndex((name) => name === value);
  return toDirection(named >= 0 ? named : toNumber(value));
}

/** An attribute that is the piece's `direction`. */
export const asDirection: Stored = {
  get: (piece) => piece.direction,
  set: (piece, value) => void (piece.direction = readDirection(value)),
};

/** An attribute that is the piece's `variant`, counted from `first`. */
export function asVariant(first: number, last: number): Stored {
  return {
    get: (piece) => piece.variant + first,
    set: (piece, value) =>
      void (piece.variant = Math.max(first, Math.min(last, toNumber(value))) - first),
  };
}

/** An attribute that says whether the piece is `on` or `idle`. */
export const asOn: Stored = {
  get: (piece) => Number(piece.state === 'on'),
  set: (piece, value) => void (piece.state = toNumber(value) === 0 ? 'idle' : 'on'),
};

/** Whether a message's value means yes. */
export function isYes(value: Value | undefined): boolean {
  return toNumber(value) !== 0;
}

/** The messages of whatever is switched: `on`, `off`, `onoff` and `signal`. */
export function switchable(
  turn: (piece: Piece, on: boolean) => void = turnQuietly,
): Record<string, Handler> {
  const change = (piece: Piece, on: boolean): void => {
    if (on !== (piece.state === 'on')) turn(piece, on);
  };
  return {
    on: (piece) => change(piece, true),
    off: (piece) => change(piece, false),
    onoff: (piece) => change(piece, piece.state !== 'on'),
    signal: (piece, value) => change(piece, isYes(value)),
  };
}

/** Switches a piece, and no more. */
export function turnQuietly(piece: Piece, on: boolean): void {
  piece.state = on ? 'on' : 'idle';
}

/** Switches a piece, which then tells its target. */
export function turnAndTell(piece: Piece, on: boolean): void {
  turnQuietly(piece, on);
  piece.announce('switch');
  piece.signal(on);
}

/** One handler under several names. */
export function each(names: string, handler: Handler): Record<string, Handler> {
  return Object.fromEntries(names.split(' ').map((name) => [name, handler]));
}

/** Turns a piece into another, audibly. */
export function transform(piece: Piece, kind: string): void {
  piece.announce('transform');
  piece.become(kind);
}
