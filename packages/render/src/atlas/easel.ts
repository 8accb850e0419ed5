import { TickworkError } from 'tickwork';
import type { Bitmap } from './bitmap.ts';
import type { Picture } from './picture.ts';

/** A hidden 2D canvas, on which pictures are painted and text is measured. */
export class Easel {
  readonly #context: CanvasRenderingContext2D;

  constructor() {
    const context = document.createElement('canvas').getContext('2d', { willReadFrequently: true });
    if (!context) throw new TickworkError('This browser cannot paint on a canvas.');
    this.#context = context;
  }

  paint(picture: Picture, width: number, height: number): Bitmap {
    const context = this.#context;
    const scaleX = width / (2 * picture.halfWidth);
    const scaleY = height / (2 * picture.halfHeight);
    // Setting the size also undoes whatever the last paint function left behind.
    context.canvas.width = width;
    context.canvas.height = height;
    context.setTransform(scaleX, 0, 0, -scaleY, width / 2, height / 2);
    context.fillStyle = context.strokeStyle = '#fff';
    picture.paint(context, Math.min(scaleX, scaleY));
    const { data } = context.getImageData(0, 0, width, height);
    return { width, height, pixels: new Uint32Array(data.buffer) };
  }

  measure(text: string, font: string): TextMetrics {
    const context = this.#context;
    context.font = font;
    context.textAlign = 'left';
    context.textBaseline = 'alphabetic';
    return context.measureText(text);
  }
}
