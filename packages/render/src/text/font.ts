import type { Easel } from '../atlas/easel.ts';
import { Picture } from '../atlas/picture.ts';

/** Lengths here are in lines: a line of text is 1 high. */
const EM = 0.8;
const OUTLINE = 0.07;
const BLEED = 0.04;
/** Text is measured and painted at this size and scaled, since browsers round small fonts. */
const FONT_PIXELS = 100;
const LINES_PER_PIXEL = EM / FONT_PIXELS;

const COARSEST_LEVEL = 4;
const FINEST_LEVEL = 8;
const MOST_LAYOUTS = 4096;
const MOST_GLYPHS = 8192;

/** Scripts whose letters join up, change places or run right to left. Only the browser can set them. */
const NEEDS_SHAPING = /[\p{sc=Arabic}\p{sc=Hebrew}\u0700-\u109f\u1780-\u18af]/u;

/** A character, or a whole line that needs shaping. */
export class Glyph {
  readonly advance: number;
  readonly blank: boolean;
  /** From the start of its baseline to the middle of its ink. */
  readonly centerX: number;
  readonly centerY: number;
  readonly halfWidth: number;
  readonly halfHeight: number;
  readonly #text: string;
  readonly #font: string;
  readonly #fills: Picture[] = [];
  readonly #outlines: Picture[] = [];

  constructor(text: string, font: string, metrics: TextMetrics) {
    const { actualBoundingBoxLeft: left, actualBoundingBoxRight: right } = metrics;
    const { actualBoundingBoxAscent: ascent, actualBoundingBoxDescent: descent } = metrics;
    this.#text = text;
    this.#font = font;
    this.advance = metrics.width * LINES_PER_PIXEL;
    this.blank = left + right <= 0 || ascent + descent <= 0;
    this.centerX = ((right - left) / 2) * LINES_PER_PIXEL;
    this.centerY = ((ascent - descent) / 2) * LINES_PER_PIXEL;
    this.halfWidth = ((right + left) / 2) * LINES_PER_PIXEL + OUTLINE + BLEED;
    this.halfHeight = ((ascent + descent) / 2) * LINES_PER_PIXEL + OUTLINE + BLEED;
  }

  /** A picture with at least as many pixels as a line has on the screen, up to a limit. */
  picture(linePixels: number, outline: boolean): Picture {
    const wanted = Math.ceil(Math.log2(linePixels));
    const level = wanted > COARSEST_LEVEL ? Math.min(wanted, FINEST_LEVEL) : COARSEST_LEVEL;
    const pictures = outline ? this.#outlines : this.#fills;
    return (pictures[level] ??= this.#createPicture(1 << level, outline));
  }

  #createPicture(pixels: number, outline: boolean): Picture {
    const paint = (context: CanvasRenderingContext2D): void => {
      context.translate(-this.centerX, -this.centerY);
      context.scale(LINES_PER_PIXEL, -LINES_PER_PIXEL);
      context.font = this.#font;
      context.textAlign = 'left';
      context.lineJoin = 'round';
      context.lineWidth = (2 * OUTLINE) / LINES_PER_PIXEL;
      if (outline) context.strokeText(this.#text, 0, 0);
      else context.fillText(this.#text, 0, 0);
    };
    return new Picture(paint, this.halfWidth, this.halfHeight, pixels, true);
  }
}

export interface Line {
  readonly width: number;
  /** How many spaces there are between its characters. */
  readonly gaps: number;
  readonly glyphs: readonly { readonly glyph: Glyph; readonly x: number; readonly index: number }[];
}

export interface Layout {
  readonly lines: readonly Line[];
}

/** Sets text in one font. It remembers recent texts, so drawing one again costs only its quads. */
export class Font {
  /** How far below the middle of a line its baseline is, so that capitals are centred. */
  readonly baseline: number;
  readonly #css: string;
  readonly #easel: Pick<Easel, 'measure'>;
  readonly #segmenter = new Intl.Segmenter();
  readonly #glyphs = new Map<string, Glyph>();
  readonly #layouts = new Map<string, Layout>();

  constructor(family: string, bold: boolean, easel: Pick<Easel, 'measure'>) {
    this.#css = `${bold ? 'bold ' : ''}${FONT_PIXELS}px ${family}`;
    this.#easel = easel;
    this.baseline = this.#glyph('H').centerY;
  }

  layout(text: string): Layout {
    let layout = this.#layouts.get(text);
    if (!layout) {
      if (this.#layouts.size >= MOST_LAYOUTS) this.#layouts.clear();
      const lines = text.split(/\r?\n/).map((line) => this.#setLine(line));
      layout = { lines };
      this.#layouts.set(text, layout);
    }
    return layout;
  }

  #setLine(text: string): Line {
    const pieces = NEEDS_SHAPING.test(text)
      ? [text]
      : Array.from(this.#segmenter.segment(text), ({ segment }) => segment);
    const glyphs = [];
    let width = 0;
    for (const [index, piece] of pieces.entries()) {
      const glyph = this.#glyph(piece);
      if (!glyph.blank) glyphs.push({ glyph, x: width, index });
      // Measuring it together with the next one takes in their kerning.
      const next = pieces[index + 1] ?? '';
      width += this.#glyph(piece + next).advance - this.#glyph(next).advance;
    }
    return { width, gaps: Math.max(0, pieces.length - 1), glyphs };
  }

  #glyph(text: string): Glyph {
    let glyph = this.#glyphs.get(text);
    if (!glyph) {
      if (this.#glyphs.size >= MOST_GLYPHS) this.#glyphs.clear();
      glyph = new Glyph(text, this.#css, this.#easel.measure(text, this.#css));
      this.#glyphs.set(text, glyph);
    }
    return glyph;
  }
}
