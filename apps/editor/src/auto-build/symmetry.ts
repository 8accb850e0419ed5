import type { LevelObject } from 'tickwork/level';
import type { Point } from 'tickwork/scene';

/** One of the eight ways to lay a square on itself: mirrored left to right, and then turned. */
export interface Symmetry {
  readonly mirrored: boolean;
  /** Quarter turns clockwise, from 0 to 3. */
  readonly turns: number;
}

/** What a template may do to a design to make it fit. */
export interface Freedom {
  readonly rotate: boolean;
  readonly flipX: boolean;
  readonly flipY: boolean;
}

export const UNTURNED: Symmetry = { mirrored: false, turns: 0 };

const ALL = [false, true].flatMap((mirrored) => [0, 1, 2, 3].map((turns) => ({ mirrored, turns })));

/** Those that a freedom allows, alone or together. The first changes nothing. */
export function symmetriesOf({ rotate, flipX, flipY }: Freedom): Symmetry[] {
  return ALL.filter(({ mirrored, turns }) => {
    if (rotate) return !mirrored || flipX || flipY;
    if (mirrored) return (turns === 0 && flipX) || (turns === 2 && flipY);
    return turns === 0 || (turns === 2 && flipX && flipY);
  });
}

/** Moves a point about the origin. Adding 0 makes a negative zero plain. */
export function turnPoint({ x, y }: Point, { mirrored, turns }: Symmetry): Point {
  let [across, up] = [mirrored ? -x : x, y];
  for (let turn = 0; turn < turns; turn++) [across, up] = [up, -across];
  return { x: across + 0, y: up + 0 };
}

/** The first, and then the second. */
export function combine(first: Symmetry, second: Symmetry): Symmetry {
  const turns = second.turns + (second.mirrored ? 4 - first.turns : first.turns);
  return { mirrored: first.mirrored !== second.mirrored, turns: turns % 4 };
}

/** How an object lies, to the nearest quarter turn. */
export function symmetryOf(object: LevelObject): Symmetry {
  const { rotation = 0, scaleX = 1, scaleY = 1, flipX = false, flipY = false } = object;
  const [across, up] = [flipX !== scaleX < 0, flipY !== scaleY < 0];
  return { mirrored: across !== up, turns: (Math.round(rotation / 90) + (up ? 2 : 0)) & 3 };
}

/** An object moved about the origin, and then by an offset. */
export function turnObject(object: LevelObject, symmetry: Symmetry, offset: Point): LevelObject {
  const { x = 0, y = 0, rotation = 0, skew, flipX = false, ...rest } = object;
  const { mirrored, turns } = symmetry;
  const place = turnPoint({ x, y }, symmetry);
  const angle = ((mirrored ? -rotation : rotation) + turns * 90) % 360;
  return {
    ...rest,
    x: place.x + offset.x,
    y: place.y + offset.y,
    ...(angle !== 0 && { rotation: angle }),
    ...(skew && { skew: mirrored ? -skew : skew }),
    ...(flipX !== mirrored && { flipX: true }),
  };
}
