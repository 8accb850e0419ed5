import { math } from 'tickwork';
import type { Values } from 'tickwork';
import { Box, Pose } from 'tickwork/scene';
import type { Camera } from 'tickwork/scene';

/** Takes the point (px, py) to (a px + c py + x, b px + d py + y). A `Pose` is one. */
export type Affine = Readonly<Pick<Pose, 'x' | 'y' | 'a' | 'b' | 'c' | 'd'>>;

export type CameraValues = Values<typeof Camera.fields>;

interface MutablePoint {
  x: number;
  y: number;
}

/** Halfway through a mirroring the world is edge on, and all of it would count as in view. */
const THINNEST_MIRROR = 0.1;

/** Puts `inner` and then `outer` into `result`. */
export function compose(outer: Affine, inner: Affine, result: Pose): Pose {
  const { x, y, a, b, c, d } = inner;
  result.x = outer.a * x + outer.c * y + outer.x;
  result.y = outer.b * x + outer.d * y + outer.y;
  result.a = outer.a * a + outer.c * b;
  result.b = outer.b * a + outer.d * b;
  result.c = outer.a * c + outer.c * d;
  result.d = outer.b * c + outer.d * d;
  return result;
}

/** Whether a rectangle, centred on a place in clip space, may touch the screen. */
export function isOnScreen(place: Affine, halfWidth: number, halfHeight: number): boolean {
  const { abs } = Math;
  return (
    abs(place.x) - abs(place.a) * halfWidth - abs(place.c) * halfHeight < 1 &&
    abs(place.y) - abs(place.b) * halfWidth - abs(place.d) * halfHeight < 1
  );
}

export function blendCameras(
  before: CameraValues,
  now: CameraValues,
  alpha: number,
  result: CameraValues,
): CameraValues {
  const turn = now.rotation - before.rotation;
  result.x = math.lerp(before.x, now.x, alpha);
  result.y = math.lerp(before.y, now.y, alpha);
  result.zoom = math.lerp(before.zoom, now.zoom, alpha);
  result.mirror = math.lerp(before.mirror, now.mirror, alpha);
  result.rotation = now.rotation - (turn - 360 * Math.round(turn / 360)) * (1 - alpha);
  result.width = now.width;
  result.height = now.height;
  return result;
}

/** The size of the canvas on the page, and how many of its pixels are in each CSS pixel. */
export interface CanvasSize {
  width: number;
  height: number;
  pixelRatio: number;
}

/** How one space, the world's or the screen's, lies on the canvas. */
export class View {
  /** What can be seen of the space. */
  readonly box = new Box();
  readonly toClip = new Pose();
  /** The canvas's own pixels in one unit of the space. */
  pixelsPerUnit = 1;
  readonly fromClip = new Pose();
  readonly #size: CanvasSize;

  constructor(size: CanvasSize) {
    this.#size = size;
  }

  look({ x, y, width, height, zoom, rotation, mirror }: Readonly<CameraValues>): void {
    const size = this.#size;
    const scale = Math.min(size.width / width, size.height / height) * zoom;
    const halfWidth = size.width / scale / 2;
    const halfHeight = size.height / scale / 2;
    this.pixelsPerUnit = scale * size.pixelRatio;

    const toClip = this.toClip.orient(-rotation, 1, 1);
    toClip.warp(mirror / halfWidth, 0, 0, 1 / halfHeight);
    toClip.x = -(toClip.a * x + toClip.c * y);
    toClip.y = -(toClip.b * x + toClip.d * y);

    const squeeze = Math.max(Math.abs(mirror), THINNEST_MIRROR) * (mirror < 0 ? -1 : 1);
    const fromClip = this.fromClip.orient(rotation, halfWidth / squeeze, halfHeight);
    fromClip.x = x;
    fromClip.y = y;
    this.box.enclose(fromClip, 1, 1);
  }

  fromCanvas(left: number, top: number, result: MutablePoint): MutablePoint {
    const { x, y, a, b, c, d } = this.fromClip;
    const clipX = (left / this.#size.width) * 2 - 1;
    const clipY = 1 - (top / this.#size.height) * 2;
    result.x = a * clipX + c * clipY + x;
    result.y = b * clipX + d * clipY + y;
    return result;
  }

  toCanvas(pointX: number, pointY: number, result: MutablePoint): MutablePoint {
    const { x, y, a, b, c, d } = this.toClip;
    result.x = ((1 + (a * pointX + c * pointY + x)) / 2) * this.#size.width;
    result.y = ((1 - (b * pointX + d * pointY + y)) / 2) * this.#size.height;
    return result;
  }
}
