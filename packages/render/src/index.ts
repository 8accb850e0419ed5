export { beginFrame, beginOverlay, drawSprites, endFrame, render } from './plugin.ts';

export { createRenderer } from './create-renderer.ts';
export { Renderer } from './renderer.ts';
export type { Blend, FrameStats, RendererOptions } from './renderer.ts';

export { addArt, artOf } from './art.ts';
export type { Animation, Art, ImageDescription, ImagePart, Moment, PaintFunction } from './art.ts';

export { color } from './color.ts';
export type { Color } from './color.ts';
export type { Pen } from './pen.ts';
export type { TextStyle } from './text/typesetter.ts';
export type { Affine } from './view.ts';
