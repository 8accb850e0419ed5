import type { Box, Point } from 'tickwork/scene';
import type { Color } from './color.ts';
import type { TextStyle } from './text/typesetter.ts';
import type { Affine } from './view.ts';

/** Draws in one space, with y up. What is drawn later lies on top. Colours default to white. */
export interface Pen {
  /** The smallest upright box round what can be seen. */
  readonly box: Readonly<Box>;
  /** The canvas's own pixels in one unit. A hairline is `1 / pixelsPerUnit` thick. */
  readonly pixelsPerUnit: number;

  /** All of an image's parts in their listed order, whatever their layers. */
  image(name: string, pose: Affine, base?: Color, detail?: Color): void;
  /** An image stretched over a rectangle. */
  imageIn(
    name: string,
    left: number,
    bottom: number,
    width: number,
    height: number,
    base?: Color,
    detail?: Color,
  ): void;
  /** With `topColor`, it is a gradient from bottom to top. */
  rect(
    left: number,
    bottom: number,
    width: number,
    height: number,
    color?: Color,
    topColor?: Color,
  ): void;
  /** Four corners in order round the edge, with one colour or one each. Repeat one for a triangle. */
  quad(
    x0: number,
    y0: number,
    x1: number,
    y1: number,
    x2: number,
    y2: number,
    x3: number,
    y3: number,
    color0?: Color,
    color1?: Color,
    color2?: Color,
    color3?: Color,
  ): void;
  line(
    x0: number,
    y0: number,
    x1: number,
    y1: number,
    thickness: number,
    color?: Color,
    endColor?: Color,
  ): void;
  text(text: string, x: number, y: number, style?: TextStyle): void;
  /** Text that is turned, scaled or flipped. */
  textAt(text: string, pose: Affine, style?: TextStyle): void;
  /** The width of the text's longest line. */
  measure(text: string, style?: TextStyle): number;

  /** From CSS pixels right and down from the canvas's corner, such as an event's `offsetX`. */
  fromCanvas(left: number, top: number, result?: { x: number; y: number }): Point;
  /** The reverse of `fromCanvas`. */
  toCanvas(x: number, y: number, result?: { x: number; y: number }): Point;
}
