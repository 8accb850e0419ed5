// The marks on the faces of blocks. Each fills a square of 30 round the origin, and tiles.
import { ellipse, fill } from './brush.ts';
import type { Context } from './brush.ts';

type Pattern = (context: Context) => void;

function lines(width: number, path: string): Pattern {
  return (context) => {
    context.lineWidth = width;
    context.lineJoin = 'round';
    context.stroke(new Path2D(path));
  };
}

function area(path: string): Pattern {
  return (context) => fill(context, new Path2D(path), context.fillStyle);
}

export const patterns: Readonly<Record<string, Pattern>> = {
  plain: () => {},
  grid: lines(1, 'M-15-15h30v30h-30zM-15 0h30M0-15v30'),
  panel: lines(1.5, 'M-9-9h18v18h-18z'),
  frame: lines(5, 'M-15-15h30v30h-30z'),
  diamond: lines(1.5, 'M0-11 11 0 0 11-11 0z'),
  cross: area('M-2.5-9h5v6.5h6.5v5h-6.5v6.5h-5v-6.5h-6.5v-5h6.5z'),
  stripe: lines(4, 'M-30 0 0 30M-30-15 15 30M-20-20 20 20M-15-30 30 15M0-30 30 0'),
  checks: area('M-15 0h15v15h-15zM0-15h15v15h-15z'),
  brick: lines(1.5, 'M-15-15h30M-15 0h30M-15 15h30M0 0v15M-15-15v15M15-15v15'),
  smallBrick: lines(
    1,
    'M-15-15h30M-15-7.5h30M-15 0h30M-15 7.5h30M-15 15h30M0 7.5v7.5M-15 7.5v7.5M15 7.5v7.5' +
      'M-7.5 0v7.5M7.5 0v7.5M0-7.5v7.5M-15-7.5v7.5M15-7.5v7.5M-7.5-15v7.5M7.5-15v7.5',
  ),
  plank: lines(1, 'M-15-15h30M-15-5h30M-15 5h30M-15 15h30M-6 5v10M8-5v10M-1-15v10'),
  rock: lines(
    1.2,
    'M-15 3-7 6-3 15M-7 6 0-1 9 2 15 3M9 2 7 15M0-1-5-8-3-15M-5-8-15-7M3 0 9-9 15-7M9-9 7-15',
  ),
  bevel(context) {
    area('M-15-15v30h30l-5-5h-20v-20z')(context);
    lines(0.8, 'M-10-10h20v20h-20zM10-10l5-5')(context);
  },
  rivets(context) {
    lines(1, 'M-15-15h30v30h-30z')(context);
    context.stroke(ellipse(5));
    for (const x of [-9, 9]) for (const y of [-9, 9]) context.fill(ellipse(1.6, 1.6, x, y));
  },
};
