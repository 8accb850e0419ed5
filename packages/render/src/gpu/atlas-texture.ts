import { Resource } from '@pixi/core';
import type { BaseTexture, GLTexture, Renderer } from '@pixi/core';
import { MIP_LEVELS } from '../atlas/bitmap.ts';
import type { Bitmap } from '../atlas/bitmap.ts';

interface Patch {
  readonly x: number;
  readonly y: number;
  readonly mipmaps: readonly Bitmap[];
}

/** The atlas as Pixi sees it: a texture that is uploaded a cell at a time. */
export class AtlasTexture extends Resource {
  readonly #waiting: Patch[] = [];

  renew(size: number): void {
    this.#waiting.length = 0;
    this.resize(size, size);
  }

  write(x: number, y: number, mipmaps: readonly Bitmap[]): void {
    this.#waiting.push({ x, y, mipmaps });
    this.update();
  }

  override upload({ gl }: Renderer, _texture: BaseTexture, held: GLTexture): boolean {
    const { TEXTURE_2D, RGBA, UNSIGNED_BYTE } = gl;
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, false);
    if (held.width !== this.width) {
      held.width = held.height = this.width;
      gl.texParameteri(TEXTURE_2D, gl.TEXTURE_MAX_LEVEL, MIP_LEVELS - 1);
      for (let level = 0; level < MIP_LEVELS; level++) {
        const size = this.width >> level;
        gl.texImage2D(TEXTURE_2D, level, gl.RGBA8, size, size, 0, RGBA, UNSIGNED_BYTE, null);
      }
    }
    for (const { x, y, mipmaps } of this.#waiting.splice(0)) {
      mipmaps.forEach(({ width, height, pixels }, level) => {
        const [left, top, bytes] = [x >> level, y >> level, new Uint8Array(pixels.buffer)];
        gl.texSubImage2D(TEXTURE_2D, level, left, top, width, height, RGBA, UNSIGNED_BYTE, bytes);
      });
    }
    return true;
  }
}
