import { signal } from '@preact/signals';
import { math } from 'tickwork';
import type { Area } from 'tickwork/level';
import type { Point } from 'tickwork/scene';
import { areaAround, centerOf } from './geometry.ts';
import type { Grid } from './workbench.ts';

/** How many CSS pixels wide a cell is at a zoom of 1. */
const CELL_PIXELS = 40;
const LEAST_ZOOM = 0.04;
const MOST_ZOOM = 16;
const FURTHEST = 1e9;

/** What part of the level the canvas shows. A component that reads it follows it. */
export class Viewport {
  /** 1 if y points up, and -1 if it points down. */
  readonly up: 1 | -1;
  readonly #unit: number;
  readonly #view = signal({ x: 0, y: 0, zoom: 1 });
  readonly #size = signal({ width: 800, height: 500 });

  constructor({ size, yDown }: Grid) {
    this.up = yDown ? -1 : 1;
    this.#unit = CELL_PIXELS / size;
  }

  get center(): Point {
    return this.#view.value;
  }

  get zoom(): number {
    return this.#view.value.zoom;
  }

  /** CSS pixels in one unit of the level. */
  get scale(): number {
    return this.zoom * this.#unit;
  }

  /** The canvas's, in CSS pixels. */
  get size(): { readonly width: number; readonly height: number } {
    return this.#size.value;
  }

  /** What can be seen. */
  get area(): Area {
    const { size, scale } = this;
    return areaAround(this.center, size.width / scale / 2, size.height / scale / 2);
  }

  /** To CSS pixels from the canvas's top left. */
  toScreen({ x, y }: Point): Point {
    const { center, size, scale, up } = this;
    return {
      x: size.width / 2 + (x - center.x) * scale,
      y: size.height / 2 - (y - center.y) * scale * up,
    };
  }

  /** The reverse of `toScreen`. */
  toLevel({ x, y }: Point): Point {
    const { center, size, scale, up } = this;
    return {
      x: center.x + (x - size.width / 2) / scale,
      y: center.y - ((y - size.height / 2) / scale) * up,
    };
  }

  resize(width: number, height: number): void {
    if (width > 0 && height > 0) this.#size.value = { width, height };
  }

  lookAt({ x, y }: Point, zoom = this.#view.peek().zoom): void {
    this.#view.value = {
      x: math.clamp(x, -FURTHEST, FURTHEST),
      y: math.clamp(y, -FURTHEST, FURTHEST),
      zoom: math.clamp(zoom, LEAST_ZOOM, MOST_ZOOM),
    };
  }

  /** Moves the view right and down by so many CSS pixels. */
  pan(right: number, down: number): void {
    this.lookAt(this.toLevel({ x: this.size.width / 2 + right, y: this.size.height / 2 + down }));
  }

  /** Zooms, keeping one point of the level where it is on the screen. */
  zoomBy(factor: number, about = this.center): void {
    const { center, zoom } = this;
    const shrink = zoom / math.clamp(zoom * factor, LEAST_ZOOM, MOST_ZOOM);
    const [x, y] = [
      about.x + (center.x - about.x) * shrink,
      about.y + (center.y - about.y) * shrink,
    ];
    this.lookAt({ x, y }, zoom / shrink);
  }

  /** Shows all of an area, with a margin. */
  fit(area: Area, mostZoom = 2): void {
    const { width, height } = this.size;
    const scale = 0.85 * Math.min(width / area.width, height / area.height);
    this.lookAt(centerOf(area), Math.min(scale / this.#unit, mostZoom));
  }
}
