import { math } from 'tickwork';
import { Paint } from 'tickwork/scene';
import { channelOf, pureHue, rgba } from '../rules/color.ts';
import type { Rgba } from '../rules/color.ts';

/** Makes a paint a colour, and returns it. */
export function dip(paint: Paint, color: Rgba, opacity = 1): Paint {
  paint.setPacked(color >>> 8).opacity = (opacity * (color & 255)) / 255;
  return paint;
}

/** Four paints, one for each corner of a quad. */
export function cornerPaints(): readonly Paint[] {
  return Array.from({ length: 4 }, () => new Paint());
}

/** A bright colour that is some degrees of hue away from another. Greys count as red. */
export function shiftHue(color: Rgba, degrees: number): Rgba {
  const red = channelOf(color, 0);
  const green = channelOf(color, 1);
  const blue = channelOf(color, 2);
  const hue = Math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue) / math.DEGREE;
  const pure = pureHue(hue + degrees);
  const soften = (index: number): number => 40 + channelOf(pure, index) * (215 / 255);
  return rgba(soften(0), soften(1), soften(2), 255);
}
