import { withDefaults } from 'tickwork';
import type { Area, LevelObject, ObjectLook } from 'tickwork/level';
import { typeNamed } from '../catalogue/catalogue.ts';
import { areaOf as cellsOf } from '../catalogue/kind.ts';
import type { Mod } from '../state/balls.ts';
import { modLooks } from '../view/mods.ts';

/** The options that decide how an object is drawn, of which each type has some. */
interface Options {
  readonly width?: number;
  readonly depth?: number;
  readonly dx?: number;
  readonly dy?: number;
  readonly radius?: number;
  readonly color?: string;
  readonly text?: string;
  readonly mod?: Mod;
  readonly on?: boolean;
}

const MOST_DOTS = 120;

function optionsOf({ type, options = {} }: LevelObject): Options {
  return withDefaults(typeNamed(type)?.options ?? {}, options) as Options;
}

/** The cells that a patch, a gate or a lift covers. */
export function areaOf(object: LevelObject): Area | undefined {
  const { width, depth } = optionsOf(object);
  if (width === undefined || depth === undefined) return undefined;
  const { x0, y0 } = cellsOf({ x: object.x ?? 0, y: object.y ?? 0 }, { width, depth });
  return { x: x0, y: y0, width, height: depth };
}

/** A copy of such an object over the whole cells nearest to an area. */
export function withArea(object: LevelObject, { x, y, width, height }: Area): LevelObject {
  const size = { width: Math.max(1, Math.round(width)), depth: Math.max(1, Math.round(height)) };
  return {
    ...object,
    x: Math.round(x) + 0.5,
    y: Math.round(y) + 0.5,
    options: { ...object.options, ...size },
  };
}

function dot(size: number, more: ObjectLook): ObjectLook {
  return { image: 'dot', width: size, height: size, ...more };
}

/** Dots to an object's other end, which for a pipe are so close that they make a tube. */
function route(
  type: string,
  { dx = 0, dy = 0, radius = 0, color = '#ffffff' }: Options,
): ObjectLook[] {
  const [size, gap] =
    type === 'pipe' ? [2 * radius, radius / 2] : type === 'forceField' ? [0.18, 0.1] : [0.16, 0.5];
  const length = Math.min(Math.ceil(Math.hypot(dx, dy) / gap), MOST_DOTS);
  return Array.from({ length }, (_, step) =>
    dot(size, {
      tint: color,
      offsetX: (dx * (step + 1)) / length,
      offsetY: (dy * (step + 1)) / length,
    }),
  );
}

/** The ground shows what patches and strokes do, so those have only a mark to pick them up by. */
export function look(object: LevelObject): ObjectLook[] | undefined {
  const type = typeNamed(object.type);
  if (!type) return undefined;
  if (type.category === 'strokes') return [dot(0.2, { opacity: 0.55, marker: true })];
  const options = optionsOf(object);
  const { width = 1, depth = 1, radius = 0, text, mod, on = true } = options;
  const pillColor = mod && `#${modLooks[mod].color.toString(16).padStart(6, '0')}`;
  const tint = pillColor ?? (type.name === 'ground' ? options.color : undefined) ?? '#ffffff';
  const icon = { image: type.name, tint, layer: 2, opacity: on ? 1 : 0.6 };
  if (type.category === 'ground') {
    const corner = { offsetX: (1 - width) / 2, offsetY: (1 - depth) / 2 };
    return [{ ...icon, ...corner, layer: 1, width: 0.7, height: 0.7, opacity: 0.85, marker: true }];
  }
  if (options.width)
    return [
      { image: 'solid', tint: '#ffc83c', opacity: 0.4 },
      { ...icon, width: 0.8, height: 0.8 },
    ];
  const looks: ObjectLook[] = [icon, ...route(type.name, options)];
  if (type.name === 'sensor' || type.name === 'lookout')
    looks.push(dot(2 * radius, { opacity: 0.2, marker: true }));
  const caption = text ?? (mod && modLooks[mod].label);
  if (caption) looks.push({ text: caption, offsetY: -0.65, layer: 3 });
  return looks;
}
