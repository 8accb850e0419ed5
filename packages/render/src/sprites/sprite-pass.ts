import type { Columns, EntityId, World } from 'tickwork';
import { Paint, Pose, Poses, Sprite, SpritePainter } from 'tickwork/scene';
import type { Painter, PoseReader } from 'tickwork/scene';
import type { Animation } from '../art.ts';
import { addPart } from '../batch-pen.ts';
import type { Tools } from '../batch-pen.ts';
import type { Pen } from '../pen.ts';
import { compose, isOnScreen } from '../view.ts';
import type { View } from '../view.ts';
import { LABEL_PART, PLAIN_PART } from './draw-list.ts';
import { Gatherer } from './gatherer.ts';
import { Labels } from './labels.ts';
import { PlainSprites } from './plain-sprites.ts';

/** Draws one world's sprites, a range of layers at a time. */
export class SpritePass {
  readonly #world: World;
  readonly #tools: Tools;
  readonly #view: View;
  readonly #gatherer: Gatherer;
  readonly #labels: Labels;
  readonly #plain: PlainSprites;
  readonly #poses: PoseReader;
  readonly #painter: Painter;
  readonly #sprites: Columns<typeof Sprite.fields>;
  readonly #pose = new Pose();
  readonly #place = new Pose();
  readonly #paint = new Paint();
  readonly #moment = { id: 0, seconds: 0, screenX: 0, pose: new Pose(), paint: this.#paint };
  #alpha = 1;
  #next = 0;

  constructor(world: World, tools: Tools, view: View, pen: Pen) {
    this.#world = world;
    this.#tools = tools;
    this.#view = view;
    this.#gatherer = new Gatherer(world, tools.images);
    this.#labels = new Labels(world, view, pen);
    this.#plain = new PlainSprites(world, tools, this.#gatherer.images, view.toClip);
    this.#poses = world.service(Poses);
    this.#painter = world.service(SpritePainter);
    this.#sprites = world.columns(Sprite);
  }

  begin(alpha: number): void {
    this.#gatherer.gather(this.#view.box);
    this.#alpha = alpha;
    this.#moment.seconds = Math.max(0, this.#world.tick - 1 + alpha) / this.#world.tickRate;
    this.#next = 0;
  }

  /** Draws those not drawn yet whose layers are below this one. */
  drawBelow(layer: number): void {
    const { list } = this.#gatherer;
    const end = list.countBelow(layer);
    while (this.#next < end) {
      const plain = (list.items[this.#next] & 255) === PLAIN_PART;
      this.#next = plain
        ? this.#plain.draw(list.items, this.#next, end, this.#alpha)
        : this.#drawOthers(list.items, this.#next, end);
    }
  }

  /** Draws items until one is plain, and returns where it stopped. */
  #drawOthers(items: Int32Array, start: number, end: number): number {
    const { images } = this.#gatherer;
    const pose = this.#pose;
    const place = this.#place;
    let posed = 0;
    let at = start;
    for (; at < end && (items[at] & 255) !== PLAIN_PART; at++) {
      const id = items[at] >>> 8;
      const index = items[at] & 255;
      if (id !== posed) {
        compose(this.#view.toClip, this.#poses.readBlended(id, pose, this.#alpha), place);
        posed = id;
      }
      if (index === LABEL_PART) {
        this.#labels.draw(id, pose);
        continue;
      }
      const part = images[this.#sprites.image[id]].parts[index];
      if (!isOnScreen(place, part.picture.halfWidth, part.picture.halfHeight)) continue;
      this.#painter.paint(id, part.color === 'detail' ? 'detail' : 'base', this.#paint);
      const shown = part.animate ? this.#animate(part.animate, id, place) : place;
      addPart(this.#tools, part, shown, this.#paint);
    }
    return at;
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
