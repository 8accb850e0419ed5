import { math } from 'tickwork';
import type { EntityId, World } from 'tickwork';
import { CustomWall } from '../../rules/custom-walls.ts';
import { PolyNode, WallShape } from '../components.ts';
import {
  EXTENT_ANGLE,
  FIRST_LIMIT,
  OFFSET,
  ORIGIN_ANGLE,
  POSITION,
  SECOND_LIMIT,
  SPEED,
  THICKNESS,
} from '../inheritance.ts';
import type { Brush } from './brush.ts';

const OWN_THICKNESS = 1 << THICKNESS;
const OWN_SPEED = 1 << SPEED;
const OWN_POSITION = 1 << POSITION;
const OWN_OTHERS = ~(OWN_THICKNESS | OWN_SPEED | OWN_POSITION);

/**
 * The short way, for most walls: those whose angles and limits are their layer's, and that no
 * function touches. It gives the same bits as the general way, to which it leaves the rest, and the
 * culling, by adding them to `others`. Returns how many it has moved.
 */
export function movePlainWalls(
  world: World,
  first: EntityId,
  layer: Float64Array,
  frames: number,
  brush: Brush,
  others: EntityId[],
): number {
  const nodes = world.columns(PolyNode);
  const { ownShape, ownDefinitions, ownColors, ownFunctions, swapped, crossed } = nodes;
  const { next, quad } = nodes;
  const own = world.columns(WallShape);
  const { thickness: thicknesses, speed: speeds, position: positions } = own;
  const quads = world.columns(CustomWall);
  const { x0, y0, x1, y1, x2, y2, x3, y3, color0, color1, color2, color3 } = quads;

  const { fills } = brush;
  const layerColors = brush.layerLook.colors;
  const origin = layer[FIRST_LIMIT];
  const direction = origin >= layer[SECOND_LIMIT] ? 1 : -1;
  const outer = Math.max(origin, layer[SECOND_LIMIT]);
  const inner = Math.min(origin, layer[SECOND_LIMIT]);
  const originX = math.cos(layer[ORIGIN_ANGLE] + layer[OFFSET]);
  const originY = math.sin(layer[ORIGIN_ANGLE] + layer[OFFSET]);
  const extentX = math.cos(layer[EXTENT_ANGLE] + layer[OFFSET]);
  const extentY = math.sin(layer[EXTENT_ANGLE] + layer[OFFSET]);

  let count = 0;
  for (let id = first; id !== 0; id = next[id]) {
    const set = ownShape[id];
    const overrides =
      (set & OWN_OTHERS) | ownDefinitions[id] | ownFunctions[id] | swapped[id] | crossed[id];
    const thickness = set & OWN_THICKNESS ? thicknesses[id] : layer[THICKNESS];
    const speed = set & OWN_SPEED ? speeds[id] : layer[SPEED];
    const position = (set & OWN_POSITION ? positions[id] : origin) - frames * speed * direction;
    const margin = Math.abs(thickness);
    if (overrides !== 0 || !(position < outer + margin && position > inner - margin)) {
      others.push(id);
      continue;
    }
    count++;
    positions[id] = position;
    ownShape[id] = set | OWN_POSITION;

    const tail = position + thickness * direction;
    const leading = position > outer ? outer : position < inner ? inner : position;
    const trailing = tail > outer ? outer : tail < inner ? inner : tail;
    const handle = quad[id];
    x0[handle] = leading * originX;
    y0[handle] = leading * originY;
    x1[handle] = leading * extentX;
    y1[handle] = leading * extentY;
    x2[handle] = trailing * extentX;
    y2[handle] = trailing * extentY;
    x3[handle] = trailing * originX;
    y3[handle] = trailing * originY;
    if (!fills) continue;
    const colors = ownColors[id] === 0 ? layerColors : brush.lookOf(id).colors;
    color0[handle] = colors[0];
    color1[handle] = colors[1];
    color2[handle] = colors[2];
    color3[handle] = colors[3];
  }
  return count;
}
