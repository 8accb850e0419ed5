import { withDefaults } from 'tickwork';
import type { Fields, Values } from 'tickwork';
import type { KitBrush, Level, LevelObject } from 'tickwork/level';
import type { Point } from 'tickwork/scene';
import { colorFields, strokeFields, surfaces } from '../catalogue/strokes.ts';
import { heightField } from '../settings.ts';
import { heightOf } from './survey.ts';

const TRACK_SPEED = 2;

const lifting = {
  amount: { type: 'f64', default: 0.5, min: 0, max: 100 },
  soft: 'bool',
} as const;

function brush<const F extends Fields>(
  name: string,
  type: string,
  hint: string,
  fields: F,
  optionsOf: (chosen: Values<F>, path: readonly Point[], level: Level) => object = (chosen) =>
    chosen,
): KitBrush {
  return {
    name,
    hint,
    options: { size: strokeFields.size, ...fields },
    stroke(path, { size = strokeFields.size.default, ...chosen }, level): LevelObject {
      const [{ x, y }, ...rest] = path;
      const steps = rest.map((to) => ({ x: Math.round(to.x - x), y: Math.round(to.y - y) }));
      const own = optionsOf(withDefaults(fields as Fields, chosen) as Values<F>, path, level);
      return { type, x, y, options: { size, path: steps, ...own } };
    },
  };
}

/** From the first point of a path to its last. */
function spanOf(path: readonly Point[]): Point {
  const [first, last] = [path[0], path[path.length - 1]];
  return { x: Math.round(last.x - first.x), y: Math.round(last.y - first.y) };
}

/** The steps of a straight line, after its first cell. */
function lineTo({ x, y }: Point): Point[] {
  const length = Math.max(Math.abs(x), Math.abs(y));
  return Array.from({ length }, (_, step) => ({
    x: Math.round((x * (step + 1)) / length) + 0,
    y: Math.round((y * (step + 1)) / length) + 0,
  }));
}

/** The ways of painting the ground. */
export const brushes: readonly KitBrush[] = [
  brush('Ground', 'groundStroke', 'Lays flat ground at a height.', {
    height: heightField,
    ...colorFields,
  }),
  brush('Raise', 'raiseStroke', 'Raises a step, or with Soft a mound.', lifting),
  brush(
    'Lower',
    'raiseStroke',
    'Sinks a pit, or with Soft a hollow.',
    lifting,
    ({ amount, soft }) => ({ amount: -amount, soft }),
  ),
  brush(
    'Flatten',
    'flattenStroke',
    'Spreads the height at which you begin.',
    {},
    (_, path, level) => ({ height: heightOf(level, path[0]) }),
  ),
  brush('Ramp', 'rampStroke', 'Drag from one height to another.', {}, (_, path, level) => ({
    path: lineTo(spanOf(path)),
    from: heightOf(level, path[0]),
    to: heightOf(level, path[path.length - 1]),
  })),
  brush('Smooth', 'smoothStroke', 'Turns steps into slopes.', {}),
  brush(
    'Surface',
    'surfaceStroke',
    'A track runs the way that you drag.',
    { surface: { type: 'enum', options: surfaces, default: 'ice' } },
    ({ surface }, path) => {
      if (surface !== 'track') return { surface };
      const { x, y } = spanOf(path);
      if (Math.abs(y) > Math.abs(x)) return { surface, velocityY: Math.sign(y) * TRACK_SPEED };
      return { surface, velocityX: (Math.sign(x) || 1) * TRACK_SPEED };
    },
  ),
  brush('Colour', 'paintStroke', 'Colours cells and their walls.', {
    ...colorFields,
    color: { type: 'color', default: '#ee9366' },
  }),
  brush('Water', 'waterStroke', 'Floods whatever is lower than the level.', {
    level: heightField,
    dry: 'bool',
  }),
];
