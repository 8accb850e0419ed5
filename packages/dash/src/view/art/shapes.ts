import { circle, fill, pulsing } from './brush.ts';
import type { Context, Family } from './brush.ts';

/** Outlines in a box from -10 to 10, which is stretched to the image. One inside another is a hole. */
const OUTLINES: Readonly<Record<string, string>> = {
  disc: circle(10),
  ring: circle(10) + circle(8),
  token: circle(10) + circle(7.5) + circle(6),
  square: 'M-10-10H10V10H-10z',
  frame: 'M-10-10H10V10H-10zM-8-8H8V8H-8z',
  triangle: 'M-10-10H10L0 10z',
  diamond: 'M0-10 10 0 0 10-10 0z',
  gem: 'M0-10 10 3 5 9H-5L-10 3z',
  hexagon: 'M-10 0-5 10H5L10 0 5-10H-5z',
  hollowHexagon: 'M-10 0-5 10H5L10 0 5-10H-5zM-8 0-4 8H4L8 0 4-8H-4z',
  star: 'M0 10 2.9 3.3 10 2.4 4.8-2.7 6.2-10 0-6.4-6.2-10-4.8-2.7-10 2.4-2.9 3.3z',
  heart: 'M0-10C-16 3-8 16 0 6C8 16 16 3 0-10z',
  note: 'M0-6V5L9 2V6L-2 10V-2.5A4 4 0 1 1 0-6z',
  plus: 'M-3-10H3V-3H10V3H3V10H-3V3H-10V-3H-3z',
  cross: 'M-10-7-7-10 0-3 7-10 10-7 3 0 10 7 7 10 0 3-7 10-10 7-3 0z',
  arrow: 'M-10-4H1V-10L10 0 1 10V4H-10z',
  pointer: 'M-10-10 10 0-10 10z',
  chevron: 'M-10-10H-1L10 0-1 10H-10L1 0z',
  exclamation: 'M-10 10H10L5-3H-5zM-7-10H7V-6H-7z',
  question: 'M-10 4C-9 12 10 12 10 4C10 0 3 0 3-4H-3C-3 2 4 2 4 4C4 7-4 7-4 4zM-3-10H3V-6H-3z',
  quarter: 'M10-10V10A20 20 0 0 1-10-10z',
  arc: 'M10 10A20 20 0 0 1-10-10H-8.6A18.6 18.6 0 0 0 10 8.6z',
  thinArc: 'M10 10A20 20 0 0 1-10-10H-8.8A18.8 18.8 0 0 0 10 8.8z',
  crescent: 'M4 9.2A10 10 0 1 1 4-9.2A9.3 9.3 0 0 0 4 9.2z',
  dots: circle(4, -6, -5) + circle(3, 6, -3) + circle(3.5, 0, 6),
  boulders: 'M-10 2-8 9 1 10 3 3-3-1zM4 9 9 7 10 0 5 2zM-9-1-4-3-2-9-8-10zM-1-2 4 1 10-3 8-10 0-9z',
  dome: 'M-10-10C-10 16 10 16 10-10z',
  chainLink:
    'M-10-5V5C-10 11.6 10 11.6 10 5V-5C10-11.6-10-11.6-10-5zM-5-5V5C-5 8.6 5 8.6 5 5V-5C5-8.6-5-8.6-5-5z',
  spear: 'M-2-10V0L-10 3 0 10 10 3 2 0V-10z',
  zigzag: 'M-10-2-5 6 5-10 10-2V2L5-6-5 10-10 2z',
  swerve: 'M-10-2Q-5 14 0-2T10-2V2Q5-14 0 2T-10 2z',
  grass: 'M-7-10Q-7-2-10 3Q-4 0-3-6Q-3 4 1 10Q1 0 3-6Q5 1 10 4Q6-3 7-10z',
  cloud: 'M-7-10C-11-10-11 1-6.5 1C-6 10-1 13 1.5 5C4 9 7 6 7 0C11 0 11-10 7-10z',
  skull: `M-5-10V-5C-17 2-7 10 0 10S17 2 5-5V-10z${circle(2.6, -4, 1)}${circle(2.6, 4, 1)}`,
  key: 'M-2 2C-3 13-10 10-10 0S-3-13-2-2H4V-8H6V-2H8V-8H10V2zM-7.5-3H-4.5V3H-7.5z',
  potion: 'M-4 10V3C-14-2-10-10 0-10S14-2 4 3V10z',
};

/** Leaves the context as it was. */
export function paintShape(
  context: Context,
  name: string,
  width: number,
  height: number,
  x = 0,
  y = 0,
): void {
  const path = new Path2D();
  path.addPath(new Path2D(OUTLINES[name]), { a: width / 20, d: height / 20, e: x, f: y });
  fill(context, path, context.fillStyle);
}

/** Levels enlarge small shapes a good deal, so those get more pixels. */
function resolutionFor(size: number): number {
  return Math.min(Math.max(64 / size, 1), 6);
}

/** Outline, width, height, and `pulsing` for one that keeps the beat. */
const shape: Family = (name, across, up, motion) => {
  const [width, height] = [Number(across), Number(up)];
  return {
    width,
    height,
    resolution: resolutionFor(Math.max(width, height)),
    animate: motion === 'pulsing' ? pulsing(0.6) : undefined,
    paint: (context) => paintShape(context, name, width, height),
  };
};

export const shapeFamilies: Readonly<Record<string, Family>> = { shape };
