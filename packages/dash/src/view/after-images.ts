import type { Pen } from 'tickwork/render';
import { Paint, Pose } from 'tickwork/scene';

const IMAGES = 8;
/** In game seconds: the time between two, and how long each lasts. */
const INTERVAL = 0.05;
const LIFE = IMAGES * INTERVAL;

const fading = new Paint();
const shrunk = new Pose();

/** Fading copies of a player, left where it has lately been. */
export class AfterImages {
  readonly #left = Array.from({ length: IMAGES }, () => ({
    image: '',
    pose: new Pose(),
    time: -Infinity,
  }));
  #newest = 0;

  leave(image: string, pose: Pose, time: number): void {
    if (time - this.#left[this.#newest].time < INTERVAL) return;
    this.#newest = (this.#newest + 1) % IMAGES;
    const copy = this.#left[this.#newest];
    copy.image = image;
    copy.time = time;
    Object.assign(copy.pose, pose);
  }

  draw(pen: Pen, now: number, paint: Readonly<Paint>): void {
    for (const { image, pose, time } of this.#left) {
      const youth = 1 - (now - time) / LIFE;
      if (youth <= 0) continue;
      fading.copy(paint as Paint).opacity *= youth;
      const size = 0.6 + 0.4 * youth;
      pen.image(image, Object.assign(shrunk, pose).stretch(size, size), fading, fading);
    }
  }
}
