import type { LevelObject } from 'tickwork/level';
import { Pose } from 'tickwork/scene';
import type { Point } from 'tickwork/scene';
import { tidy } from './geometry.ts';

/** Takes the vector (x, y) of the level to (a x + c y, b x + d y). */
export interface Matrix {
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly d: number;
}

/** A matrix, and how to apply it. */
export interface Warp extends Matrix {
  /** What stays where it is. Without it, every object stays. */
  readonly about: Point | undefined;
  /** 1 if the level's y points up, and -1 if it points down. */
  readonly up: 1 | -1;
}

const DEGREE = Math.PI / 180;
/** An object of no size could never be made larger again. */
const LEAST_SCALE = 0.001;
const MOST_SCALE = 10_000;
const pose = new Pose();

/** Does `inner`, and then `outer`. */
export function product(outer: Matrix, inner: Matrix): Matrix {
  return {
    a: outer.a * inner.a + outer.c * inner.b,
    b: outer.b * inner.a + outer.d * inner.b,
    c: outer.a * inner.c + outer.c * inner.d,
    d: outer.b * inner.c + outer.d * inner.d,
  };
}

/** The matrix that undoes another. */
export function inverse({ a, b, c, d }: Matrix): Matrix {
  const size = a * d - b * c;
  return { a: d / size, b: -b / size, c: -c / size, d: a / size };
}

/** A vector put through a matrix. */
export function through({ a, b, c, d }: Matrix, { x, y }: Point): Point {
  return { x: a * x + c * y, y: b * x + d * y };
}

/** A turn that is clockwise on the screen. */
export function turning(degrees: number, up: 1 | -1): Matrix {
  const { a, b, c, d } = pose.orient(degrees * up, 1, 1);
  return { a, b, c, d };
}

/** A stretch along each axis. A negative one flips. */
export function stretching(x: number, y = x): Matrix {
  return { a: x, b: 0, c: 0, d: y };
}

/** A copy in another place. What does not change is left exactly as it is. */
export function moved(object: LevelObject, { x, y }: Point): LevelObject {
  const copy = { ...object };
  if (x !== 0) copy.x = tidy((object.x ?? 0) + x);
  if (y !== 0) copy.y = tidy((object.y ?? 0) + y);
  return copy;
}

/** From above -180 up to 180. */
function angleOf(degrees: number): number {
  const angle = tidy(degrees);
  return tidy(angle - 360 * Math.ceil((angle - 180) / 360));
}

function scaleOf(x: number, y: number): number {
  return tidy(Math.min(Math.max(Math.hypot(x, y), LEAST_SCALE), MOST_SCALE));
}

/** A copy that is turned, stretched, flipped or slanted. Values that come to their defaults are left out. */
export function warped(object: LevelObject, warp: Warp): LevelObject {
  const { x = 0, y = 0, rotation = 0, scaleX = 1, scaleY = 1, skew = 0 } = object;
  const { about, up } = warp;
  let flipX = Boolean(object.flipX) !== scaleX < 0;
  let flipY = Boolean(object.flipY) !== scaleY < 0;
  pose.orient(rotation, object.flipX ? -scaleX : scaleX, object.flipY ? -scaleY : scaleY, skew);
  const { a, b, c, d } = pose.warp(warp.a, warp.b * up, warp.c * up, warp.d);
  if (warp.a * warp.d < warp.b * warp.c) {
    if (warp.a < warp.d) flipX = !flipX;
    else flipY = !flipY;
  }
  const [signX, signY] = [flipX ? -1 : 1, flipY ? -1 : 1];
  const angleX = Math.atan2(-b * signX, a * signX) / DEGREE;
  const angleY = Math.atan2(c * signY, d * signY) / DEGREE;

  const { rotation: _, skew: _k, scaleX: _x, scaleY: _y, flipX: _fx, flipY: _fy, ...rest } = object;
  const copy: LevelObject = rest;
  if (about) {
    const offset = through(warp, { x: x - about.x, y: y - about.y });
    copy.x = tidy(about.x + offset.x);
    copy.y = tidy(about.y + offset.y);
  }
  if (angleOf(angleX) !== 0) copy.rotation = angleOf(angleX);
  if (angleOf(angleY - angleX) !== 0) copy.skew = angleOf(angleY - angleX);
  if (scaleOf(a, b) !== 1) copy.scaleX = scaleOf(a, b);
  if (scaleOf(c, d) !== 1) copy.scaleY = scaleOf(c, d);
  if (flipX) copy.flipX = true;
  if (flipY) copy.flipY = true;
  return copy;
}
