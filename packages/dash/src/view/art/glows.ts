import { ellipse, fill, stroke, upward, white, withStops } from './brush.ts';
import type { Context, Family } from './brush.ts';

/** From the bright edge outwards. */
const FALLOFF = [1, 0.62, 0.33, 0.12, 0].map(white);

function paintStrip(context: Context, length: number, depth: number): void {
  context.fillStyle = upward(context, depth, ...FALLOFF);
  context.fillRect(-length / 2, -depth / 2, length, depth);
}

function paintRound(context: Context, radius: number, x = 0, y = 0): void {
  const light = context.createRadialGradient(x, y, 0, x, y, radius);
  fill(context, ellipse(radius, radius, x, y), withStops(light, FALLOFF));
}

export const glowFamilies: Readonly<Record<string, Family>> = {
  /** Length and depth. It is bright along its bottom. */
  glow: (length, depth) => ({
    width: Number(length),
    height: Number(depth),
    paint: (context) => paintStrip(context, Number(length), Number(depth)),
  }),
  /** Along the diagonal of a slope of this width, and this deep. */
  glowSlope: (across, depth) => ({
    width: Number(across),
    height: 30,
    margin: Number(depth) / 2,
    paint(context) {
      context.rotate(Math.atan2(30, Number(across)));
      paintStrip(context, Math.hypot(Number(across), 30), Number(depth));
    },
  }),
  /** A fan of this radius and angle, from its bottom right corner, which joins two strips. */
  glowFan(size, degrees) {
    const [radius, angle] = [Number(size), (Number(degrees) * Math.PI) / 180];
    const width = radius * Math.sin(angle);
    const paint = (context: Context): void => {
      context.translate(width / 2, -radius / 2);
      context.clip(new Path2D(`M0 0V${radius}H${-width}V${radius * Math.cos(angle)}z`));
      paintRound(context, radius);
    };
    return { width, height: radius, paint };
  },
  /** The side of a square, and the depth of the strips that meet in its corner. */
  glowNook: (size, depth) => ({
    width: Number(size),
    height: Number(size),
    paint(context) {
      for (let side = 0; side < 2; side++) {
        context.save();
        context.rotate((side * Math.PI) / 2);
        context.translate(0, (Number(depth) - Number(size)) / 2);
        paintStrip(context, Number(size), Number(depth));
        context.restore();
      }
    },
  }),
  /** The length and thickness of a line with light on both sides. */
  glowLine: (length, thickness) => ({
    width: Number(length),
    height: Number(thickness) + 8,
    paint(context) {
      context.fillStyle = upward(context, Number(thickness) + 8, white(0), white(0.35), white(0));
      context.fillRect(-Number(length) / 2, -Number(length), Number(length), Number(length) * 2);
      stroke(context, new Path2D(`M-${length} 0H${length}`), Number(thickness));
    },
  }),
  /** By diameter. */
  glowBall: (size) => ({
    width: Number(size),
    height: Number(size),
    paint: (context) => paintRound(context, Number(size) / 2),
  }),
  shockRing: () => ({
    width: 100,
    height: 100,
    paint: (context) => stroke(context, ellipse(47), 5),
  }),
};
