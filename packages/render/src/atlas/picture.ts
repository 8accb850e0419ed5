type Painting = (context: CanvasRenderingContext2D, pixelsPerUnit: number) => void;

/** A rectangle that can be painted, and where the atlas holds it at present. */
export class Picture {
  readonly paint: Painting;
  readonly halfWidth: number;
  readonly halfHeight: number;
  /** Multiplies the atlas's density or, if `absolute`, is itself the pixels per unit. */
  readonly resolution: number;
  readonly absolute: boolean;
  /** The texels below count only while this is the atlas's edition. */
  edition = -1;
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;

  constructor(
    paint: Painting,
    halfWidth: number,
    halfHeight: number,
    resolution: number,
    absolute = false,
  ) {
    this.paint = paint;
    this.halfWidth = halfWidth;
    this.halfHeight = halfHeight;
    this.resolution = resolution;
    this.absolute = absolute;
  }
}
