import { UsageError } from 'tickwork';
import { describeImage } from './art.ts';
import type { Animation, Art, ImageDescription, ImagePart } from './art.ts';
import { Picture } from './atlas/picture.ts';

/** A part's index is held in a byte, whose last values are reserved. */
export const MOST_PARTS = 250;
const MOST_FRAMES = 256;

export interface Part {
  readonly picture: Picture;
  readonly color: 'base' | 'detail' | 'fixed';
  readonly additive: boolean;
  readonly glow: boolean;
  /** Empty unless it has several. */
  readonly frames: readonly Part[];
  readonly layerOffset: number;
  readonly animate: Animation | undefined;
}

/** An image that is ready to draw. Its reach includes its parts' margins. */
export interface Image {
  readonly width: number;
  readonly height: number;
  readonly reachX: number;
  readonly reachY: number;
  readonly parts: readonly Part[];
}

/** What an empty or unknown name stands for. */
export const NO_IMAGE: Image = { width: 0, height: 0, reachX: 0, reachY: 0, parts: [] };

function createPart(name: string, width: number, height: number, part: ImagePart): Part {
  const { paint, color = 'base', additive = false, layerOffset = 0 } = part;
  const { margin = 0, resolution = 1, glow = false, frames = 1 } = part;
  if (typeof paint !== 'function') {
    throw new UsageError(`Image "${name}" has nothing to paint with. Give it a paint function.`);
  }
  if (!(margin >= 0 && margin < Infinity && resolution > 0)) {
    throw new UsageError(
      `Image "${name}" needs a margin from zero up and a resolution above zero.`,
    );
  }
  if (!(Number.isInteger(frames) && frames >= 1 && frames <= MOST_FRAMES)) {
    throw new UsageError(`Image "${name}" has ${frames} frames. Give it from 1 to ${MOST_FRAMES}.`);
  }
  const all = Array.from({ length: frames }, (_, index): Part => {
    const picture = new Picture(
      (context, pixelsPerUnit) => paint(context, pixelsPerUnit, index / frames),
      width / 2 + margin,
      height / 2 + margin,
      resolution,
    );
    return { picture, color, additive, glow, layerOffset, frames: [], animate: part.animate };
  });
  return frames === 1 ? all[0] : { ...all[0], frames: all };
}

function createImage(name: string, description: ImageDescription): Image {
  const { width, height } = description;
  if (!(width > 0 && height > 0 && width * height < Infinity)) {
    throw new UsageError(`Image "${name}" is ${width} by ${height}. Give it a size above zero.`);
  }
  const described = 'parts' in description ? description.parts : [description];
  if (described.length > MOST_PARTS) {
    throw new UsageError(`Image "${name}" has over ${MOST_PARTS} parts. Paint some together.`);
  }
  const parts = described.map((part) => createPart(name, width, height, part));
  const reachX = Math.max(0, ...parts.map(({ picture }) => picture.halfWidth));
  const reachY = Math.max(0, ...parts.map(({ picture }) => picture.halfHeight));
  return { width, height, reachX, reachY, parts };
}

/** The images made from each art so far. Worlds with the same art share them, and their pixels. */
export type ImageCache = WeakMap<Art, Map<string, Image>>;

/** Finds the images of one world by name. */
export class Images {
  readonly sources: readonly Art[];
  readonly missing = new Set<string>();
  readonly #cache: ImageCache;
  readonly #byName = new Map([['', NO_IMAGE]]);

  constructor(sources: readonly Art[], cache: ImageCache) {
    this.sources = sources;
    this.#cache = cache;
  }

  get(name: string): Image {
    let image = this.#byName.get(name);
    if (!image) {
      image = this.#find(name);
      this.#byName.set(name, image);
    }
    return image;
  }

  #find(name: string): Image {
    for (const art of this.sources) {
      const made = this.#cache.get(art) ?? new Map<string, Image>();
      this.#cache.set(art, made);
      let image = made.get(name);
      if (!image) {
        const description = describeImage(art, name);
        image = description ? createImage(name, description) : NO_IMAGE;
        made.set(name, image);
      }
      if (image !== NO_IMAGE) return image;
    }
    this.missing.add(name);
    return NO_IMAGE;
  }
}
