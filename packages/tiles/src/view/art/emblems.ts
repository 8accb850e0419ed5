// Signs and blocks that several designs share.
import { box, disc, EDGE, GOLD, shade, square, star, STEEL } from './brush.ts';
import type { Brush } from './brush.ts';
import type { Design } from './design.ts';
import { cover } from './textures.ts';
import type { Material } from './textures.ts';

/** The casing of switches and machines. */
export const CASING: Material = ['plate', '#5b6678'];

const SIDES = [
  ['M-16 -16l3 3v26l-3 3z', '#ffffff48', 'M-16 -16v32'],
  ['M-16 16l3 -3h26l3 3z', '#00000078', 'M-16 16h32'],
  ['M16 -16l-3 3v26l3 3z', '#00000054', 'M16 -16v32'],
  ['M-16 -16l3 3h26l3 -3z', '#ffffff70', 'M-16 -16h32'],
] as const;

/** A stone that fills its tile, with a bevel on each side but those in the set `joined`. */
export function paintBlock(b: Brush, material: Material, joined = 0): Brush {
  cover(b, material);
  SIDES.forEach(([bevel, light, edge], side) => {
    if (!(joined & (1 << side))) b.fill(bevel, light).line(edge, EDGE, 1.3);
  });
  return b;
}

/** A stone that can be pushed. It is rounder than a wall, and stands clear of its neighbours. */
export function paintLoose(b: Brush, material: Material): Brush {
  const outline = square(14.8, 5.5);
  b.inside(outline, () =>
    cover(b, material).line(
      outline,
      b.ramp(-9, -14, 9, 14, '#ffffff90', '#ffffff10', '#00000090'),
      6,
    ),
  );
  return b.line(outline, EDGE, 1.3);
}

/** A block, or a loose stone. */
export function paintStone(b: Brush, material: Material, isLoose: boolean): Brush {
  return (isLoose ? paintLoose : paintBlock)(b, material);
}

/** Cuts a window, through which what rolls beneath is seen. */
export function paintHole(b: Brush, path = square(9.5, 4)): Brush {
  return b.line(path, EDGE, 2).cut(path);
}

/** The casing of a machine, with a dark face. */
export function paintPanel(b: Brush, color = CASING[1]): Brush {
  return paintBlock(b, ['plain', color])
    .fill(square(11, 3), '#1c2030')
    .line(square(11, 3), '#ffffff30', 0.7);
}

/** Cracks, of which there are more with each step of depth. */
export function paintCracks(b: Brush, depth: number): Brush {
  const cracks = [
    'M-2 -9l3 5l-3 4l4 4l-1 5M-2 0l-6 2',
    'M1 -4l7 -2l5 -6M2 4l7 3M-8 2l-5 7',
    'M-2 -9l-4 -5M-8 2l-6 -5M9 7l5 6M1 9l-4 5M8 -6l6 4',
  ];
  const path = cracks.slice(0, depth).join('');
  return b
    .at(0.6, 0.6, 1, () => b.line(path, '#ffffff50', 1.2))
    .line(path, EDGE, 0.7 + depth * 0.3);
}

/** A thief's mask. */
export function paintEyes(b: Brush): void {
  b.shape('M-12 -5Q0 -8 12 -5Q13 6 5 5L0 2L-5 5Q-13 6 -12 -5z', '#1d1b26');
  for (const x of [-5.5, 5.5])
    b.fill(disc(x, -0.6, 3, 2), '#ffffff').fill(disc(x + 1, -0.6, 1.2), EDGE);
}

/** The sign of death. */
export function paintSkull(b: Brush, eyes = EDGE): void {
  b.shape('M-8 -2a8 8 0 1 1 16 0q0 4 -3.5 5v5h-9v-5q-3.5 -1 -3.5 -5z', '#f1ecdf');
  b.fill(`${disc(-3.4, -2, 2.3)}${disc(3.4, -2, 2.3)}`, eyes).line(
    'M-1.6 5v3M1.6 5v3M0 1.4v.6',
    EDGE,
  );
}

/** The sign of the two players. */
export function paintYinYang(b: Brush, radius: number): void {
  b.at(0, 0, radius / 10, () => {
    b.shape(disc(0, 0, 10), '#f6f6fa').fill(
      'M0 -10a10 10 0 0 1 0 20a5 5 0 0 1 0 -10a5 5 0 0 0 0 -10z',
      '#20202a',
    );
    b.fill(disc(0, -5, 1.6), '#20202a').fill(disc(0, 5, 1.6), '#f6f6fa');
  });
}

/** A key, in the colour of its code. */
export function paintKey(b: Brush, code: number): void {
  const color = keyColor(code);
  b.turned(-40, () => b.rod(`${disc(-7, 0, 4)}M-3 0H11v4M6.5 0v3`, color));
}

/** The colour of a key and of its lock. */
export function keyColor(code: number): string {
  return [STEEL, GOLD, '#6fd3ff', '#ff8fb8'][code & 3];
}

/** A ball with a fuse. */
export function paintBomb(b: Brush, color: string): void {
  b.rod('M4 -5q2 -6 7 -5', '#d9c08a', 1.2).ball(
    -1,
    2,
    8.5,
    color,
    color === '#eeeef2' ? EDGE : '#9aa0b4',
  );
}

/** The spark on a fuse. */
export function paintSpark(b: Brush, x: number, y: number, phase: number): void {
  b.at(x, y, 1, () =>
    b.turned(phase * 72, () => b.fill(star(5, 5, 2), '#ff9b2f').fill(star(5, 3, 1.2), '#fff6b0')),
  );
}

/** An arrow that points east. */
export const ARROW = 'M-9 -3.5h8v-5.5l10 9l-10 9v-5.5h-8z';

/** A question mark. */
export function paintQuestion(b: Brush, color: string): void {
  b.rod('M-4.5 -4a4.5 4.5 0 1 1 7 3.7q-2.5 1.5 -2.5 3.3M0 8v.1', color, 2.6);
}

/** What stands for a piece that players never see. Only the editor shows it. */
export function unseen(sign: string, color = '#8fd8ff'): Design {
  return {
    isFlat: true,
    paint(b) {
      b.fill(box(-13, -13, 26, 26, 3), `${shade(color, -0.6)}70`);
      b.around(4, () => b.line('M-13 -6v-7h7', color, 1.6)).line(sign, color, 1.8);
    },
  };
}
