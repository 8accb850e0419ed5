import { Frozen } from 'tickwork';
import type { Columns, EntityId, World } from 'tickwork';
import { Paint, Playbacks, Pose, Sprite } from 'tickwork/scene';
import type { Animation } from '../art.ts';
import { addPart } from '../batch-pen.ts';
import type { Tools } from '../batch-pen.ts';
import type { Pen } from '../pen.ts';
import { compose, isOnScreen } from '../view.ts';
import type { View } from '../view.ts';
import { LABEL_PART } from './draw-list.ts';
import { Gatherer } from './gatherer.ts';
import { Labels } from './labels.ts';
import { PlainSprites } from './plain-sprites.ts';
import { Staging } from './staging.ts';

/** Draws one world's sprites, a range of layers at a time. */
export class SpritePass {
  readonly #world: World;
  readonly #tools: Tools;
  readonly #view: View;
  readonly #gatherer: Gatherer;
  readonly #labels: Labels;
  readonly #plain: PlainSprites;
  readonly #staging: Staging;
  readonly #playbacks;
  readonly #sprites: Columns<typeof Sprite.fields>;
  readonly #pose = new Pose();
  readonly #place = new Pose();
  readonly #paint = new Paint();
  readonly #moment = {
    id: 0,
    seconds: 0,
    phase: 0,
    clip: 0,
    paced: false,
    screenX: 0,
    pose: new Pose(),
    paint: this.#paint,
  };
  #alpha = 1;
  #seconds = 0;
  #next = 0;
  #nextPlain = 0;

  constructor(world: World, tools: Tools, view: View, screen: View, pen: Pen) {
    this.#world = world;
    this.#tools = tools;
    this.#view = view;
    this.#staging = new Staging(world, view, screen);
    this.#gatherer = new Gatherer(world, tools.images, this.#staging);
    this.#labels = new Labels(world, view, pen, this.#staging);
    const { images, crowd } = this.#gatherer;
    this.#plain = new PlainSprites(world, tools, images, crowd, view);
    this.#playbacks = world.service(Playbacks);
    this.#sprites = world.columns(Sprite);
  }

  begin(alpha: number): void {
    this.#staging.begin();
    this.#gatherer.gather(this.#view.box);
    this.#alpha = alpha;
    this.#seconds = Math.max(0, this.#world.tick - 1 + alpha) / this.#world.tickRate;
    this.#plain.begin(alpha);
    this.#next = this.#nextPlain = 0;
  }

  /** Draws those not drawn yet whose layers are below this one. */
  drawBelow(layer: number): void {
    const { list, crowd } = this.#gatherer;
    const end = list.countBelow(layer);
    const plainEnd = crowd.list.countBelow(layer);
    // The two lists are each in order, so they are merged a run at a time.
    while (this.#next < end || this.#nextPlain < plainEnd) {
      let stop = this.#next < end ? this.#nextPlain : plainEnd;
      while (stop < plainEnd && this.#isPlainFirst(stop, this.#next)) stop++;
      if (stop > this.#nextPlain) this.#plain.draw(this.#nextPlain, stop);
      this.#nextPlain = Math.max(stop, this.#nextPlain);

      stop = this.#nextPlain < plainEnd ? this.#next : end;
      while (stop < end && !this.#isPlainFirst(this.#nextPlain, stop)) stop++;
      this.#drawOthers(list.items, this.#next, stop);
      this.#next = Math.max(stop, this.#next);
    }
  }

  /** Among equals, frozen sprites come first and then loose ones by id. */
  #isPlainFirst(plain: number, other: number): boolean {
    const { list, crowd } = this.#gatherer;
    const lead = list.keys[other] - crowd.list.keys[plain];
    if (lead !== 0) return lead > 0;
    const id = list.items[other] >>> 8;
    return crowd.list.items[plain] >>> 8 < id && !this.#world.has(id, Frozen);
  }

  #drawOthers(items: Int32Array, start: number, end: number): void {
    const { images } = this.#gatherer;
    const pose = this.#pose;
    const place = this.#place;
    let posed = 0;
    let playing = true;
    for (let at = start; at < end; at++) {
      const id = items[at] >>> 8;
      const index = items[at] & 255;
      const { parts, width, height } = images[this.#sprites.image[id]];
      if (id !== posed) {
        const halfWidth = width / 2 || this.#labels.reachOf(id);
        this.#staging.place(id, pose, this.#alpha, halfWidth, height / 2);
        compose(this.#view.toClip, pose, place);
        playing = this.#playbacks.read(id, this.#seconds, this.#moment);
        posed = id;
      }
      if (!playing) continue;
      if (index === LABEL_PART) {
        this.#labels.draw(id, pose);
        continue;
      }
      const part = parts[index];
      if (!isOnScreen(place, part.picture.halfWidth, part.picture.halfHeight)) continue;
      this.#staging.paint(id, part.color === 'detail' ? 'detail' : 'base', this.#paint);
      const shown = part.animate ? this.#animate(part.animate, id, place) : place;
      const frame = part.frames[Math.floor(this.#moment.phase * part.frames.length)] ?? part;
      addPart(this.#tools, frame, shown, this.#paint);
    }
  }

  /** Returns the part's place in clip space. */
  #animate(animation: Animation, id: EntityId, place: Pose): Pose {
    const moment = this.#moment;
    const { pose } = moment;
    moment.id = id;
    moment.screenX = place.x;
    pose.x = pose.y = 0;
    pose.orient(0, 1, 1);
    animation(moment);
    return compose(place, pose, pose);
  }
}
