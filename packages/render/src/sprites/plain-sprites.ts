import type { Columns, EntityId, Query, World } from 'tickwork';
import { Interpolated, Paint, Palette, Pose, Poses, Sprite, Transform } from 'tickwork/scene';
import type { Tools } from '../batch-pen.ts';
import { inkOf } from '../color.ts';
import { LOOK_FLOATS, MOST_RECORDS, PLACE_FLOATS } from '../gpu/records.ts';
import type { Records } from '../gpu/records.ts';
import type { Image, Part } from '../images.ts';
import { compose, isOnScreen } from '../view.ts';
import type { View } from '../view.ts';
import type { Crowd } from './crowd.ts';

/** A shorter run is not worth a draw call of its own. */
const LONG_RUN = 512;

/** Draws runs of a crowd. It gives what `PoseReader` and `Painter` would. */
export class PlainSprites {
  readonly #world: World;
  readonly #tools: Tools;
  readonly #images: readonly Image[];
  readonly #crowd: Crowd;
  readonly #view: View;
  readonly #sprites: Columns<typeof Sprite.fields>;
  readonly #interpolated: Query;
  readonly #pose = new Pose();
  readonly #paint = new Paint();
  /** The view's `toClip`, for points measured from where the places were. */
  readonly #recordsToClip = new Pose();
  readonly #origin = new Pose();
  #alpha = 1;
  #placed = false;
  /** Those of the crowd and the atlas when the looks were written. */
  #revision = -1;
  #edition = -1;

  constructor(world: World, tools: Tools, images: readonly Image[], crowd: Crowd, view: View) {
    this.#world = world;
    this.#tools = tools;
    this.#images = images;
    this.#crowd = crowd;
    this.#view = view;
    this.#sprites = world.columns(Sprite);
    this.#interpolated = world.query(Transform, Interpolated);
  }

  begin(alpha: number): void {
    this.#alpha = alpha;
    this.#placed = false;
  }

  draw(start: number, end: number): void {
    const long = end - start >= LONG_RUN && this.#crowd.list.length <= MOST_RECORDS;
    if (!long || !this.#drawRecords(start, end)) this.#drawQuads(start, end);
  }

  #drawQuads(start: number, end: number): void {
    const { atlas, batch } = this.#tools;
    const { items } = this.#crowd.list;
    const poses = this.#world.service(Poses);
    const palette = this.#world.service(Palette);
    const pose = this.#pose;
    for (let at = start; at < end; at++) {
      const id = items[at] >>> 8;
      const part = this.#images[this.#sprites.image[id]].parts[0];
      const { picture } = part;
      const place = compose(this.#view.toClip, poses.readBlended(id, pose, this.#alpha), pose);
      if (!isOnScreen(place, picture.halfWidth, picture.halfHeight)) continue;
      const ink = this.#inkOf(id, part, palette.of(this.#sprites.channel[id]));
      if (ink === 0) continue;
      if (picture.edition !== atlas.edition) atlas.add(picture);
      batch.addPicture(picture, place, ink);
    }
  }

  #inkOf(id: EntityId, { additive }: Part, shade: Readonly<Paint>): number {
    const { tint, opacity, blending } = this.#sprites;
    const paint = this.#paint;
    paint.red = shade.red * (tint[id] >>> 16) * (1 / 255);
    paint.green = shade.green * ((tint[id] >>> 8) & 255) * (1 / 255);
    paint.blue = shade.blue * (tint[id] & 255) * (1 / 255);
    paint.opacity = shade.opacity * opacity[id];
    paint.blending = additive || shade.blending || blending[id] !== 0;
    return inkOf(paint);
  }

  /** Returns false, having drawn nothing, if the atlas began anew while taking their pictures. */
  #drawRecords(start: number, end: number): boolean {
    const { atlas, device } = this.#tools;
    const { list, revision } = this.#crowd;
    const records = device.recordsFor(list.length);
    if (records.owner !== this || this.#revision !== revision || this.#edition !== atlas.edition) {
      records.owner = this;
      this.#revision = revision;
      this.#edition = atlas.edition;
      this.#writeLooks(records);
      if (this.#edition !== atlas.edition) return false;
    }
    if (!this.#placed) this.#writePlaces(records);
    this.#placed = true;
    const toClip = compose(this.#view.toClip, this.#origin, this.#recordsToClip);
    device.drawRecords(records, start, end, toClip);
    return true;
  }

  #writeLooks({ looks }: Records): void {
    const { atlas } = this.#tools;
    const { floats } = looks;
    const { items, length } = this.#crowd.list;
    const { image, channel } = this.#sprites;
    const { scaleX, scaleY } = this.#world.columns(Transform);
    const palette = this.#world.service(Palette);
    for (let i = 0, at = 0; i < length; i++, at += LOOK_FLOATS) {
      const id = items[i] >>> 8;
      const part = this.#images[image[id]].parts[0];
      const { picture } = part;
      const ink = this.#inkOf(id, part, palette.of(channel[id]));
      if (picture.edition !== atlas.edition) {
        atlas.add(picture);
        if (atlas.edition !== this.#edition) return;
      }
      floats[at] = ink === 0 ? 0 : picture.halfWidth * scaleX[id];
      floats[at + 1] = picture.halfHeight * scaleY[id];
      floats[at + 2] = ink & 0xffff;
      floats[at + 3] = ink >>> 16;
      floats[at + 4] = picture.left;
      floats[at + 5] = picture.top;
      floats[at + 6] = picture.right;
      floats[at + 7] = picture.bottom;
    }
    looks.texture.update();
  }

  /** From the middle of the view, so that nothing trembles far from the world's origin. */
  #writePlaces({ places }: Records): void {
    const { floats } = places;
    const { items, length } = this.#crowd.list;
    const { x, y, rotation } = this.#world.columns(Transform);
    const { left, bottom, right, top } = this.#view.box;
    const originX = (this.#origin.x = (left + right) / 2);
    const originY = (this.#origin.y = (bottom + top) / 2);
    for (let i = 0, at = 0; i < length; i++, at += PLACE_FLOATS) {
      const id = items[i] >>> 8;
      floats[at] = x[id] - originX;
      floats[at + 1] = y[id] - originY;
      floats[at + 2] = rotation[id];
    }
    if (this.#alpha !== 1 && this.#interpolated.entities.length > 0) this.#blendPlaces(floats);
    places.texture.update();
  }

  #blendPlaces(floats: Float32Array): void {
    const world = this.#world;
    const { items, length } = this.#crowd.list;
    const now = world.columns(Transform);
    const before = world.columns(Interpolated);
    const back = 1 - this.#alpha;
    for (let i = 0, at = 0; i < length; i++, at += PLACE_FLOATS) {
      const id = items[i] >>> 8;
      const row = world.rowOf(id, Interpolated);
      if (row < 0 || !before.known[row]) continue;
      const turn = now.rotation[id] - before.rotation[row];
      floats[at] -= (now.x[id] - before.x[row]) * back;
      floats[at + 1] -= (now.y[id] - before.y[row]) * back;
      floats[at + 2] -= (turn - 360 * Math.round(turn / 360)) * back;
    }
  }
}
