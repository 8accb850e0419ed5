import type { Kind } from '../../board/kind.ts';
import type { Piece } from '../../board/piece.ts';
import type { Brush } from './brush.ts';

/** All that sets one picture of a kind apart from its others. */
export interface Look {
  direction: number;
  /** A whole number below 256: a colour, some sockets or the like. */
  variant: number;
  /** How far it is through a movement, from 0 to 1. There are pictures for twelfths. */
  phase: number;
  isOn: boolean;
}

/** Paints one picture. */
export type Paint = (brush: Brush, look: Readonly<Look>, kind: Kind) => void;

/** Fills in those parts of a look that a piece's pictures depend on. `seconds` drives idle motion. */
export type Read = (piece: Piece, look: Look, seconds: number) => void;

/** How the pieces of a kind or a family are drawn. */
export interface Design {
  readonly paint: Paint;
  readonly read?: Read;
  /** It lies flat or lets the light through, and so casts no shadow. */
  readonly isFlat?: boolean;
}

/** Designs by the name of a kind or of a family. One key may hold several, apart by spaces. */
export type Designs = Readonly<Record<string, Design | Paint>>;

/** Reads whether it is switched on, or busy. */
export const readOn: Read = ({ state }, look) => {
  look.isOn = state === 'on' || state === 'active';
};

/** Reads which way it points. */
export const readDirection: Read = (piece, look) => void (look.direction = piece.direction);

/** Reads its variant. */
export const readVariant: Read = (piece, look) => void (look.variant = piece.variant);

/** Reads how far open it is. */
export const readOpening: Read = ({ state, progress }, look) => {
  look.phase =
    state === 'closed' ? 0 : state === 'closing' ? 1 - progress : state === 'active' ? 1 : progress;
};

/** Has the phase go round once in some seconds. */
export function looping(period: number): Read {
  return (_, look, seconds) => void (look.phase = (seconds / period) % 1);
}

/** Reads whether an attribute is set. */
export function readFlag(name: string): Read {
  return (piece, look) => void (look.isOn = piece.is(name));
}

/** Several readings at once. */
export function all(...reads: readonly Read[]): Read {
  return (piece, look, seconds) => {
    for (const read of reads) read(piece, look, seconds);
  };
}

/** The colour of marble that a kind is only for, or else a colour of one's choice. */
export function colorFor({ preset }: Kind, otherwise: string): string {
  const only = preset.get('only');
  return only === 'black' ? '#2b2b36' : only === 'white' ? '#eeeef2' : otherwise;
}
