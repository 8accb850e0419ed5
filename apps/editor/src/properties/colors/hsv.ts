import { Paint } from 'tickwork/scene';

/** The hue is in degrees, and the others run from 0 to 1. */
export interface Hsv {
  readonly hue: number;
  readonly saturation: number;
  readonly value: number;
}

/** Reads `#f80`, `ff8800` and the like, and gives `#ff8800`. */
export function parseHex(text: string): string | undefined {
  const digits = /^#?([\da-f]{3}|[\da-f]{6})$/.exec(text.trim().toLowerCase())?.[1];
  return digits && `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`;
}

export function paintOf(hex: string): Paint {
  return new Paint().setPacked(Number.parseInt(hex.slice(1), 16));
}

/** Parts beyond 0 and 1 are cut off. */
export function hexOf({ red, green, blue }: Pick<Paint, 'red' | 'green' | 'blue'>): string {
  const byte = (part: number): string =>
    Math.round(Math.min(Math.max(part, 0), 1) * 255)
      .toString(16)
      .padStart(2, '0');
  return `#${byte(red)}${byte(green)}${byte(blue)}`;
}

export function hsvToHex({ hue, saturation, value }: Hsv): string {
  const shift = { hue, saturation, value, addSaturation: false, addValue: false };
  return hexOf(new Paint().setColor(1, 0, 0).shift(shift));
}

/** Grey has no hue and black no saturation. Those are taken from `near`, so that a wheel stays put. */
export function hexToHsv(hex: string, near?: Hsv): Hsv {
  if (near && hsvToHex(near) === hex) return near;
  const { red, green, blue, brightness: value } = paintOf(hex);
  const chroma = value - Math.min(red, green, blue);
  const saturation = value > 0 ? chroma / value : (near?.saturation ?? 0);
  if (chroma === 0) return { hue: near?.hue ?? 0, saturation, value };
  const sixths =
    value === red
      ? (green - blue) / chroma
      : value === green
        ? 2 + (blue - red) / chroma
        : 4 + (red - green) / chroma;
  return { hue: (sixths * 60 + 360) % 360, saturation, value };
}
