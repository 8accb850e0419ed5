import { createRandom } from 'tickwork';

export const COUNT = 50_000;
/** Of the canvas, in pixels. */
export const SIDE = 512;
export const QUAD = 2;
/** Degrees a frame. */
export const SPIN = 3;

/** Something that moves, turns and draws the crowd. Y points down, as in Pixi. */
export interface Contestant {
  readonly canvas: HTMLCanvasElement;
  frame(): void;
}

export function crowd() {
  const random = createRandom(1);
  return Array.from({ length: COUNT }, () => ({
    x: random.range(0, SIDE),
    y: random.range(0, SIDE),
    speedX: random.range(-1, 1),
    speedY: random.range(-1, 1),
    degrees: random.range(0, 360),
    tint: random.integer(0x100000, 0xffffff),
  }));
}

export function newCanvas(): HTMLCanvasElement {
  const canvas = document.body.appendChild(document.createElement('canvas'));
  canvas.width = canvas.height = SIDE;
  canvas.style.width = canvas.style.height = `${SIDE}px`;
  return canvas;
}
