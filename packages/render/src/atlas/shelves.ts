export interface Spot {
  readonly x: number;
  readonly y: number;
}

interface Shelf {
  readonly y: number;
  readonly height: number;
  used: number;
}

/** A rectangle is not put on a shelf much taller than itself while a new shelf still fits. */
const MOST_WASTE = 1.3;

/** Packs rectangles into a square, one at a time, in rows of like height. */
export class Shelves {
  readonly size: number;
  readonly #shelves: Shelf[] = [];
  #used = 0;

  constructor(size: number) {
    this.size = size;
  }

  /** Undefined if there is no room. */
  place(width: number, height: number): Spot | undefined {
    if (width > this.size) return undefined;
    let best: Shelf | undefined;
    for (const shelf of this.#shelves) {
      const fits = shelf.height >= height && shelf.used + width <= this.size;
      if (fits && (!best || shelf.height < best.height)) best = shelf;
    }
    if ((!best || best.height > height * MOST_WASTE) && this.#used + height <= this.size) {
      best = { y: this.#used, height, used: 0 };
      this.#shelves.push(best);
      this.#used += height;
    }
    if (!best) return undefined;
    best.used += width;
    return { x: best.used - width, y: best.y };
  }
}
