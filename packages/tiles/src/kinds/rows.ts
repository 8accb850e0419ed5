import { directionNames, DIRECTIONS, sidesOf } from '../board/directions.ts';
import type { Attributes, Family } from '../board/family.ts';
import { kindOf } from '../board/kind.ts';
import type { Kind } from '../board/kind.ts';

const PREFIXES = { floor: 'fl-', item: 'it-', stone: 'st-', actor: 'ac-' } as const;

/** Kinds of one family that have the same attributes. The names are apart by spaces, and lack their prefix. */
export function row(
  family: Family,
  names: string,
  attributes?: Attributes,
  reportedAs?: string,
): Kind[] {
  const prefix = PREFIXES[family.layer];
  return names
    .split(' ')
    .map((name) => kindOf(prefix + name, family, attributes, prefix + (reportedAs ?? name)));
}

/** Four kinds, whose names end in `-w`, `-s`, `-e` and `-n`, with that direction in an attribute. */
export function facing(
  family: Family,
  stem: string,
  attribute: string,
  attributes?: Attributes,
  reportedAs?: string,
): Kind[] {
  return DIRECTIONS.flatMap((direction) =>
    row(
      family,
      `${stem}-${directionNames[direction][0]}`,
      { ...attributes, [attribute]: direction },
      reportedAs,
    ),
  );
}

const SOCKETS = 'n e s w ne ns nw es ew sw nes new nsw esw nesw'.split(' ');

/** Fifteen kinds, whose names end in the sides on which they join others. */
export function joining(
  family: Family,
  stem: string,
  attributes?: Attributes,
  reportedAs = stem,
): Kind[] {
  return SOCKETS.flatMap((sides) =>
    row(family, `${stem}-${sides}`, { ...attributes, connections: 1 + sidesOf(sides) }, reportedAs),
  );
}
