import type { Renderer as PixiRenderer } from '@pixi/core';
import { service } from 'tickwork';
import type { World } from 'tickwork';
import type { Pen } from './pen.ts';
import type { CameraValues } from './view.ts';

/** How a renderer is set up. */
export interface RendererOptions {
  /** Smooths the edges of quads. The default is true. */
  readonly antialias?: boolean;
  /** What each frame starts as, as `0xrrggbb`. The default is black. */
  readonly clearColor?: number;
  /** A CSS font family list. The default is the system's own. */
  readonly font?: string;
  /** Denser screens are drawn at this many pixels per CSS pixel. The default is 3. */
  readonly maxPixelRatio?: number;
  /** Leaves out the screen effects that flash, shake or swim. The default is false. */
  readonly reducedMotion?: boolean;
}

/** What the last finished frame took. */
export interface FrameStats {
  readonly quads: number;
  readonly drawCalls: number;
  /** The length of a side of the atlas, in pixels. */
  readonly atlasSize: number;
}

/** `invert` turns what is behind into its negative, as far as the colour drawn is bright. */
export type Blend = 'normal' | 'multiply' | 'invert';

/** Draws worlds on a canvas, one after another. */
export interface Renderer {
  readonly canvas: HTMLCanvasElement;
  /** Draws in the world, through the camera. */
  readonly world: Pen;
  /** Draws on the screen: the origin is its centre, and a unit is a world unit at zoom 1. */
  readonly screen: Pen;
  /** The camera of this frame, between the last two ticks. */
  readonly camera: Readonly<CameraValues>;
  readonly stats: FrameStats;
  /** The names that the world last drawn has asked for and its art lacks. */
  readonly missingImages: ReadonlySet<string>;
  /** While the context is lost, frames run but show nothing. It recovers by itself. */
  readonly lost: boolean;
  /** Takes effect when the next frame begins. */
  clearColor: number;
  /** Leaves out the screen effects that flash, shake or swim, from the next frame on. */
  reducedMotion: boolean;

  /** Changes the camera for the rest of this frame, as a shake does. The world is not changed. */
  look(camera: Partial<CameraValues>): void;
  /**
   * In this frame, calls `draw` after the sprites below `layer` and before the others. Call it
   * from a system that runs before `drawSprites`.
   */
  atLayer(layer: number, draw: () => void): void;

  /** How what is drawn from now on meets what is behind it. Each change costs a draw call. */
  blend(mode: Blend): void;

  /**
   * Lends out Pixi's renderer, to draw over what is there with geometry and shaders of your own.
   * The canvas's depth buffer starts empty. While the context is lost, `draw` is not called.
   */
  withGpu(draw: (pixi: PixiRenderer) => void): void;

  /** In world units, for the world last drawn. An unknown image is 0 by 0. */
  sizeOf(image: string): { readonly width: number; readonly height: number };

  /** The four steps of a frame. The `render` plugin takes them for you. */
  beginFrame(world: World, alpha?: number): void;
  drawSprites(): void;
  beginOverlay(): void;
  endFrame(): void;

  /** Frees what it holds on the GPU. The canvas can then be given to a new renderer. */
  dispose(): void;
}

/** The renderer that draws a world. Supply it with `world.provide(Renderer, renderer)`. */
export const Renderer = service<Renderer>('Renderer');
