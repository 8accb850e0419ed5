import type { Area, EditingGrid, Kit, KitEditing, LevelObject, ObjectLook } from 'tickwork/level';
import type { ImageDescription } from 'tickwork/render';
import { Pose } from 'tickwork/scene';
import type { Point } from 'tickwork/scene';
import { badgeOf, markerArt } from './markers.ts';

/** Finds an image by its name. */
export type ArtFinder = (name: string) => ImageDescription | undefined;

/** A parallelogram: its middle, and the two vectors from there to the middles of its sides. */
export interface Outline extends Point {
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly d: number;
}

/** Roughly how wide a letter is, for its line's height. */
const LETTER_WIDTH = 0.55;

/** How the objects of one kit are drawn, and so how much room they take. */
export class Looks {
  /** The kit's images, and the editor's own. */
  readonly art: ArtFinder;
  readonly #kit: Kit;
  readonly #editing: KitEditing;
  readonly #grid: Required<EditingGrid>;
  readonly #images = new Map<string, ImageDescription | undefined>();
  readonly #pose = new Pose();

  constructor(kit: Kit, editing: KitEditing, grid: Required<EditingGrid>, kitArt: ArtFinder) {
    this.#kit = kit;
    this.#editing = editing;
    this.#grid = grid;
    this.art = (name) => {
      if (!this.#images.has(name))
        this.#images.set(name, kitArt(name) ?? markerArt(name, grid.size));
      return this.#images.get(name);
    };
  }

  /** An object's pictures, of which there is at least one. */
  of(object: LevelObject): readonly ObjectLook[] {
    const own = this.#editing.look?.(object);
    const looks = own && 'length' in own ? own : own && [own];
    if (looks?.length) return looks;
    const type = this.#kit.objectType(object.type);
    const sprite = type?.sprite;
    if (!sprite) return [badgeOf(object, type)];
    const { layer = sprite.layer, order = sprite.order, channel = sprite.channel } = object;
    const {
      detailChannel = sprite.detailChannel,
      hsv = sprite.hsv,
      detailHsv = sprite.detailHsv,
    } = object;
    return [{ ...sprite, layer, order, channel, detailChannel, hsv, detailHsv }];
  }

  /** The height of a line of a look's text. */
  textSizeOf(look: ObjectLook): number {
    return look.textSize ?? this.#grid.size * 0.4;
  }

  /** An object's place and axes in level coordinates. The result is good until the next call. */
  poseOf(object: LevelObject, area = this.#editing.areaOf?.(object)): Pose {
    const { x = 0, y = 0, rotation = 0, scaleX = 1, scaleY = 1, skew, flipX, flipY } = object;
    const pose = this.#pose.orient(
      rotation,
      flipX ? -scaleX : scaleX,
      flipY ? -scaleY : scaleY,
      skew,
    );
    // Rotations are clockwise on the screen, whichever way y points.
    if (this.#grid.yDown) [pose.b, pose.c] = [-pose.b, -pose.c];
    pose.x = area ? area.x + area.width / 2 : x;
    pose.y = area ? area.y + area.height / 2 : y;
    return pose;
  }

  /** The edge of what is drawn of an object. */
  outlineOf(object: LevelObject): Outline {
    const area = this.#editing.areaOf?.(object);
    let [left, bottom, right, top] = [Infinity, Infinity, -Infinity, -Infinity];
    const cover = (x: number, y: number, width: number, height: number): void => {
      left = Math.min(left, x - width / 2);
      right = Math.max(right, x + width / 2);
      bottom = Math.min(bottom, y - height / 2);
      top = Math.max(top, y + height / 2);
    };
    if (area) cover(0, 0, area.width, area.height);
    else {
      const looks = this.of(object);
      const pictures = looks.length > 1 ? looks.filter(({ image }) => image) : looks;
      for (const look of pictures.length > 0 ? pictures : looks) {
        const { width, height } = (look.image && this.art(look.image)) || this.#textSize(look);
        cover(look.offsetX ?? 0, look.offsetY ?? 0, look.width ?? width, look.height ?? height);
      }
    }
    const { x, y, a, b, c, d } = this.poseOf(object, area);
    const [midX, midY] = [(left + right) / 2, (bottom + top) / 2];
    const [reachX, reachY] = [right - midX, top - midY];
    return {
      x: x + a * midX + c * midY,
      y: y + b * midX + d * midY,
      a: a * reachX,
      b: b * reachX,
      c: c * reachY,
      d: d * reachY,
    };
  }

  /** The smallest upright area round an object. */
  boundsOf(object: LevelObject): Area {
    const { x, y, a, b, c, d } = this.outlineOf(object);
    const [reachX, reachY] = [Math.abs(a) + Math.abs(c), Math.abs(b) + Math.abs(d)];
    return { x: x - reachX, y: y - reachY, width: reachX * 2, height: reachY * 2 };
  }

  #textSize(look: ObjectLook): { width: number; height: number } {
    if (!look.text) return { width: this.#grid.size, height: this.#grid.size };
    const lines = look.text.split('\n');
    const longest = lines.reduce((most, { length }) => Math.max(most, length), 1);
    const size = this.textSizeOf(look);
    return { width: longest * size * LETTER_WIDTH, height: lines.length * size };
  }
}
