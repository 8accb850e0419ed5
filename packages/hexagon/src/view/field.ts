import { math, system } from 'tickwork';
import type { World } from 'tickwork';
import { Renderer } from 'tickwork/render';
import { Paint } from 'tickwork/scene';
import { darkened } from '../rules/color.ts';
import type { Rgba } from '../rules/color.ts';
import { capColor, mix } from '../rules/colors.ts';
import { CustomWall } from '../rules/custom-walls.ts';
import { Palette } from '../rules/state.ts';
import { Style } from '../rules/style.ts';
import { Wall } from '../rules/walls.ts';
import { rotationOf, tiltOf } from './camera.ts';
import { cornerPaints, dip, shiftHue } from './ink.ts';
import { Outlines } from './outlines.ts';
import { Taste } from './taste.ts';

/** How far down each copy lies, for each unit of tilt. */
const COPY_STEP = 5.04;

const MOST_COPIES = 100;
/** With very many walls there are fewer copies, further apart, so that a frame stays short. */
const MOST_COPIED_QUADS = 60_000;

const paint = new Paint();
const corners = cornerPaints();

function copyPaint(world: World, own: Rgba, copy: number): Paint {
  const { depthColor, depthDarken, depthAlphaDivisor, depthAlphaFalloff } = world.resource(Style);
  const color = darkened(depthColor.source === 'main' ? own : mix(world, depthColor), depthDarken);
  if (depthAlphaDivisor === 0) return dip(paint, color);
  const alpha = (color & 255) / depthAlphaDivisor - copy * depthAlphaFalloff;
  return dip(paint, color | 255, math.clamp(alpha / 255, 0, 1));
}

/** Draws the 3D look: darker copies of everything, each a little further down the screen. */
export const drawDepth = system('drawDepth', {
  stage: 'draw',
  run({ world, resource, alpha }) {
    if (world.service(Taste).flat) return;
    const pen = world.service(Renderer).world;
    const { walls, customWalls, border, player } = world.service(Outlines);
    const { depth, depthSpacing, depthPerspective } = resource(Style);
    const palette = resource(Palette);
    const copies = Math.min(Math.trunc(depth), MOST_COPIES);
    const stride = Math.ceil((copies * (walls.count + customWalls.count + 1)) / MOST_COPIED_QUADS);
    const down = (rotationOf(world, alpha) + 90) * math.DEGREE;
    const step = COPY_STEP * tiltOf(world) * depthSpacing * depthPerspective;
    const layers = [
      [walls, palette.wall],
      [customWalls, palette.wall],
      [border, palette.main],
      [player, palette.player],
    ] as const;
    for (const [shapes, color] of layers) {
      for (let copy = copies; copy > 0; copy -= stride) {
        const x = copy * step * Math.cos(down);
        const y = copy * step * Math.sin(down);
        shapes.draw(pen, copyPaint(world, color, copy - 1), x, y);
      }
    }
  },
});

/** Draws the plain walls. */
export const drawWalls = system('drawWalls', {
  stage: 'draw',
  query: [Wall],
  run({ world, entities, columns, resource }) {
    const pen = world.service(Renderer).world;
    const { walls } = world.service(Outlines);
    const { hueShift } = columns(Wall);
    const { wall } = resource(Palette);
    entities.forEach((id, index) => {
      const color = hueShift[id] === 0 ? wall : shiftHue(wall, hueShift[id]);
      walls.drawOne(pen, index, dip(paint, color));
    });
  },
});

/** Draws the custom walls, with higher handles on top. */
export const drawCustomWalls = system('drawCustomWalls', {
  stage: 'draw',
  query: [CustomWall],
  run({ world, entities, columns }) {
    const pen = world.service(Renderer).world;
    const { x0, y0, x1, y1, x2, y2, x3, y3, color0, color1, color2, color3 } = columns(CustomWall);
    for (const id of entities) {
      if (((color0[id] | color1[id] | color2[id] | color3[id]) & 255) === 0) continue;
      // prettier-ignore
      pen.quad(
        x0[id], y0[id], x1[id], y1[id], x2[id], y2[id], x3[id], y3[id],
        dip(corners[0], color0[id]), dip(corners[1], color1[id]),
        dip(corners[2], color2[id]), dip(corners[3], color3[id]),
      );
    }
  },
});

/** Draws the centre and its border. */
export const drawCentre = system('drawCentre', {
  stage: 'draw',
  run({ world, resource }) {
    const pen = world.service(Renderer).world;
    const { cap, border } = world.service(Outlines);
    cap.draw(pen, dip(paint, capColor(world, !world.service(Taste).calm)));
    border.draw(pen, dip(paint, resource(Palette).main));
  },
});
