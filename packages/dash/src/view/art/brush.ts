// What the families of art share: shapes, gradients and motions.
import type { Animation, ImageDescription, ImagePart, PaintFunction } from 'tickwork/render';

export type Context = CanvasRenderingContext2D;
export type Vertex = readonly [x: number, y: number];

/** Makes an image from the words that follow the family's name in an image's name. */
export type Family = (...words: string[]) => ImageDescription;

export const TURN = 2 * Math.PI;
export const INK = '#0c0b1d';

export function white(opacity: number): string {
  return `rgb(255 255 255 / ${opacity})`;
}

export function black(opacity: number): string {
  return `rgb(0 0 0 / ${opacity})`;
}

export function polygon(vertices: readonly Vertex[]): Path2D {
  return new Path2D(`M${vertices.join('L')}z`);
}

export function ellipse(radiusX: number, radiusY = radiusX, x = 0, y = 0): Path2D {
  const path = new Path2D();
  path.ellipse(x, y, radiusX, radiusY, 0, 0, TURN);
  return path;
}

/** As SVG path data, to join to other outlines. */
export function circle(radius: number, x = 0, y = 0): string {
  const arc = `a${radius} ${radius} 0 1 0`;
  return `M${x - radius} ${y}${arc} ${radius * 2} 0${arc} ${-radius * 2} 0z`;
}

/** A shape with `count` equal sectors. A sector's points are [fraction of it, fraction of radius]. */
export function rosette(radius: number, count: number, sector: readonly Vertex[]): Path2D {
  const sectors = Array.from({ length: count }, (_, index) =>
    sector.map(([along, out]): Vertex => {
      const angle = ((index + along) / count) * TURN;
      return [Math.sin(angle) * out * radius, Math.cos(angle) * out * radius];
    }),
  );
  return polygon(sectors.flat());
}

/** One outline inside another makes a hole. */
export function fill(context: Context, path: Path2D, style: Context['fillStyle'] = '#fff'): void {
  context.fillStyle = style;
  context.fill(path, 'evenodd');
}

export function stroke(
  context: Context,
  path: Path2D,
  width: number,
  style: Context['strokeStyle'] = '#fff',
): void {
  context.lineWidth = width;
  context.lineJoin = 'round';
  context.strokeStyle = style;
  context.stroke(path);
}

/** A line along the inside of a shape's edge, so that the shape keeps its size. */
export function rim(context: Context, path: Path2D, width: number, style = '#fff'): void {
  context.save();
  context.clip(path);
  stroke(context, path, width * 2, style);
  context.restore();
}

export function withStops(gradient: CanvasGradient, colors: readonly string[]): CanvasGradient {
  colors.forEach((color, index) => gradient.addColorStop(index / (colors.length - 1), color));
  return gradient;
}

/** A gradient from the bottom of an image to its top. */
export function upward(context: Context, height: number, ...colors: string[]): CanvasGradient {
  return withStops(context.createLinearGradient(0, -height / 2, 0, height / 2), colors);
}

/** Light round a shape, under everything solid in its layer. */
export function halo(shape: () => Path2D, reach: number, style: string): ImagePart {
  const paint: PaintFunction = (context, pixelsPerUnit) => {
    context.shadowColor = style;
    context.shadowBlur = reach * 0.8 * pixelsPerUnit;
    context.fill(shape());
    context.shadowColor = 'transparent';
    context.globalCompositeOperation = 'destination-out';
    context.fill(shape());
  };
  return { paint, additive: true, glow: true, margin: reach, resolution: 0.5 };
}

/** Neighbours turn opposite ways, and start apart. A paced one turns once a second. */
export function spinning(degreesPerSecond: number): Animation {
  return ({ id, seconds, paced, pose }) => {
    const own = id * 47 + seconds * degreesPerSecond * (id % 2 === 0 ? 1 : -1);
    pose.orient(paced ? seconds * 360 : own, 1, 1);
  };
}

const BEATS_PER_SECOND = 2;

/** Swells on each beat, and sinks to `smallest` before the next. */
export function pulsing(smallest: number): Animation {
  return ({ seconds, pose }) => {
    const calm = 1 - ((seconds * BEATS_PER_SECOND) % 1);
    pose.a = pose.d = smallest + (1 - smallest) * calm ** 2;
  };
}
