import type { Columns, Query, World } from 'tickwork';
import { Interpolated, Paint, Palette, Pose, Sprite, Transform } from 'tickwork/scene';
import type { Tools } from '../batch-pen.ts';
import { inkOf } from '../color.ts';
import type { Image } from '../images.ts';
import { isOnScreen } from '../view.ts';
import type { Affine } from '../view.ts';
import { PLAIN_PART } from './draw-list.ts';

const STEPS = 4096;
const STEPS_PER_DEGREE = STEPS / 360;
/** A turn and a quarter, so that cosines are in it too. Between steps it errs by under 1e-6. */
const SINES = Float64Array.from({ length: STEPS + STEPS / 4 + 1 }, (_, step) =>
  Math.sin((2 * Math.PI * step) / STEPS),
);

/**
 * The fast path for crowds of loose sprites that have one part and that nothing but their own
 * columns and their channel affects. It gives what `PoseReader` and `Painter` would.
 */
export class PlainSprites {
  readonly #world: World;
  readonly #tools: Tools;
  readonly #images: readonly Image[];
  readonly #toClip: Affine;
  readonly #transforms: Columns<typeof Transform.fields>;
  readonly #sprites: Columns<typeof Sprite.fields>;
  readonly #previous: Columns<typeof Interpolated.fields>;
  readonly #interpolated: Query;
  readonly #place = new Pose();
  readonly #paint = new Paint();

  constructor(world: World, tools: Tools, images: readonly Image[], toClip: Affine) {
    this.#world = world;
    this.#tools = tools;
    this.#images = images;
    this.#toClip = toClip;
    this.#transforms = world.columns(Transform);
    this.#sprites = world.columns(Sprite);
    this.#previous = world.columns(Interpolated);
    this.#interpolated = world.query(Transform, Interpolated);
  }

  /** Draws items for as long as they are plain, and returns where it stopped. */
  draw(items: Int32Array, start: number, end: number, alpha: number): number {
    const world = this.#world;
    const palette = world.service(Palette);
    const { atlas, batch } = this.#tools;
    const { x: xs, y: ys, rotation: rotations, scaleX, scaleY } = this.#transforms;
    const { image, channel, tint, opacity, blending } = this.#sprites;
    const { x: oldXs, y: oldYs, rotation: oldRotations, known } = this.#previous;
    const { a, b, c, d, x: originX, y: originY } = this.#toClip;
    const images = this.#images;
    const place = this.#place;
    const paint = this.#paint;
    const back = this.#interpolated.entities.length > 0 ? 1 - alpha : 0;
    let lastChannel = 0;
    let shade = palette.of(0);

    let at = start;
    for (; at < end && (items[at] & 255) === PLAIN_PART; at++) {
      const id = items[at] >>> 8;
      let x = xs[id];
      let y = ys[id];
      let rotation = rotations[id];
      const row = back === 0 ? -1 : world.rowOf(id, Interpolated);
      if (row >= 0 && known[row]) {
        const turn = rotation - oldRotations[row];
        x -= (x - oldXs[row]) * back;
        y -= (y - oldYs[row]) * back;
        rotation -= (turn - 360 * Math.round(turn / 360)) * back;
      }

      const steps = rotation * STEPS_PER_DEGREE;
      const whole = Math.floor(steps);
      const rise = whole & (STEPS - 1);
      const run = rise + STEPS / 4;
      const sine = SINES[rise] + (SINES[rise + 1] - SINES[rise]) * (steps - whole);
      const cosine = SINES[run] + (SINES[run + 1] - SINES[run]) * (steps - whole);
      place.x = a * x + c * y + originX;
      place.y = b * x + d * y + originY;
      place.a = (a * cosine - c * sine) * scaleX[id];
      place.b = (b * cosine - d * sine) * scaleX[id];
      place.c = (a * sine + c * cosine) * scaleY[id];
      place.d = (b * sine + d * cosine) * scaleY[id];
      const { picture, additive } = images[image[id]].parts[0];
      if (!isOnScreen(place, picture.halfWidth, picture.halfHeight)) continue;

      if (channel[id] !== lastChannel) {
        lastChannel = channel[id];
        shade = palette.of(lastChannel);
      }
      paint.red = shade.red * (tint[id] >>> 16) * (1 / 255);
      paint.green = shade.green * ((tint[id] >>> 8) & 255) * (1 / 255);
      paint.blue = shade.blue * (tint[id] & 255) * (1 / 255);
      paint.opacity = shade.opacity * opacity[id];
      paint.blending = additive || shade.blending || blending[id] !== 0;
      const ink = inkOf(paint);
      if (ink === 0) continue;
      if (picture.edition !== atlas.edition) atlas.add(picture);
      batch.addPicture(picture, place, ink);
    }
    return at;
  }
}
