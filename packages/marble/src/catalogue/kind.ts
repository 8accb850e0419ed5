import { withDefaults } from 'tickwork';
import type { Entity, Fields, Values, World } from 'tickwork';
import type { LevelObject, ObjectType } from 'tickwork/level';
import { LONGEST_SIDE } from '../terrain/cells.ts';
import type { Cells } from '../terrain/cells.ts';
import type { Area } from '../terrain/terrain.ts';

/** Where an object was placed. */
export interface Placing {
  readonly x: number;
  readonly y: number;
}

/** A type of object that a marble level can hold. It either shapes the ground or is made in it. */
export interface MarbleType extends ObjectType {
  /** Changes the cells. All such objects act first, in the level's order. */
  lay?(cells: Cells, object: LevelObject): void;
  /** How many cells laying it visits, if it is not a rectangle. */
  covers?(object: LevelObject): number;
  make?(world: World, object: LevelObject): Entity | undefined;
}

const length = { type: 'u16', default: 1, min: 1, max: LONGEST_SIDE, unit: 'cells' } as const;

/** The size of a rectangle whose south-west cell is the one that the object is in. */
export const sizeFields = {
  width: { ...length, doc: 'Eastwards from the cell that it is in.' },
  depth: { ...length, doc: 'Northwards from the cell that it is in.' },
} as const;

/** The cells that such a rectangle covers. */
export function areaOf({ x, y }: Placing, { width, depth }: Values<typeof sizeFields>): Area {
  const [x0, y0] = [Math.floor(x), Math.floor(y)];
  return { x0, y0, x1: x0 + width - 1, y1: y0 + depth - 1 };
}

/** Gives a function an object's place and its options with their defaults. */
export function withOptions<F extends Fields, Target, Result>(
  fields: F,
  use: (target: Target, at: Placing, options: Values<F>) => Result,
): (target: Target, object: LevelObject) => Result {
  return (target, { x = 0, y = 0, options = {} }) =>
    use(target, { x, y }, withDefaults(fields as Fields, options) as Values<F>);
}
