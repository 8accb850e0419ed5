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

/** Divides red, green and blue. A divisor of 0 changes nothing. */
export function darkened(color: Rgba, divisor: number): Rgba {
  const scale = divisor === 0 ? 1 : divisor;
  return rgba(
    channelOf(color, 0) / scale,
    channelOf(color, 1) / scale,
    channelOf(color, 2) / scale,
    channelOf(color, 3),
  );
}

function hueChannel(sixths: number): number {
  return 255 * (Math.abs((sixths % 6) - 3) - 1);
}

/** The brightest colour of a hue, which is in degrees. */
export function pureHue(degrees: number): Rgba {
  const sixths = (((degrees % 360) + 360) % 360) / 60;
  return rgba(hueChannel(sixths), hueChannel(sixths + 4), hueChannel(sixths + 2), 255);
}
