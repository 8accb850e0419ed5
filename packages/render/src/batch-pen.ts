import { Paint, Pose } from 'tickwork/scene';
import type { Box, Point } from 'tickwork/scene';
import { WHITE_TEXEL } from './atlas/atlas.ts';
import type { Atlas } from './atlas/atlas.ts';
import type { Batch } from './batch.ts';
import { inkOf, toPaint, WHITE } from './color.ts';
import type { Color } from './color.ts';
import type { Device } from './gpu/device.ts';
import type { Images, Part } from './images.ts';
import type { Pen } from './pen.ts';
import { DEFAULT_TEXT_SIZE } from './text/typesetter.ts';
import type { TextStyle, Typesetter } from './text/typesetter.ts';
import { compose, isOnScreen } from './view.ts';
import type { Affine, View } from './view.ts';

/** What everything that draws for one renderer shares. */
export interface Tools {
  readonly device: Device;
  readonly batch: Batch;
  readonly atlas: Atlas;
  readonly typesetter: Typesetter;
  /** Those of the world being drawn. */
  images: Images;
}

const PLAIN_TEXT: TextStyle = {};

/** Adds one part of an image, at a place in clip space. It changes `paint`. */
export function addPart(tools: Tools, part: Part, place: Affine, paint: Paint): void {
  if (part.color === 'fixed') paint.setColor(1, 1, 1);
  if (part.additive) paint.blending = true;
  const ink = inkOf(paint);
  if (ink === 0) return;
  if (part.picture.edition !== tools.atlas.edition) tools.atlas.add(part.picture);
  tools.batch.addPicture(part.picture, place, ink);
}

export class BatchPen implements Pen {
  readonly #tools: Tools;
  readonly #view: View;
  readonly #paint = new Paint();
  readonly #upright = new Pose();
  readonly #place = new Pose();

  constructor(tools: Tools, view: View) {
    this.#tools = tools;
    this.#view = view;
  }

  get box(): Box {
    return this.#view.box;
  }

  get pixelsPerUnit(): number {
    return this.#view.pixelsPerUnit;
  }

  image(name: string, pose: Affine, base: Color = WHITE, detail: Color = WHITE): void {
    const { parts, reachX, reachY } = this.#tools.images.get(name);
    const place = compose(this.#view.toClip, pose, this.#place);
    if (!isOnScreen(place, reachX, reachY)) return;
    for (const part of parts) {
      const paint = toPaint(part.color === 'detail' ? detail : base, this.#paint);
      addPart(this.#tools, part, place, paint);
    }
  }

  imageIn(
    name: string,
    left: number,
    bottom: number,
    width: number,
    height: number,
    base?: Color,
    detail?: Color,
  ): void {
    const image = this.#tools.images.get(name);
    const pose = this.#uprightAt(left + width / 2, bottom + height / 2);
    pose.a = width / image.width;
    pose.d = height / image.height;
    this.image(name, pose, base, detail);
  }

  rect(
    left: number,
    bottom: number,
    width: number,
    height: number,
    color: Color = WHITE,
    topColor = color,
  ): void {
    const right = left + width;
    const top = bottom + height;
    this.quad(left, bottom, right, bottom, right, top, left, top, color, color, topColor, topColor);
  }

  quad(
    x0: number,
    y0: number,
    x1: number,
    y1: number,
    x2: number,
    y2: number,
    x3: number,
    y3: number,
    color0: Color = WHITE,
    color1 = color0,
    color2 = color0,
    color3 = color0,
  ): void {
    const at = this.#tools.batch.claim();
    this.#corner(at, x0, y0, color0);
    this.#corner(at + 4, x1, y1, color1);
    this.#corner(at + 8, x2, y2, color2);
    this.#corner(at + 12, x3, y3, color3);
  }

  line(
    x0: number,
    y0: number,
    x1: number,
    y1: number,
    thickness: number,
    color: Color = WHITE,
    endColor = color,
  ): void {
    const length = Math.sqrt((x1 - x0) ** 2 + (y1 - y0) ** 2);
    if (length === 0) return;
    const sideX = ((y0 - y1) / length) * (thickness / 2);
    const sideY = ((x1 - x0) / length) * (thickness / 2);
    const at = this.#tools.batch.claim();
    this.#corner(at, x0 - sideX, y0 - sideY, color);
    this.#corner(at + 4, x1 - sideX, y1 - sideY, endColor);
    this.#corner(at + 8, x1 + sideX, y1 + sideY, endColor);
    this.#corner(at + 12, x0 + sideX, y0 + sideY, color);
  }

  text(text: string, x: number, y: number, style?: TextStyle): void {
    this.textAt(text, this.#uprightAt(x, y), style);
  }

  textAt(text: string, pose: Affine, style = PLAIN_TEXT): void {
    const { typesetter } = this.#tools;
    const place = compose(this.#view.toClip, pose, this.#place);
    const stretch = Math.sqrt(Math.max(pose.a ** 2 + pose.b ** 2, pose.c ** 2 + pose.d ** 2));
    const pixelsPerUnit = this.pixelsPerUnit * stretch;
    const paint = toPaint(style.color ?? WHITE, this.#paint);
    const { opacity } = paint;
    const ink = inkOf(paint);
    if (ink === 0) return;
    if (style.outline !== undefined) {
      toPaint(style.outline, paint).opacity *= opacity;
      typesetter.add(text, style, place, pixelsPerUnit, inkOf(paint), true);
    }
    typesetter.add(text, style, place, pixelsPerUnit, ink, false);
  }

  measure(text: string, style = PLAIN_TEXT): number {
    const { size = DEFAULT_TEXT_SIZE, spacing = 0 } = style;
    const { lines } = this.#tools.typesetter.fontOf(style).layout(text);
    return lines.reduce(
      (most, { width, gaps }) => Math.max(most, width * size + gaps * spacing),
      0,
    );
  }

  fromCanvas(left: number, top: number, result = { x: 0, y: 0 }): Point {
    return this.#view.fromCanvas(left, top, result);
  }

  toCanvas(x: number, y: number, result = { x: 0, y: 0 }): Point {
    return this.#view.toCanvas(x, y, result);
  }

  #uprightAt(x: number, y: number): Pose {
    const pose = this.#upright;
    pose.x = x;
    pose.y = y;
    pose.a = pose.d = 1;
    return pose;
  }

  #corner(at: number, x: number, y: number, color: Color): void {
    const { floats, words } = this.#tools.batch;
    const { toClip } = this.#view;
    floats[at] = toClip.a * x + toClip.c * y + toClip.x;
    floats[at + 1] = toClip.b * x + toClip.d * y + toClip.y;
    words[at + 2] = WHITE_TEXEL | (WHITE_TEXEL << 16);
    words[at + 3] = inkOf(toPaint(color, this.#paint));
  }
}
