import { disc, EDGE, GOLD, shade, square, star, STEEL } from './brush.ts';
import type { Brush } from './brush.ts';
import { readOpening } from './design.ts';
import type { Designs, Read } from './design.ts';
import { paintBlock } from './emblems.ts';

/** Each colour has a sign too, for those who cannot tell them apart. */
const GEMS = [
  ['#2f7bff', disc(0, 0, 4.5)],
  ['#f23a3a', 'M0 -5.5L5.5 4H-5.5z'],
  ['#2fc94f', square(4)],
  ['#ffd21f', star(5, 6, 2.6)],
  ['#22dbe0', 'M0 -6L5 0L0 6L-5 0z'],
  ['#c24cf5', 'M-1.8 -5.5h3.6v3.7h3.7v3.6h-3.7v3.7h-3.6v-3.7h-3.7v-3.6h3.7z'],
  ['#f4f4f8', disc(0, 0, 5.2) + disc(0, 0, 2.6)],
  ['#3a3a46', 'M-5 -5h10l-10 10h10z'],
  ['#ff8a1f', 'M-5.5 -2h11v4h-11z'],
  ['#ff9ccb', 'M0 5.5C-10 -2 -3 -8 0 -2.5C3 -8 10 -2 0 5.5z'],
  ['#1d7a5c', star(4, 6.5, 2)],
  ['#8a5a2c', 'M0 5.5L5.5 -4H-5.5z'],
] as const;

/** The casing, the window and the number of shutters of each flavour. */
const FLAVORS = [
  ['#39507e', square(10.5, 2), 4],
  ['#33303f', disc(0, 0, 11), 6],
  ['#7e3f45', star(4, 11.6, 11.6), 2],
  ['#2f6a62', 'M0 -13L13 0L0 13L-13 0z', 4],
] as const;

/** The colour that an oxyd shows. */
export function gemColor(variant: number): string {
  return GEMS[variant % GEMS.length][0];
}

function paintGem(b: Brush, variant: number): void {
  const [color, sign] = GEMS[variant % GEMS.length];
  b.glow(0, 0, 15, shade(color, 0.35), color, shade(color, -0.35));
  b.line(sign, '#00000070', 1.4).fill(sign, color === '#f4f4f8' ? EDGE : '#ffffff');
  // Beyond twelve colours, pips tell the rounds apart.
  b.around(Math.floor(variant / GEMS.length), () => b.fill(disc(0, -8, 1.1), EDGE));
}

function paintOxyd(
  b: Brush,
  flavor: number,
  opening: number,
  variant?: number,
  isPaired = false,
): void {
  const [casing, window, shutters] = FLAVORS[flavor];
  paintBlock(b, ['plain', casing]).inside(window, () => {
    if (variant === undefined) b.fill(window, EDGE);
    else paintGem(b, variant);
    const spread = shutters === 2 ? 5000 : 20 * Math.tan(Math.PI / shutters);
    b.around(shutters, (index) => {
      const leaf = `M${opening * 16} 0l20 ${-spread}v${2 * spread}z`;
      b.fill(leaf, shade(STEEL, index % 2 ? -0.3 : -0.08)).line(leaf, '#39404f', 0.7);
    });
  });
  b.rod(window, isPaired ? '#ffffff' : GOLD, 1.3);
  if (opening === 0) b.ball(0, 0, 2.6, GOLD);
}

/** The flavour is kept in the look's direction, which also has four values. */
const readFlavor: Read = (piece, look) => {
  look.direction = Math.max(0, 'abcd'.indexOf(piece.text('flavor')));
};

const LIKENESSES = [...'abcd'].map((flavor) => `st-likeoxyd${flavor} st-likeoxyd${flavor}-open`);

/** How oxyds are drawn, and the stones that pass for them. */
export const oxydDesigns: Designs = {
  oxyd: {
    read(piece, look, seconds) {
      readFlavor(piece, look, seconds);
      readOpening(piece, look, seconds);
      look.variant = look.phase > 0 ? piece.variant : 0;
      look.isOn = piece.state === 'paired';
    },
    paint: (b, { direction, phase, variant, isOn }) =>
      paintOxyd(b, direction, phase, variant, isOn),
  },
  [LIKENESSES.join(' ')]: {
    read: readFlavor,
    paint: (b, { direction }, { name }) => paintOxyd(b, direction, Number(name.endsWith('open'))),
  },
  'st-fakeoxyda': (b) => paintOxyd(b, 0, 0),
  'fakeOxyd quake': {
    read({ state, progress }, look) {
      if (state === 'active') look.phase = 0.4 * Math.sin(progress * Math.PI);
    },
    paint: (b, { phase }) => paintOxyd(b, 1, phase),
  },
};
