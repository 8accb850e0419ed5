import type { Area } from 'tickwork/level';
import type { Point } from 'tickwork/scene';
import type { Viewport } from '../model/viewport.ts';

/** How a shape is drawn. Colours are CSS, and lengths are CSS pixels at any zoom. */
export interface Stroke {
  readonly color?: string;
  readonly fill?: string;
  readonly width?: number;
  readonly dash?: readonly number[];
}

/** The colours of marks on the canvas. */
export const ink = {
  accent: '#5b9dff',
  good: '#5cf2a5',
  warning: '#ffc83c',
  danger: '#ff6b81',
  plain: '#ffffff',
} as const;

const ARROW_HEAD = 8;

/** Draws marks over the canvas. Places are in level coordinates. */
export class Sketch {
  /** For what the methods cannot do. Its unit is a CSS pixel: see `viewport.toScreen`. */
  readonly context: CanvasRenderingContext2D;
  readonly viewport: Viewport;

  constructor(context: CanvasRenderingContext2D, viewport: Viewport) {
    this.context = context;
    this.viewport = viewport;
  }

  line(from: Point, to: Point, stroke?: Stroke): void {
    this.path([from, to], stroke);
  }

  arrow(from: Point, to: Point, stroke: Stroke = {}): void {
    this.line(from, to, stroke);
    const [start, end] = [this.viewport.toScreen(from), this.viewport.toScreen(to)];
    const angle = Math.atan2(start.y - end.y, start.x - end.x);
    this.context.beginPath();
    for (const side of [-0.45, 0.45]) {
      this.context.moveTo(end.x, end.y);
      this.context.lineTo(
        end.x + Math.cos(angle + side) * ARROW_HEAD,
        end.y + Math.sin(angle + side) * ARROW_HEAD,
      );
    }
    this.finish({ ...stroke, dash: [] });
  }

  path(points: Iterable<Point>, stroke?: Stroke, closed = false): void {
    this.context.beginPath();
    for (const point of points) {
      const { x, y } = this.viewport.toScreen(point);
      this.context.lineTo(x, y);
    }
    if (closed) this.context.closePath();
    this.finish(stroke);
  }

  rect({ x, y, width, height }: Area, stroke?: Stroke): void {
    const [right, top] = [x + width, y + height];
    this.path(
      [
        { x, y },
        { x: right, y },
        { x: right, y: top },
        { x, y: top },
      ],
      stroke,
      true,
    );
  }

  /** A line from the top of the canvas to the bottom. */
  vertical(x: number, stroke?: Stroke): void {
    const { y, height } = this.viewport.area;
    this.line({ x, y }, { x, y: y + height }, stroke);
  }

  /** A line from one side of the canvas to the other. */
  horizontal(y: number, stroke?: Stroke): void {
    const { x, width } = this.viewport.area;
    this.line({ x, y }, { x: x + width, y }, stroke);
  }

  /** Its radius is in level units. */
  circle(center: Point, radius: number, stroke?: Stroke): void {
    this.dot(center, radius * this.viewport.scale, stroke);
  }

  /** Its radius is in pixels. */
  dot(center: Point, radius: number, stroke?: Stroke): void {
    const { x, y } = this.viewport.toScreen(center);
    this.context.beginPath();
    this.context.arc(x, y, Math.abs(radius), 0, Math.PI * 2);
    this.finish(stroke);
  }

  /** A small label on a dark plate, centred so many pixels above a place. */
  text(text: string, at: Point, color: string = ink.plain, above = 0): void {
    const { context } = this;
    const { x, y } = this.viewport.toScreen(at);
    context.font = '600 11px system-ui, sans-serif';
    context.textAlign = 'center';
    context.textBaseline = 'middle';
    const width = context.measureText(text).width + 10;
    context.beginPath();
    context.roundRect(x - width / 2, y - above - 9, width, 18, 4);
    this.finish({ fill: '#14161cdd' });
    context.fillStyle = color;
    context.fillText(text, x, y - above);
  }

  /** Fills and strokes the context's path. With a `fill` and no `color`, it has no edge. */
  finish({ color, fill, width = 1.5, dash = [] }: Stroke = {}): void {
    const { context } = this;
    if (fill) {
      context.fillStyle = fill;
      context.fill();
      if (!color) return;
    }
    context.strokeStyle = color ?? ink.accent;
    context.lineWidth = width;
    context.setLineDash(dash);
    context.stroke();
  }
}
