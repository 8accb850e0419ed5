import { ALPHA_MODES, BaseTexture, FORMATS, MIPMAP_MODES, SCALE_MODES, TYPES } from '@pixi/core';

export const RECORDS_PER_ROW = 1024;
/** As many rows as any WebGL 2 offers. */
export const MOST_RECORDS = RECORDS_PER_ROW * 2048;
/** x and y from the middle of the view, and degrees. */
export const PLACE_FLOATS = 3;
/** Half the width and height, the ink's two halves, and the picture's left, top, right and bottom. */
export const LOOK_FLOATS = 8;

/** A texture of numbers for a vertex shader to read. */
class Table {
  readonly floats: Float32Array<ArrayBuffer>;
  readonly texture: BaseTexture;

  constructor(rows: number, floatsEach: number, format: FORMATS, texelsEach: number) {
    this.floats = new Float32Array(rows * RECORDS_PER_ROW * floatsEach);
    this.texture = BaseTexture.fromBuffer(this.floats, RECORDS_PER_ROW * texelsEach, rows, {
      format,
      type: TYPES.FLOAT,
      alphaMode: ALPHA_MODES.NO_PREMULTIPLIED_ALPHA,
      mipmap: MIPMAP_MODES.OFF,
      scaleMode: SCALE_MODES.NEAREST,
    });
  }
}

/** Sprites whose corners the GPU works out. Places are apart from looks, which seldom change. */
export class Records {
  readonly rows: number;
  readonly places: Table;
  readonly looks: Table;
  /** Who wrote them last. */
  owner: object | undefined;

  constructor(rows: number) {
    this.rows = rows;
    this.places = new Table(rows, PLACE_FLOATS, FORMATS.RGB, 1);
    this.looks = new Table(rows, LOOK_FLOATS, FORMATS.RGBA, 2);
  }

  dispose(): void {
    this.places.texture.destroy();
    this.looks.texture.destroy();
  }
}
