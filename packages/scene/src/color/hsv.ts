import { math } from 'tickwork';
import type { Values } from 'tickwork';

/** A field that describes a change of hue, saturation and value. Its default changes nothing. */
export const hsvShift = {
  type: 'record',
  doc: 'A change of hue, saturation and value.',
  fields: {
    hue: { type: 'f64', unit: 'degrees' },
    saturation: { type: 'f64', default: 1, doc: 'A factor, or a summand with addSaturation.' },
    value: { type: 'f64', default: 1, doc: 'A factor, or a summand with addValue.' },
    addSaturation: 'bool',
    addValue: 'bool',
  },
} as const;

export type HsvShift = Readonly<Values<typeof hsvShift.fields>>;

/** A colour being worked on, each part from 0 to 1. */
export class Paint {
  red = 1;
  green = 1;
  blue = 1;
  opacity = 1;
  /** Adds its light to what is behind. */
  blending = false;

  get brightness(): number {
    return Math.max(this.red, this.green, this.blue);
  }

  setColor(red: number, green: number, blue: number): this {
    this.red = red;
    this.green = green;
    this.blue = blue;
    return this;
  }

  /** From `0xrrggbb`, as a colour column holds it. */
  setPacked(color: number): this {
    return this.setColor((color >>> 16) / 255, ((color >>> 8) & 255) / 255, (color & 255) / 255);
  }

  copy(other: Paint): this {
    this.opacity = other.opacity;
    this.blending = other.blending;
    return this.setColor(other.red, other.green, other.blue);
  }

  /** Moves the colour a fraction of the way to another. Opacity stays. */
  mix(red: number, green: number, blue: number, fraction: number): this {
    this.red += (red - this.red) * fraction;
    this.green += (green - this.green) * fraction;
    this.blue += (blue - this.blue) * fraction;
    return this;
  }

  /** With a `share` below 1, makes only that much of the change. */
  shift(change: HsvShift, share = 1): this {
    const { red, green, blue, brightness } = this;
    const chroma = brightness - Math.min(red, green, blue);
    const sixths = this.#hueInSixths(chroma) + (change.hue * share) / 60;
    const hue = sixths - 6 * Math.floor(sixths / 6);
    const purity = brightness > 0 ? chroma / brightness : 0;
    const saturation = adjust(purity, change.saturation, change.addSaturation, share);
    const value = adjust(brightness, change.value, change.addValue, share);
    return this.setColor(
      value * (1 - saturation * absence(hue + 5)),
      value * (1 - saturation * absence(hue + 3)),
      value * (1 - saturation * absence(hue + 1)),
    );
  }

  #hueInSixths(chroma: number): number {
    const { red, green, blue, brightness } = this;
    if (chroma === 0) return 0;
    if (brightness === red) return (green - blue) / chroma;
    return brightness === green ? 2 + (blue - red) / chroma : 4 + (red - green) / chroma;
  }
}

function adjust(level: number, amount: number, adds: boolean, share: number): number {
  return math.clamp(adds ? level + amount * share : level * (1 - share + amount * share), 0, 1);
}

/** How much of a primary is missing at a point of the colour wheel, measured in sixths from it. */
function absence(sixths: number): number {
  const turn = sixths >= 6 ? sixths - 6 : sixths;
  return math.clamp(Math.min(turn, 4 - turn), 0, 1);
}
