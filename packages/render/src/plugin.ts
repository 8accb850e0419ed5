import { plugin, system } from 'tickwork';
import { scene } from 'tickwork/scene';
import { drawParticles } from './particles.ts';
import { Renderer } from './renderer.ts';
import { drawBackdrops } from './scenery/backdrops.ts';
import { drawGradients } from './scenery/gradients.ts';

/** Fits and clears the canvas, places the camera and refreshes the palette. */
export const beginFrame = system('beginFrame', {
  stage: 'clear',
  run: ({ world, alpha }) => world.service(Renderer).beginFrame(world, alpha),
});

/** Draws every entity that has a `Transform` and a `Sprite`, with its `Label` if it has one. */
export const drawSprites = system('drawSprites', {
  stage: 'draw',
  run: ({ world }) => world.service(Renderer).drawSprites(),
});

/** Ends the screen effects whose range stops short of the overlay. */
export const beginOverlay = system('beginOverlay', {
  stage: 'overlay',
  run: ({ world }) => world.service(Renderer).beginOverlay(),
});

/** Sends the frame's quads to the GPU. */
export const endFrame = system('endFrame', {
  stage: 'present',
  run: ({ world }) => world.service(Renderer).endFrame(),
});

/** Draws a world with its `Renderer`. List it in the `requires` of any plugin that draws. */
export const render = plugin('render', {
  requires: [scene],
  systems: [
    beginFrame,
    drawBackdrops,
    drawGradients,
    drawParticles,
    drawSprites,
    beginOverlay,
    endFrame,
  ],
});
