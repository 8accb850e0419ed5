import type { LevelObject, ObjectLook, SmartBlocks } from 'tickwork/level';
import type { ImageDescription } from 'tickwork/render';
import { fill, polygon, stroke } from '../view/art/brush.ts';
import type { Context, Vertex } from '../view/art/brush.ts';
import { templates } from './templates.ts';

/** Each type's width, and whether it is a slope. */
const SHAPES = new Map([
  ['smartBlock', { width: 30, sloped: false }],
  ['smartSlope', { width: 30, sloped: true }],
  ['smartWideSlope', { width: 60, sloped: true }],
]);

const HEIGHT = 30;
const INSET = 1;

export const smartBlocks: SmartBlocks = {
  types: { square: 'smartBlock', slope: 'smartSlope', wideSlope: 'smartWideSlope' },
  templates,
};

/** Undefined for any other object. */
export function smartLook({ type, options }: LevelObject): ObjectLook | undefined {
  if (!SHAPES.has(type)) return undefined;
  return { image: options?.reference ? `${type} dashed` : type, layer: -6, marker: true };
}

/** The pictures of smart blocks. */
export function smartArt(name: string): ImageDescription | undefined {
  const [type, dashed] = name.split(' ');
  const shape = SHAPES.get(type);
  if (!shape) return undefined;
  const [x, y] = [shape.width / 2 - INSET, HEIGHT / 2 - INSET];
  const corners: Vertex[] = [
    [-x, -y],
    [x, -y],
    [x, y],
    [-x, y],
  ];
  const paint = (context: Context): void => {
    const outline = polygon(corners.slice(0, shape.sloped ? 3 : 4));
    fill(context, outline, dashed ? '#7fe3ff14' : '#7fe3ff55');
    context.setLineDash(dashed ? [4, 3] : []);
    stroke(context, outline, 1.5, dashed ? '#bfe9f5b0' : '#9febff');
  };
  return { width: shape.width, height: HEIGHT, color: 'fixed', paint };
}
