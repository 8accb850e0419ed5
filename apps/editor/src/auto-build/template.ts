import type { LevelObject } from 'tickwork/level';
import { isSame } from '../document/values.ts';
import { distanceBetween, traitsOf, turnNeighbourhood } from './neighbourhood.ts';
import type { Neighbourhood, Traits } from './neighbourhood.ts';
import { symmetriesOf } from './symmetry.ts';
import type { Freedom, Symmetry } from './symmetry.ts';

/** One design for a block. */
export interface Variation {
  /** Their positions are measured from the block's place. */
  readonly objects: readonly LevelObject[];
  /** Its share of the odds. If all are 0, the first variation is always used. */
  readonly weight: number;
}

/** The designs for a block that has certain neighbours. There is at least one. */
export interface Piece extends Neighbourhood {
  readonly variations: readonly Variation[];
}

/** A way of decorating structures of smart blocks. */
export interface Template extends Freedom {
  readonly name: string;
  readonly pieces: readonly Piece[];
}

/** A piece, laid so as to suit a neighbourhood as well as it can. */
export interface Match {
  readonly piece: Piece;
  readonly symmetry: Symmetry;
  /** 0 if it was designed for just this. */
  readonly distance: number;
}

/** Finds the piece that suits a neighbourhood best. Of equals, one that need not turn wins. */
export function matcherOf(template: Template): (wanted: Neighbourhood) => Match | undefined {
  const candidates = symmetriesOf(template).flatMap((symmetry) =>
    template.pieces.map((piece) => ({
      piece,
      symmetry,
      traits: traitsOf(turnNeighbourhood(piece, symmetry)),
    })),
  );
  const search = (wanted: Traits): Match | undefined => {
    let best: Match | undefined;
    for (const { piece, symmetry, traits } of candidates) {
      const distance = distanceBetween(wanted, traits);
      if (distance < (best?.distance ?? Infinity)) best = { piece, symmetry, distance };
    }
    return best;
  };
  const found = new Map<string, Match | undefined>();
  return (neighbourhood) => {
    const traits = traitsOf(neighbourhood);
    if (!found.has(traits.key)) found.set(traits.key, search(traits));
    return found.get(traits.key);
  };
}

/** Each variation's chance, from 0 to 1. */
export function oddsOf({ variations }: Piece): number[] {
  const total = variations.reduce((sum, { weight }) => sum + weight, 0);
  return variations.map(({ weight }, index) => (total > 0 ? weight / total : Number(index === 0)));
}

/** The variation that a number from 0 up to 1 falls on. */
export function variationAt(piece: Piece, roll: number): Variation {
  let end = 0;
  const index = oddsOf(piece).findIndex((odds) => roll < (end += odds));
  return piece.variations[Math.max(index, 0)];
}

/** A template with more pieces. Where it has one already, the designs join its own or replace them. */
export function withPieces<T extends Template>(
  template: T,
  added: readonly Piece[],
  how: 'add' | 'replace',
): T {
  const pieces = new Map(template.pieces.map((piece) => [traitsOf(piece).key, piece]));
  for (const piece of added) {
    const { key } = traitsOf(piece);
    const old = how === 'add' ? (pieces.get(key)?.variations ?? []) : [];
    const news = piece.variations.filter(
      ({ objects }) => !old.some((each) => isSame(each.objects, objects)),
    );
    pieces.set(key, { ...piece, variations: [...old, ...news] });
  }
  return { ...template, pieces: [...pieces.values()] };
}

/** A template with other variations for one piece. With none, the piece goes. */
export function withVariations<T extends Template>(
  template: T,
  piece: Piece,
  variations: readonly Variation[],
): T {
  const changed = variations.length > 0 ? [{ ...piece, variations }] : [];
  return {
    ...template,
    pieces: template.pieces.flatMap((each) => (each === piece ? changed : each)),
  };
}
