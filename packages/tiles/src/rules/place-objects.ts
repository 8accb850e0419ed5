import type { LevelObject } from 'tickwork/level';
import type { LevelApi } from '../api/level-api.ts';
import type { Attributes } from '../board/family.ts';
import type { Piece } from '../board/piece.ts';
import { Oxyd, shuffleColors } from '../families/stones/oxyd.ts';
import { objectTypes } from './fields.ts';
import type { BandOptions } from './fields.ts';

interface Shape {
  readonly width?: number;
  readonly height?: number;
  readonly bands?: readonly BandOptions[];
}

/** Gives oxyds the colours that no other has, in pairs, and mixes those. */
function deal(level: LevelApi, stones: readonly Piece[]): void {
  const given = level.board.tagged(Oxyd).filter((stone) => !stones.includes(stone));
  let color = -1;
  stones.forEach((stone, index) => {
    if (index % 2 === 0) color++;
    while (given.some(({ variant }) => variant === color)) color++;
    stone.variant = color;
  });
  shuffleColors(stones);
}

/** Places a level's objects. Those of unknown types are left out. */
export function placeObjects(level: LevelApi, objects: readonly LevelObject[]): void {
  const undealt: Piece[] = [];
  const ties: (readonly [Piece, BandOptions])[] = [];
  for (const { type, x = 0, y = 0, options = {} } of objects) {
    if (!objectTypes.has(type)) continue;
    const { width = 1, height = 1, bands = [], ...rest } = options as Shape;
    const attributes = rest as Attributes;
    for (let j = 0; j < height && (j === 0 || y + j < level.height); j++) {
      for (let i = 0; i < width && (i === 0 || x + i < level.width); i++) {
        const piece = level.place(level.makeObject(type, attributes), x + i, y + j);
        if (type === 'st-oxyd' && (attributes.color ?? -1) === -1) undealt.push(piece);
        for (const band of bands) ties.push([piece, band]);
      }
    }
  }
  deal(
    level,
    undealt.filter(({ exists }) => exists),
  );
  for (const [actor, { to = '', strength, length, minimum }] of ties) {
    const anchor = level.named(to);
    if (anchor) level.addRubberBand(actor, anchor, strength, length, minimum);
  }
}
