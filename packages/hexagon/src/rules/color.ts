/** A colour and its opacity in one number, `0xrrggbbaa`. */
export type Rgba = number;

function byte(value: number): number {
  return value > 0 ? (value < 255 ? value | 0 : 255) : 0;
}

/** Packs channels of 0 to 255, dropping fractions and clamping what is out of range. */
export function rgba(red: number, green: number, blue: number, alpha: number): Rgba {
  return ((byte(red) << 24) | (byte(green) << 16) | (byte(blue) << 8) | byte(alpha)) >>> 0;
}

/** One channel of a colour: 0 is red, 1 green, 2 blue and 3 alpha. */
export function channelOf(color: Rgba, index: number): number {
  return (color >>> (24 - 8 * index)) & 255;
}

/** Divides red, green and blue. A divisor of 0 gives black. */
export function darkened(color: Rgba, divisor: number): Rgba {
  const scale = divisor === 0 ? Infinity : divisor;
  return rgba(
    channelOf(color, 0) / scale,
    channelOf(color, 1) / scale,
    channelOf(color, 2) / scale,
    channelOf(color, 3),
  );
}
