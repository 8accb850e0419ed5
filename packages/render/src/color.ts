import { Paint } from 'tickwork/scene';

/** An opaque `0xrrggbb`, or a `Paint`, which also has opacity and blending. */
export type Color = number | Readonly<Paint>;

export const WHITE = 0xffffff;

/** Makes a `Paint` from `0xrrggbb`. Keep it, and change its fields to animate it. */
export function color(rgb: number, { opacity = 1, blending = false } = {}): Paint {
  return Object.assign(new Paint().setPacked(rgb), { opacity, blending });
}

export function toPaint(value: Color, paint: Paint): Paint {
  if (typeof value !== 'number') return paint.copy(value as Paint);
  paint.opacity = 1;
  paint.blending = false;
  return paint.setPacked(value);
}

function unit(level: number): number {
  return level > 0 ? (level < 1 ? level : 1) : 0;
}

/**
 * A vertex's four bytes, with red lowest. They are premultiplied, so with an alpha of zero the
 * colour is added to what is behind, and both kinds of blending fit in one draw call.
 */
export function inkOf({ red, green, blue, opacity, blending }: Readonly<Paint>): number {
  const strength = unit(opacity) * 255;
  return (
    (unit(red) * strength + 0.5) |
    ((unit(green) * strength + 0.5) << 8) |
    ((unit(blue) * strength + 0.5) << 16) |
    (blending ? 0 : (strength + 0.5) << 24)
  );
}
