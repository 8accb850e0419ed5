import { functionsByPlace } from 'tickwork/motion';
import { TRANSFORMATIONS } from '../components.ts';
import { paint, readOwn, TRANSFORMATION_DEFINITIONS, writeOwn } from '../inheritance.ts';
import type { Cell } from '../inheritance.ts';
import type { Owner } from '../part.ts';
import { Inherited, placeOf } from './parameter.ts';

/**
 * A vertex on its way to the screen. A polar transformation changes `radius` and `angle`, then a
 * cartesian one `x` and `y`, and then a colour one the rest. In `fill`, the first four are `NaN`.
 */
export class Corner {
  radius = Number.NaN;
  angle = Number.NaN;
  x = Number.NaN;
  y = Number.NaN;
  red = Number.NaN;
  green = Number.NaN;
  blue = Number.NaN;
  alpha = Number.NaN;
}

/** Changes a corner in place. The object is used again for the next, so do not keep it. */
export type Transformation = (corner: Corner) => void;

/** Polar, cartesian or colour. */
export type TransformationKind = (typeof TRANSFORMATIONS)[number];

/** The default transformation. Set it to switch an inherited one off. */
export const unchanged: Transformation = () => {};

/** A transformation of one vertex. The nearest replaces its ancestors', and they do not compose. */
export class TransformationParameter extends Inherited<Transformation, Transformation | undefined> {
  protected readonly aspect = paint;
  readonly definition: Cell;
  readonly vertex: number;
  readonly kind: TransformationKind;
  readonly #cell: Cell;

  constructor(owner: Owner, vertex: number, kind: TransformationKind) {
    super(owner);
    const index = TRANSFORMATIONS.length * vertex + TRANSFORMATIONS.indexOf(kind);
    this.vertex = vertex;
    this.kind = kind;
    this.#cell = paint.functions[index];
    this.definition = paint.functions[TRANSFORMATION_DEFINITIONS + index];
  }

  /** Anything but a function clears it, so that it inherits again. */
  set(transformation?: Transformation): void {
    const place = transformation === unchanged ? 0 : placeOf(this.world, transformation);
    writeOwn(this.world, this.id, this.#cell, place);
  }

  rawget(): Transformation | undefined {
    const place = readOwn(this.world, this.id, this.#cell);
    return place === undefined ? undefined : this.#at(place);
  }

  protected keep(transformation: Transformation | undefined): void {
    this.set(transformation);
  }

  protected valueIn(row: Float64Array): Transformation {
    return this.#at(row[this.#cell.at]);
  }

  #at(place: number): Transformation {
    return (functionsByPlace(this.world)[place] as Transformation | undefined) ?? unchanged;
  }
}
