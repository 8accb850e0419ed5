import { fill, rosette, white, withStops } from './brush.ts';
import type { Context, Family } from './brush.ts';

const SIZE = 16;

/** Fills the image with light that dies away from its centre, squeezed by `flatness`. */
function glow(context: Context, flatness: number): void {
  const light = context.createRadialGradient(0, 0, 0, 0, 0, SIZE / 2);
  context.save();
  context.scale(1, flatness);
  context.fillStyle = withStops(light, [white(1), white(0.35), white(0)]);
  context.fillRect(-SIZE / 2, -SIZE / 2, SIZE, SIZE);
  context.restore();
}

const glint: Family = () => ({
  width: SIZE,
  height: SIZE,
  resolution: 2,
  paint(context) {
    glow(context, 1);
    fill(
      context,
      rosette(SIZE / 2, 4, [
        [0, 1],
        [0.5, 0.12],
      ]),
    );
  },
});

const streak: Family = () => ({
  width: SIZE,
  height: SIZE / 8,
  resolution: 2,
  paint: (context) => glow(context, 1 / 8),
});

export const particleFamilies = { glint, streak };
