/** Pixels in rows from the top, each four bytes with red lowest. */
export interface Bitmap {
  readonly width: number;
  readonly height: number;
  readonly pixels: Uint32Array;
}

export const MIP_LEVELS = 4;

/**
 * One texel of the smallest mipmap. Cells are multiples of it and padded by it, so no level ever
 * mixes two pictures.
 */
export const PADDING = 1 << (MIP_LEVELS - 1);

export function paddedLength(pixels: number): number {
  return (Math.ceil(pixels / PADDING) + 2) * PADDING;
}

function premultiply(pixel: number): number {
  const alpha = pixel >>> 24;
  if (alpha === 255) return pixel;
  const share = alpha / 255;
  const red = (pixel & 255) * share + 0.5;
  const green = ((pixel >>> 8) & 255) * share + 0.5;
  const blue = ((pixel >>> 16) & 255) * share + 0.5;
  return red | (green << 8) | (blue << 16) | (alpha << 24);
}

/** Premultiplies, and repeats the edges outwards, so that filtering leaves no seam between tiles. */
function pad(source: Bitmap): Bitmap {
  const width = paddedLength(source.width);
  const height = paddedLength(source.height);
  const pixels = new Uint32Array(width * height);
  for (let y = 0; y < height; y++) {
    const from = Math.min(Math.max(y - PADDING, 0), source.height - 1) * source.width;
    const start = y * width + PADDING;
    const end = start + source.width;
    for (let x = 0; x < source.width; x++) pixels[start + x] = premultiply(source.pixels[from + x]);
    pixels.fill(pixels[start], y * width, start);
    pixels.fill(pixels[end - 1], end, (y + 1) * width);
  }
  return { width, height, pixels };
}

const ALTERNATE_BYTES = 0x00ff00ff;

/** The rounded means of the first and third bytes of four pixels, both at once. */
function mean(a: number, b: number, c: number, d: number): number {
  const upper = (a & ALTERNATE_BYTES) + (b & ALTERNATE_BYTES);
  const lower = (c & ALTERNATE_BYTES) + (d & ALTERNATE_BYTES);
  return ((upper + lower + 0x00020002) >>> 2) & ALTERNATE_BYTES;
}

function halve(source: Bitmap): Bitmap {
  const width = source.width / 2;
  const height = source.height / 2;
  const pixels = new Uint32Array(width * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const at = (y * source.width + x) * 2;
      const a = source.pixels[at];
      const b = source.pixels[at + 1];
      const c = source.pixels[at + source.width];
      const d = source.pixels[at + source.width + 1];
      pixels[y * width + x] = mean(a, b, c, d) | (mean(a >>> 8, b >>> 8, c >>> 8, d >>> 8) << 8);
    }
  }
  return { width, height, pixels };
}

/**
 * A picture's cell at each level, largest first. Made here, a new picture costs its own area;
 * the GPU could only remake the mipmaps of the whole atlas.
 */
export function mipmapsOf(picture: Bitmap): Bitmap[] {
  const levels = [pad(picture)];
  while (levels.length < MIP_LEVELS) levels.push(halve(levels[levels.length - 1]));
  return levels;
}
