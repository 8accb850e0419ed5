import { color } from 'tickwork/render';
import type { Color, Pen } from 'tickwork/render';
import { Pose } from 'tickwork/scene';

/** Draws with a pen in tiles, with y down. It is kept from frame to frame. */
export class Easel {
  pen!: Pen;
  /** What drives idle motion. It stands still for those who want less of that. */
  seconds = 0;
  readonly #size: number;
  readonly #pose = new Pose();
  readonly #paint = color(0);

  /** `size` is the side of a tile in the pen's units, and in the art's. */
  constructor(size: number) {
    this.#size = size;
  }

  /** A colour that is good until the next call. With `adds`, its light is added to what is behind. */
  tint(rgb: number, opacity = 1, adds = false): Color {
    const paint = this.#paint.setPacked(rgb);
    paint.opacity = opacity;
    paint.blending = adds;
    return paint;
  }

  /** An image about a point. At a scale of 1 it is a tile wide. */
  stamp(image: string, x: number, y: number, scale = 1, tint?: Color, degrees = 0): void {
    const pose = this.#pose.orient(degrees, scale, scale, 0);
    pose.x = x * this.#size;
    pose.y = -y * this.#size;
    this.pen.image(image, pose, tint);
  }

  line(x0: number, y0: number, x1: number, y1: number, width: number, tint: Color): void {
    const size = this.#size;
    this.pen.line(x0 * size, -y0 * size, x1 * size, -y1 * size, width * size, tint);
  }
}
