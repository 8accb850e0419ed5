import { service } from 'tickwork';
import type { EntityId, World } from 'tickwork';
import type { Paint, Playing, Pose } from 'tickwork/scene';

/**
 * Paints in world units, with y up and the image's centre at the origin. Fill and stroke start
 * white. Blurs and shadows are measured in pixels, so multiply those by `pixelsPerUnit`. For a part
 * with `frames`, `phase` says which to paint, from 0 up to 1.
 */
export type PaintFunction = (
  context: CanvasRenderingContext2D,
  pixelsPerUnit: number,
  phase?: number,
) => void;

/** One part of one sprite, as it is about to be drawn. */
export interface Moment extends Readonly<Playing> {
  readonly id: EntityId;
  /** Where the sprite is, from -1 at the left of the screen to 1 at the right. */
  readonly screenX: number;
  /** The part's place within the sprite, at first unmoved. Keep what is painted within its size. */
  readonly pose: Pose;
  readonly paint: Paint;
}

/** Changes the pose or the paint of a moment, as a spinning saw does. The world is not changed. */
export type Animation = (moment: Moment) => void;

/** One quad of an image. */
export interface ImagePart {
  readonly paint: PaintFunction;
  /**
   * Which of the sprite's channels multiplies it: `base` by default. A `fixed` part keeps its
   * painted colours, and takes only opacity and blending from the base.
   */
  readonly color?: 'base' | 'detail' | 'fixed';
  /** Always adds its light to what is behind, and so lies under its layer's normal parts. */
  readonly additive?: boolean;
  /** A sprite with `noGlow` leaves it out. */
  readonly glow?: boolean;
  /** Added to the sprite's layer. */
  readonly layerOffset?: number;
  /** How far it reaches beyond the image on every side, as a glow does. */
  readonly margin?: number;
  /** Multiplies its pixels: below 1 for what is soft, above 1 for what is shown enlarged. */
  readonly resolution?: number;
  /** It is painted this many times, and a sprite shows each in turn. A pen draws the first. */
  readonly frames?: number;
  /** Called for each sprite in view, in every frame. A pen draws the part still. */
  readonly animate?: Animation;
}

/** An image's size in world units, and either its parts from back to front, or its only part. */
export type ImageDescription = { readonly width: number; readonly height: number } & (
  | { readonly parts: readonly ImagePart[] }
  | ImagePart
);

/** Images by name. A function is asked once for each name in use, and may answer undefined. */
export type Art =
  | Readonly<Record<string, ImageDescription>>
  | ((name: string) => ImageDescription | undefined);

/** All the art that a world was given. The list is replaced, never changed. */
export const WorldArt = service('WorldArt', () => ({ sources: [] as readonly Art[] }));

/** Gives a world images to draw, usually in a plugin's `refresh`. Later art hides earlier names. */
export function addArt(world: World, art: Art): void {
  const held = world.service(WorldArt);
  held.sources = [art, ...held.sources.filter((source) => source !== art)];
}

/** All the images that a world has been given so far, as one art. */
export function artOf(world: World): (name: string) => ImageDescription | undefined {
  const { sources } = world.service(WorldArt);
  return (name) => {
    for (const art of sources) {
      const description = describeImage(art, name);
      if (description) return description;
    }
    return undefined;
  };
}

/** Undefined if the art has no image of that name. */
export function describeImage(art: Art, name: string): ImageDescription | undefined {
  if (typeof art === 'function') return art(name);
  return Object.hasOwn(art, name) ? art[name] : undefined;
}
