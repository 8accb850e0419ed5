import type { ImagePart } from 'tickwork/render';
import type { ModeName } from '../../settings.ts';
import { circle, ellipse, fill, INK, stroke, upward } from './brush.ts';
import type { Context, Family } from './brush.ts';

/** A player's picture: a body in its first colour, trim in its second, and one eye. */
interface Figure {
  readonly body: string;
  readonly trim: string;
  readonly eye: readonly [x: number, y: number, radius: number];
}

const FIGURES: Readonly<Record<ModeName, Figure>> = {
  cube: {
    body: 'M-11-14h22q3 0 3 3v22q0 3-3 3h-22q-3 0-3-3v-22q0-3 3-3z',
    trim: circle(9),
    eye: [0, 0, 4.5],
  },
  ship: {
    body: 'M-20 10-13 10-8 2H8Q17 1 21-4Q14-11 0-11H-15L-13-3z',
    trim: 'M-7 2Q-6 13 2 13T11 1.5zM-10-4H4L-5-13H-14z',
    eye: [3, 7, 3],
  },
  ball: {
    body: circle(14),
    trim: 'M0 0 0 14A14 14 0 0 1 -14 0zM0 0 0-14A14 14 0 0 1 14 0z',
    eye: [0, 0, 5.5],
  },
  ufo: {
    body: 'M-19-3Q-10 3 0 3T19-3Q12-12 0-12T-19-3z',
    trim: 'M-10 1Q-10 15 0 15T10 1Q0-2-10 1z',
    eye: [1, 7, 3.5],
  },
  wave: { body: 'M-10 9 12 0-10-9-6 0z', trim: 'M-4 4 6 0-4-4-2 0z', eye: [0, 0, 0] },
  robot: {
    body: 'M-12-3h22q3 0 3 3v11q0 3-3 3h-19q-3 0-3-3z',
    trim: 'M-10-3h6v-7h3v-4h-9zM2-3h6v-7h4v-4h-10zM0 3h13v7h-13z',
    eye: [7, 6.5, 2.5],
  },
  spider: {
    body: 'M-13 2Q-11 12 0 12T15 2L9-4H-9z',
    trim: 'M-7 0-16-3-17-13-12-6-5-4zM7 0 16-3 17-13 12-6 5-4zM-3-2h6L0-13z',
    eye: [6, 5, 3.2],
  },
  swing: {
    body: circle(12),
    trim: 'M0 8-15 16-11 5zM0-8-15-16-11-5z' + circle(7, 2),
    eye: [3, 0, 3.5],
  },
};

function coat(context: Context, outline: string): void {
  const path = new Path2D(outline);
  fill(context, path, upward(context, 30, '#c8c8c8', '#fff', '#fff'));
  stroke(context, path, 1.8, INK);
}

/** By mode. */
export const player: Family = (mode) => {
  const { body, trim, eye } = FIGURES[mode as ModeName];
  const [x, y, radius] = eye;
  const paintEye = (context: Context): void => {
    fill(context, ellipse(radius, radius, x, y), INK);
    fill(context, ellipse(radius / 3, radius / 3, x + radius / 3, y + radius / 3));
  };
  const parts: ImagePart[] = [
    { paint: (context) => coat(context, body) },
    { color: 'detail', paint: (context) => coat(context, trim) },
    { color: 'fixed', paint: paintEye },
  ];
  return { width: 46, height: 36, parts: parts.map((part) => ({ ...part, resolution: 1.5 })) };
};
