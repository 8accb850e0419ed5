import { PolyNode } from '../components.ts';
import {
  EXTENT_ANGLE,
  FIRST_LIMIT,
  OFFSET,
  ORIGIN_ANGLE,
  SECOND_LIMIT,
  wallShape,
} from '../inheritance.ts';
import { Part } from '../part.ts';
import { NumberParameter } from './parameter.ts';
import type { Definition } from './parameter.ts';

type Numbers = readonly (number | undefined)[];
type Definitions = readonly (Definition<number, NumberParameter> | undefined)[];

/** Parameters that are set and read together, in order. */
abstract class Together<Values extends Numbers> extends Part {
  protected abstract parameters(): NumberParameter[];

  /** One that is left out is cleared. */
  set(...values: Numbers): void {
    this.parameters().forEach((parameter, index) => parameter.set(values[index]));
  }

  get(...extra: readonly unknown[]): Values {
    return this.parameters().map((parameter) => parameter.get(...extra)) as Numbers as Values;
  }

  rawget(): Numbers {
    return this.parameters().map((parameter) => parameter.rawget());
  }

  define(...definitions: Definitions): void {
    this.parameters().forEach((parameter, index) => parameter.define(definitions[index]));
  }

  freeze(): void {
    for (const parameter of this.parameters()) parameter.freeze();
  }

  softFreeze(): void {
    for (const parameter of this.parameters()) parameter.softFreeze();
  }
}

/** The radii that walls travel between: from the origin to the extent. */
export class DualLimit extends Together<[origin: number, extent: number]> {
  get origin(): NumberParameter {
    return new NumberParameter(this, wallShape, FIRST_LIMIT + this.#swapped());
  }

  get extent(): NumberParameter {
    return new NumberParameter(this, wallShape, SECOND_LIMIT - this.#swapped());
  }

  /** Reverses a wall. On a layer, it reverses the walls and sublayers that are made afterwards. */
  swap(): void {
    this.world.columns(PolyNode).swapped[this.id] ^= 1;
  }

  order(): [larger: number, smaller: number, direction: number] {
    const [origin, extent] = this.get();
    return origin >= extent ? [origin, extent, 1] : [extent, origin, -1];
  }

  /** 1 if walls move inwards, and -1 if outwards. */
  dir(): number {
    return this.order()[2];
  }

  protected parameters(): NumberParameter[] {
    return [this.origin, this.extent];
  }

  #swapped(): number {
    return this.world.columns(PolyNode).swapped[this.id];
  }
}

/** The angles of a wall's two sides, and an offset that turns both. */
export class DualAngle extends Together<[origin: number, extent: number, offset: number]> {
  get origin(): NumberParameter {
    return new NumberParameter(this, wallShape, ORIGIN_ANGLE);
  }

  get extent(): NumberParameter {
    return new NumberParameter(this, wallShape, EXTENT_ANGLE);
  }

  get offset(): NumberParameter {
    return new NumberParameter(this, wallShape, OFFSET);
  }

  /** The two angles with the offset added. */
  result(): [origin: number, extent: number] {
    const [origin, extent, offset] = this.get();
    return [origin + offset, extent + offset];
  }

  protected parameters(): NumberParameter[] {
    return [this.origin, this.extent, this.offset];
  }
}
