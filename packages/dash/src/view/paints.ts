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
