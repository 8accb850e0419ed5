import { EAST } from '../../board/directions.ts';

type Ink = string | CanvasGradient;

/** The dark edge that sets a thing off from any floor. */
export const EDGE = '#14121c';
/** Polished metal. */
export const STEEL = '#b9c2cf';
/** What is switched on, or lets through. */
export const GO = '#5dff8a';
/** What is switched off, or harms. */
export const STOP = '#e8423f';
/** Coins, keys and fittings. */
export const GOLD = '#f5c542';

/** A `#rrggbb` colour on the way to white, or to black for an amount below 0. */
export function shade(color: string, amount: number): string {
  const goal = amount > 0 ? 255 : 0;
  const levels = [1, 3, 5].map((at) => {
    const level = Number.parseInt(color.slice(at, at + 2), 16);
    return Math.round(level + (goal - level) * Math.abs(amount));
  });
  return `#${levels.map((level) => level.toString(16).padStart(2, '0')).join('')}`;
}

/** Paints one tile, which reaches from -16 to 16 with y down. Paths are written as in SVG. */
export class Brush {
  readonly #context: CanvasRenderingContext2D;
  #seed: number;

  constructor(context: CanvasRenderingContext2D, seed: number) {
    this.#context = context;
    this.#seed = seed * 7919 + 13;
    context.lineJoin = context.lineCap = 'round';
  }

  /** The same numbers each time that a picture is painted. */
  random(least: number, most: number): number {
    this.#seed = (Math.imul(this.#seed, 1_664_525) + 1_013_904_223) >>> 0;
    return least + ((most - least) * this.#seed) / 2 ** 32;
  }

  fill(path: string, ink: Ink): this {
    this.#context.fillStyle = ink;
    // oxlint-disable-next-line unicorn/no-array-fill-with-reference-type -- This is no array.
    this.#context.fill(new Path2D(path), 'evenodd');
    return this;
  }

  line(path: string, ink: Ink, width = 1): this {
    this.#context.strokeStyle = ink;
    this.#context.lineWidth = width;
    this.#context.stroke(new Path2D(path));
    return this;
  }

  /** A filled path, lit from the top left, with a dark edge. */
  shape(path: string, color: string): this {
    return this.line(path, EDGE, 1.8).fill(path, this.lit(color));
  }

  /** A thick line with a dark edge. */
  rod(path: string, color: string, width = 2.4): this {
    return this.line(path, EDGE, width + 1.8).line(path, color, width);
  }

  /** Takes a path out of all that has been painted, wholly or by some part. */
  cut(path: string, part = 1): this {
    this.#context.globalCompositeOperation = 'destination-out';
    this.fill(path, `rgb(0 0 0 / ${part})`);
    this.#context.globalCompositeOperation = 'source-over';
    return this;
  }

  /** A gradient from one point to another. */
  ramp(x0: number, y0: number, x1: number, y1: number, ...colors: string[]): Ink {
    return spread(this.#context.createLinearGradient(x0, y0, x1, y1), colors);
  }

  lit(color: string): Ink {
    return this.ramp(-12, -14, 12, 14, shade(color, 0.28), color, shade(color, -0.25));
  }

  /** A disc whose colours run from its middle to its rim. */
  glow(x: number, y: number, radius: number, ...colors: string[]): this {
    const ink = this.#context.createRadialGradient(x, y, 0, x, y, radius);
    return this.fill(disc(x, y, radius), spread(ink, colors));
  }

  /** A polished sphere. */
  ball(x: number, y: number, radius: number, color: string, rim = EDGE): this {
    const [spotX, spotY] = [x - radius * 0.35, y - radius * 0.4];
    const ink = this.#context.createRadialGradient(spotX, spotY, 0, x, y, radius);
    const outline = disc(x, y, radius);
    return this.line(outline, rim, 1.3)
      .fill(outline, spread(ink, [shade(color, 0.5), color, shade(color, -0.35)]))
      .glow(spotX, spotY, radius * 0.36, '#ffffff', '#ffffff70', '#ffffff00');
  }

  /** A light that is on or off. */
  lamp(x: number, y: number, radius: number, isOn: boolean, color = GO): this {
    if (isOn) this.glow(x, y, radius * 2.1, color, `${color}00`);
    return this.ball(x, y, radius, isOn ? color : shade(STOP, -0.4));
  }

  /** Paints turned clockwise by some degrees. */
  turned(degrees: number, paint: () => void): this {
    return this.#within(() => this.#context.rotate((degrees * Math.PI) / 180), paint);
  }

  /** Turns what is painted pointing east, to point in a direction. */
  facing(direction: number, paint: () => void): this {
    return this.turned((EAST - direction) * 90, paint);
  }

  /** Paints several times, evenly round the middle. */
  around(times: number, paint: (index: number) => void): this {
    for (let index = 0; index < times; index++) {
      this.turned((360 * index) / times, () => paint(index));
    }
    return this;
  }

  at(x: number, y: number, scale: number, paint: () => void): this {
    return this.#within(() => this.#context.transform(scale, 0, 0, scale, x, y), paint);
  }

  inside(path: string, paint: () => void): this {
    return this.#within(() => this.#context.clip(new Path2D(path)), paint);
  }

  #within(change: () => void, paint: () => void): this {
    this.#context.save();
    change();
    paint();
    this.#context.restore();
    return this;
  }
}

function spread(gradient: CanvasGradient, colors: readonly string[]): CanvasGradient {
  colors.forEach((color, index) => gradient.addColorStop(index / (colors.length - 1), color));
  return gradient;
}

/** The path of a circle, or of an ellipse. */
export function disc(x: number, y: number, across: number, down = across): string {
  const half = `a${across} ${down} 0 1 0`;
  return `M${x - across} ${y}${half} ${2 * across} 0${half} ${-2 * across} 0z`;
}

/** The path of a rectangle, with rounded corners if a radius is given. */
export function box(x: number, y: number, width: number, height: number, round = 0): string {
  const [across, down] = [width - 2 * round, height - 2 * round];
  const corner = (dx: number, dy: number): string =>
    `a${round} ${round} 0 0 1 ${dx * round} ${dy * round}`;
  return `M${x + round} ${y}h${across}${corner(1, 1)}v${down}${corner(-1, 1)}h${-across}${corner(-1, -1)}v${-down}${corner(1, -1)}z`;
}

/** The path of a square about the middle. */
export function square(reach: number, round = 0): string {
  return box(-reach, -reach, 2 * reach, 2 * reach, round);
}

/** The path of a star. With equal radii it is a polygon of twice as many corners. */
export function star(points: number, outer: number, inner: number): string {
  const corners = Array.from({ length: 2 * points }, (_, index) => {
    const [angle, radius] = [(index * Math.PI) / points, index % 2 ? inner : outer];
    return `${radius * Math.sin(angle)} ${-radius * Math.cos(angle)}`;
  });
  return `M${corners.join('L')}z`;
}

/** The whole tile. */
export const TILE = square(16);
