import { Pose } from 'tickwork/scene';
import type { Atlas } from '../atlas/atlas.ts';
import type { Easel } from '../atlas/easel.ts';
import type { Batch } from '../batch.ts';
import type { Color } from '../color.ts';
import { compose, isOnScreen } from '../view.ts';
import type { Affine } from '../view.ts';
import { Font } from './font.ts';

/** How text looks. Its lines are centred vertically on its position. */
export interface TextStyle {
  /** The height of a line. The default is 24. */
  readonly size?: number;
  /** Which part of each line is at the position. The default is `center`. */
  readonly align?: 'center' | 'left' | 'right';
  /** Added between letters. */
  readonly spacing?: number;
  readonly color?: Color;
  /** The colour of an edge round the letters. It fades with them. */
  readonly outline?: Color;
  /** A CSS font family list. The default is the renderer's. */
  readonly font?: string;
  /** The default is true. */
  readonly bold?: boolean;
}

export const DEFAULT_TEXT_SIZE = 24;

const SHARE_LEFT_OF_ANCHOR = { left: 0, center: 0.5, right: 1 };

/** Turns text into quads. */
export class Typesetter {
  readonly #batch: Batch;
  readonly #atlas: Atlas;
  readonly #easel: Easel;
  readonly #family: string;
  readonly #boldFonts = new Map<string, Font>();
  readonly #plainFonts = new Map<string, Font>();
  readonly #local = new Pose();
  readonly #place = new Pose();

  constructor(batch: Batch, atlas: Atlas, easel: Easel, family: string) {
    this.#batch = batch;
    this.#atlas = atlas;
    this.#easel = easel;
    this.#family = family;
  }

  fontOf({ font: family = this.#family, bold = true }: TextStyle): Font {
    const fonts = bold ? this.#boldFonts : this.#plainFonts;
    let font = fonts.get(family);
    if (!font) {
      font = new Font(family, bold, this.#easel);
      fonts.set(family, font);
    }
    return font;
  }

  /** Adds the letters or their outlines. `place` takes the text's own units to clip space. */
  add(
    text: string,
    style: TextStyle,
    place: Affine,
    pixelsPerUnit: number,
    ink: number,
    outline: boolean,
  ): void {
    const { size = DEFAULT_TEXT_SIZE, align = 'center', spacing = 0 } = style;
    const gap = spacing / (size || 1);
    const font = this.fontOf(style);
    const { lines } = font.layout(text);
    const local = this.#local;
    local.a = local.d = size;
    let baseline = (lines.length - 1) / 2 - font.baseline;
    for (const { width, gaps, glyphs } of lines) {
      const start = -(width + gaps * gap) * SHARE_LEFT_OF_ANCHOR[align];
      for (const { glyph, x, index } of glyphs) {
        local.x = (start + x + index * gap + glyph.centerX) * size;
        local.y = (baseline + glyph.centerY) * size;
        compose(place, local, this.#place);
        if (!isOnScreen(this.#place, glyph.halfWidth, glyph.halfHeight)) continue;
        const picture = glyph.picture(size * pixelsPerUnit, outline);
        if (picture.edition !== this.#atlas.edition) this.#atlas.add(picture);
        this.#batch.addPicture(picture, this.#place, ink);
      }
      baseline--;
    }
  }
}
