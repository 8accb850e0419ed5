import { mipmapsOf, PADDING, paddedLength } from './bitmap.ts';
import type { Bitmap } from './bitmap.ts';
import type { Easel } from './easel.ts';
import type { Picture } from './picture.ts';
import { Shelves } from './shelves.ts';

/** Where the atlas keeps its pixels. */
export interface AtlasStore {
  readonly largestSize: number;
  /** Draws whatever still needs the old pixels, then starts again with an empty square. */
  renew(size: number): void;
  write(x: number, y: number, mipmaps: readonly Bitmap[]): void;
}

/** Both coordinates of a texel that is always white, for plain shapes. */
export const WHITE_TEXEL = PADDING;

const WHITE_PIXEL: Bitmap = { width: 1, height: 1, pixels: Uint32Array.of(0xffffffff) };
const FIRST_SIZE = 1024;
/** It grows to this size whenever it fills, and further only if it fills again soon. */
const ROOMY_SIZE = 4096;
const SOON_IN_FRAMES = 60;
/** With its padding, the longest picture fills the smallest texture that WebGL 2 may offer. */
const LONGEST_PICTURE = 2048 - 2 * PADDING;

/**
 * One texture for every picture. Growing, a new density and a lost context are all handled alike:
 * a new, empty edition begins, and pictures are painted again as they are next drawn.
 */
export class Atlas {
  edition = 0;
  readonly #store: AtlasStore;
  readonly #easel: Pick<Easel, 'paint'>;
  #shelves = new Shelves(FIRST_SIZE);
  #density = 0;
  /** Below 1 once the pictures in use have proved too many for the largest texture. */
  #thrift = 1;
  #framesSinceFull = Infinity;

  constructor(store: AtlasStore, easel: Pick<Easel, 'paint'>) {
    this.#store = store;
    this.#easel = easel;
  }

  get size(): number {
    return this.#shelves.size;
  }

  /** Follows the screen in steps, so that dragging a window's corner seldom repaints. */
  beginFrame(pixelsPerUnit: number): void {
    this.#framesSinceFull++;
    if (pixelsPerUnit <= this.#density && pixelsPerUnit * 2 > this.#density) return;
    this.#density = Math.max(pixelsPerUnit, 2 ** (Math.ceil(Math.log2(pixelsPerUnit) * 2) / 2));
    this.#thrift = 1;
    this.restart();
  }

  restart(size = this.size): void {
    this.#store.renew(size);
    this.edition++;
    this.#shelves = new Shelves(size);
    this.#shelves.place(paddedLength(1), paddedLength(1));
    this.#store.write(0, 0, mipmapsOf(WHITE_PIXEL));
  }

  /** Paints a picture into this edition, or into a new one if this is full. */
  add(picture: Picture): void {
    const { halfWidth, halfHeight, resolution, absolute } = picture;
    const wanted = resolution * (absolute ? 1 : this.#density) * this.#thrift;
    const density = Math.min(wanted, LONGEST_PICTURE / (2 * Math.max(halfWidth, halfHeight)));
    const width = Math.max(1, Math.round(2 * halfWidth * density));
    const height = Math.max(1, Math.round(2 * halfHeight * density));
    const spot = this.#shelves.place(paddedLength(width), paddedLength(height));
    if (!spot) {
      this.#makeRoom();
      this.add(picture);
      return;
    }
    this.#store.write(spot.x, spot.y, mipmapsOf(this.#easel.paint(picture, width, height)));
    picture.edition = this.edition;
    picture.left = spot.x + PADDING;
    picture.top = spot.y + PADDING;
    picture.right = picture.left + width;
    picture.bottom = picture.top + height;
  }

  #makeRoom(): void {
    const crowded = this.#framesSinceFull < SOON_IN_FRAMES;
    const grows = this.size < this.#store.largestSize && (crowded || this.size < ROOMY_SIZE);
    if (!grows && this.#framesSinceFull <= 1) this.#thrift *= Math.SQRT1_2;
    this.#framesSinceFull = 0;
    this.restart(grows ? this.size * 2 : this.size);
  }
}
