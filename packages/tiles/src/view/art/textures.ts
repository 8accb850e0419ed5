// Surfaces, for floors and stones alike. Each covers a tile that has its colour already.
import { box, disc, shade, TILE } from './brush.ts';
import type { Brush } from './brush.ts';

type Texture = (brush: Brush, color: string) => void;

const DARK = '#00000040';
const LIGHT = '#ffffff26';

function times(count: number, paint: (index: number) => void): void {
  for (let index = 0; index < count; index++) paint(index);
}

function speckle(b: Brush, color: string, count = 70, size = 0.8): void {
  times(count, () => {
    const spot = disc(b.random(-15, 15), b.random(-15, 15), b.random(size / 2, size));
    b.fill(spot, shade(color, b.random(-0.16, 0.16)));
  });
}

function slab(b: Brush, color: string, x: number, y: number, width: number, height: number): void {
  b.fill(box(x, y, width, height), shade(color, b.random(-0.07, 0.07)))
    .line(`M${x + 0.4} ${y + height}V${y + 0.4}H${x + width}`, LIGHT, 0.8)
    .line(`M${x} ${y + height - 0.4}H${x + width - 0.4}V${y}`, DARK, 0.8);
}

function grid(b: Brush, color: string, count: number): void {
  const side = 32 / count;
  times(count * count, (at) =>
    slab(b, color, (at % count) * side - 16, Math.floor(at / count) * side - 16, side, side),
  );
}

function strands(b: Brush, color: string, count: number, length: number, width: number): void {
  times(count, () => {
    const from = `M${b.random(-17, 17)} ${b.random(-17, 17)}`;
    const to = `l${b.random(-length, length)} ${b.random(-length, length)}`;
    b.line(from + to, shade(color, b.random(-0.2, 0.18)), width);
  });
}

function planks(b: Brush, color: string): void {
  times(4, (row) => {
    slab(b, color, -16, row * 8 - 16, 32, 8);
    times(3, () => {
      const start = `M${b.random(-20, 4)} ${row * 8 - b.random(9.5, 14.5)}`;
      b.line(`${start}q8 ${b.random(-1, 1)} 18 0`, shade(color, -0.16), 0.5);
    });
  });
}

const textures = {
  plain: (b, color) => speckle(b, color, 24, 0.5),
  grain: speckle,
  slab(b, color) {
    grid(b, color, 1);
    speckle(b, color, 30, 0.55);
  },
  tiles: (b, color) => grid(b, color, 2),
  mosaic: (b, color) => grid(b, color, 4),
  plate(b, color) {
    grid(b, color, 1);
    b.fill(TILE, b.ramp(-16, -16, 16, 16, '#ffffff14', '#00000014'));
    b.around(4, () => b.fill(disc(12, 12, 1.2), DARK).fill(disc(12, 12, 0.6), shade(color, 0.4)));
  },
  bricks(b, color) {
    times(12, (at) => {
      const row = Math.floor(at / 3);
      slab(b, color, (at % 3) * 16 - 16 - (row % 2) * 8, row * 8 - 16, 16, 8);
    });
  },
  planks,
  boards: (b, color) => void b.turned(90, () => planks(b, color)),
  cobbles(b, color) {
    b.fill(TILE, shade(color, -0.24));
    times(9, (at) => {
      const [x, y] = [(at % 3) * 10.67 - 15.6, Math.floor(at / 3) * 10.67 - 15.6];
      const stone = box(x, y, b.random(9, 10.2), b.random(9, 10.2), b.random(2, 4.4));
      const own = shade(color, b.random(-0.08, 0.08));
      b.fill(stone, b.ramp(x, y, x + 10, y + 10, shade(own, 0.12), shade(own, -0.1)));
    });
  },
  pebbles: (b, color) => speckle(b, color, 110, 1.9),
  blotches: (b, color) => speckle(b, color, 36, 5),
  weave(b, color) {
    times(16, (at) => {
      const [x, y] = [(at % 4) * 8 - 16, Math.floor(at / 4) * 8 - 16];
      const [dx, dy] = (at + (at >> 2)) % 2 ? [8, 0] : [0, 8];
      const dark = shade(color, -0.2);
      b.fill(box(x, y, 8, 8), b.ramp(x, y, x + dx, y + dy, dark, shade(color, 0.1), dark));
    });
  },
  veins(b, color) {
    grid(b, color, 1);
    times(6, () => {
      const [from, bend, to] = [b.random(-22, 22), b.random(-12, 12), b.random(-22, 22)];
      b.line(`M-16 ${from}Q${bend} ${-bend} 16 ${to}`, shade(color, b.random(-0.2, 0.3)), 0.6);
    });
  },
  ripples(b, color) {
    speckle(b, color, 30, 0.5);
    times(4, (row) => {
      const wave = (y: number): string => `M-16 ${y}q8 -4 16 0t16 0`;
      b.line(wave(row * 8 - 12), shade(color, -0.1), 1.4).line(wave(row * 8 - 13), LIGHT, 0.8);
    });
  },
  stripes(b, color) {
    times(8, (at) => b.line(`M${at * 8 - 48} 20l40 -40`, shade(color, -0.17), 2.6));
  },
  studs(b, color) {
    times(16, (at) => {
      const [x, y] = [(at % 4) * 8 - 12, Math.floor(at / 4) * 8 - 12];
      b.fill(disc(x + 0.6, y + 0.6, 2.4), DARK).fill(disc(x, y, 2.2), shade(color, 0.14));
    });
  },
  diamonds(b, color) {
    b.fill('M0 -16L16 0L0 16L-16 0z', shade(color, 0.1)).fill(
      'M0 -7L7 0L0 7L-7 0z',
      shade(color, -0.12),
    );
  },
  grass: (b, color) => strands(b, color, 150, 2, 1.5),
  straw: (b, color) => strands(b, color, 110, 7, 0.7),
  ice(b) {
    times(3, () =>
      b.line(`M${b.random(-14, 4)} ${b.random(-2, 14)}l9 -11`, '#ffffff70', b.random(0.5, 1.6)),
    );
    b.line(TILE, LIGHT, 1);
  },
  stars(b) {
    times(6, () =>
      b.fill(disc(b.random(-15, 15), b.random(-15, 15), b.random(0.2, 0.75)), '#dfe6ffd0'),
    );
  },
} satisfies Record<string, Texture>;

/** A texture and its colour. */
export type Material = readonly [keyof typeof textures, string];

/** Covers the tile. */
export function cover(brush: Brush, [texture, color]: Material): Brush {
  return brush.fill(TILE, color).inside(TILE, () => textures[texture](brush, color));
}
