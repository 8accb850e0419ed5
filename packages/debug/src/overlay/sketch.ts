import type { HitboxPen, HitboxRole } from 'tickwork/level';
import type { Pen } from 'tickwork/render';
import type { Box, Point } from 'tickwork/scene';
import { colors } from '../colors.ts';

const ROLE_COLORS: Record<HitboxRole, string> = {
  player: colors.gold,
  solid: colors.sky,
  hazard: colors.alarm,
  sensor: colors.mint,
};

const ARROW_HEAD = 7;

/** Draws thin lines and small labels at places in the world. Sizes are in CSS pixels. */
export class Sketch implements HitboxPen {
  readonly #context: CanvasRenderingContext2D;
  readonly #pen: Pen;
  readonly #point = { x: 0, y: 0 };

  constructor(context: CanvasRenderingContext2D, pen: Pen) {
    this.#context = context;
    this.#pen = pen;
  }

  get view(): Readonly<Box> {
    return this.#pen.box;
  }

  /** Darkens the game, so that thin lines show on the brightest level. */
  dim(): void {
    const context = this.#context;
    context.fillStyle = `${colors.back}80`;
    context.fillRect(0, 0, context.canvas.clientWidth, context.canvas.clientHeight);
  }

  box(role: HitboxRole, { left, bottom, right, top }: Parameters<HitboxPen['box']>[1]): void {
    this.polygon(role, [
      { x: left, y: bottom },
      { x: right, y: bottom },
      { x: right, y: top },
      { x: left, y: top },
    ]);
  }

  circle(role: HitboxRole, x: number, y: number, radius: number): void {
    const centre = this.#pen.toCanvas(x, y);
    const rim = this.#pen.toCanvas(x, y + radius);
    this.#context.beginPath();
    this.#context.arc(centre.x, centre.y, Math.hypot(rim.x - centre.x, rim.y - centre.y), 0, 7);
    this.#shade(ROLE_COLORS[role]);
  }

  polygon(role: HitboxRole, corners: readonly Point[]): void {
    this.#trace(corners).closePath();
    this.#shade(ROLE_COLORS[role]);
  }

  /** With a dark edge, so that it shows on any background. */
  path(points: readonly Point[], color: string, dashes: number[] = []): void {
    const context = this.#trace(points);
    context.setLineDash(dashes);
    this.#stroke(`${colors.back}99`, 5);
    this.#stroke(color, 2.5);
    context.setLineDash([]);
  }

  arrow(from: Point, to: Point, color: string, width: number): void {
    const context = this.#trace([from, to]);
    const [tail, tip] = [from, to].map(({ x, y }) => this.#pen.toCanvas(x, y));
    const angle = Math.atan2(tail.y - tip.y, tail.x - tip.x);
    for (const barb of [angle - 0.45, angle + 0.45]) {
      context.moveTo(tip.x, tip.y);
      context.lineTo(tip.x + Math.cos(barb) * ARROW_HEAD, tip.y + Math.sin(barb) * ARROW_HEAD);
    }
    this.#stroke(color, width);
  }

  label(text: string, at: Point, color: string, raise = 0): void {
    const context = this.#context;
    const { x, y } = this.#pen.toCanvas(at.x, at.y);
    const width = context.measureText(text).width + 10;
    context.beginPath();
    context.roundRect(x - width / 2, y - raise - 9, width, 18, 4);
    context.fillStyle = `${colors.back}e6`;
    context.fill();
    this.#stroke(color, 1);
    context.fillStyle = color;
    context.fillText(text, x, y - raise + 0.5);
  }

  #trace(points: readonly Point[]): CanvasRenderingContext2D {
    const context = this.#context;
    context.beginPath();
    for (const point of points) {
      const { x, y } = this.#pen.toCanvas(point.x, point.y, this.#point);
      context.lineTo(x, y);
    }
    return context;
  }

  #shade(color: string): void {
    this.#context.fillStyle = `${color}26`;
    this.#context.fill();
    this.#stroke(color, 1.5);
  }

  #stroke(color: string, width: number): void {
    this.#context.strokeStyle = color;
    this.#context.lineWidth = width;
    this.#context.stroke();
  }
}
