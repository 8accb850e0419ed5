import type { World } from 'tickwork';
import { Palette } from 'tickwork/scene';
import type { Paint } from 'tickwork/scene';

/** Sets a paint to a channel's colour alone, opaque, and darkened by a factor. */
export function shadeOf(world: World, channel: number, brightness: number, paint: Paint): Paint {
  const { red, green, blue } = world.service(Palette).of(channel);
  paint.opacity = 1;
  paint.blending = false;
  return paint.setColor(red * brightness, green * brightness, blue * brightness);
}

/** Makes a paint add its light, this strongly. */
export function asLight(paint: Paint, opacity: number): Paint {
  paint.blending = true;
  paint.opacity = opacity;
  return paint;
}

/** A number from 0 to 1 that looks random, and is always the same for one whole number. */
export function scatter(index: number): number {
  const mixed = Math.imul(index ^ 0x5bd1e995, 0x9e3779b1);
  return (Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 8) / 0x1000000;
}
