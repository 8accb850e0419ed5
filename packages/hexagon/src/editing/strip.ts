import { system } from 'tickwork';
import type { Area, LevelObject, ObjectLook } from 'tickwork/level';
import { Renderer } from 'tickwork/render';
import { Paint } from 'tickwork/scene';
import { backgroundColor } from '../rules/colors.ts';
import { LANE, wallOptions } from '../rules/patterns.ts';
import { sidesOf } from '../rules/state.ts';
import { dip, shiftHue } from '../view/ink.ts';

const WALL = 0xf0f0ffff;
const MARKER = '#ffc83c';
/** How far a pattern's line reaches down from its marker. */
const MARKER_REACH = 7 * LANE;

const paint = new Paint();

/** Draws the field unrolled: a lane for each side, in the style's colours. */
export const drawLanes = system('drawLanes', {
  stage: 'background',
  run({ world }) {
    const pen = world.service(Renderer).world;
    const { left, right } = pen.box;
    for (let side = 0; side < sidesOf(world); side++) {
      pen.rect(
        left,
        side * LANE,
        right - left,
        LANE,
        dip(paint, backgroundColor(world, side) | 255),
      );
    }
  },
});

/** What a wall covers of the strip. */
export function areaOf(object: LevelObject): Area | undefined {
  if (object.type !== 'wall') return undefined;
  const { thickness, span } = wallOptions(object);
  const { x = 0, y = 0 } = object;
  return { x, y, width: thickness, height: span * LANE };
}

/** A wall that covers whole lanes, as near to an area as may be. */
export function withArea(object: LevelObject, { x, y, width, height }: Area): LevelObject {
  const span = Math.min(Math.max(Math.round(height / LANE), 1), 255);
  const options = { ...object.options, thickness: width, span };
  return { ...object, x, y: Math.round(y / LANE) * LANE, options };
}

/** How the strip's objects are drawn. */
export function look(object: LevelObject): readonly ObjectLook[] | undefined {
  if (object.type === 'pattern') {
    const text = String(object.options?.name || 'Pattern');
    const line = { width: 2, height: MARKER_REACH, offsetY: (LANE - MARKER_REACH) / 2 - LANE };
    return [
      { text, tint: MARKER, textSize: LANE * 0.6 },
      { image: 'solid', tint: MARKER, ...line },
    ];
  }
  if (object.type !== 'wall') return undefined;
  const { hueShift, curve } = wallOptions(object);
  const color = hueShift === 0 ? WALL : shiftHue(WALL, hueShift);
  const body = { image: 'solid', tint: `#${(color >>> 8).toString(16).padStart(6, '0')}` };
  return curve === 0 ? [body] : [body, { text: curve > 0 ? '↑' : '↓', textSize: LANE * 0.8 }];
}
