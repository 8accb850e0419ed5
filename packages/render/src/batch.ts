import type { Picture } from './atlas/picture.ts';
import type { Affine } from './view.ts';

/** Two floats of position in clip space, two shorts of texel, and four bytes of ink. */
export const VERTEX_BYTES = 16;
export const WORDS_PER_QUAD = 16;

/** Two triangles for each quad. */
export function quadIndices(quads: number): Uint32Array<ArrayBuffer> {
  const corners = [0, 1, 2, 0, 2, 3];
  return new Uint32Array(quads * 6).map((_, i) => Math.floor(i / 6) * 4 + corners[i % 6]);
}

/**
 * The quads that wait to be drawn. Positions are projected here in double precision, so world and
 * screen share a draw call, and nothing trembles far from the origin.
 */
export class Batch {
  count = 0;
  floats = new Float32Array(1024 * WORDS_PER_QUAD);
  words = new Int32Array(this.floats.buffer);

  /** Makes room for one more quad, and returns where its words begin. */
  claim(): number {
    const at = this.count++ * WORDS_PER_QUAD;
    if (at === this.words.length) this.#grow();
    return at;
  }

  /** A picture, with `place` taking its own units to clip space. */
  addPicture(picture: Picture, place: Affine, ink: number): void {
    const at = this.claim();
    const { floats, words } = this;
    const { halfWidth, halfHeight, left, right } = picture;
    const { x, y } = place;
    const acrossX = place.a * halfWidth;
    const acrossY = place.b * halfWidth;
    const upX = place.c * halfHeight;
    const upY = place.d * halfHeight;
    const top = picture.top << 16;
    const bottom = picture.bottom << 16;
    floats[at] = x - acrossX - upX;
    floats[at + 1] = y - acrossY - upY;
    words[at + 2] = left | bottom;
    words[at + 3] = ink;
    floats[at + 4] = x + acrossX - upX;
    floats[at + 5] = y + acrossY - upY;
    words[at + 6] = right | bottom;
    words[at + 7] = ink;
    floats[at + 8] = x + acrossX + upX;
    floats[at + 9] = y + acrossY + upY;
    words[at + 10] = right | top;
    words[at + 11] = ink;
    floats[at + 12] = x - acrossX + upX;
    floats[at + 13] = y - acrossY + upY;
    words[at + 14] = left | top;
    words[at + 15] = ink;
  }

  #grow(): void {
    const words = new Int32Array(this.words.length * 2);
    words.set(this.words);
    this.words = words;
    this.floats = new Float32Array(words.buffer);
  }
}
