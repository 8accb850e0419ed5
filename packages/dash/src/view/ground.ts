import { math, service, system } from 'tickwork';
import type { World } from 'tickwork';
import { color, Renderer } from 'tickwork/render';
import type { Pen } from 'tickwork/render';
import { Ground, Paint, Palette } from 'tickwork/scene';
import { specialChannels } from '../channels.ts';
import { GROUND_LAYER } from '../layers.ts';
import { Course } from '../player/components.ts';
import { Scenery } from '../scenery.ts';
import { LevelSettings } from '../settings.ts';
import { GROUND_TILE } from './art/backdrops.ts';
import { asLight, shadeOf } from './paints.ts';

/** Per second: the share of the way that a corridor's floor and ceiling slide. */
const SLIDING = 9;
/** How far in from its surface the ground grows darker. */
const DEPTH = 90;
const MOST_TILES = 200;
const GATE_CELL = 10;

/** Where the corridor is drawn, which lags behind where it is. */
const Corridor = service('Corridor', (world) => {
  const corridor = { floor: 0, ceiling: 0, presence: 0, settled: false };
  world.onRestore(() => (corridor.settled = false));
  return corridor;
});

const near = new Paint();
const far = new Paint();
const clear = color(0, { opacity: 0 });

function slideCorridor(world: World, dt: number): void {
  const { floor, corridor: height } = world.resource(Course);
  const shown = world.service(Corridor);
  const share = shown.settled ? 1 - Math.exp(-SLIDING * dt) : 1;
  if (height > 0) {
    // One that is not yet in sight starts from its own place, and not from the last one's.
    const move = shown.presence < 0.01 ? 1 : share;
    shown.floor = math.lerp(shown.floor, floor, move);
    shown.ceiling = math.lerp(shown.ceiling, floor + height, move);
  }
  shown.presence = math.lerp(shown.presence, height > 0 ? 1 : 0, share);
  shown.settled = true;
}

/** Ground from a surface outwards: down if `side` is -1, and up if it is 1. */
export function drawSlab(world: World, pen: Pen, y: number, side: number): void {
  const { left, right, bottom, top } = pen.box;
  const edge = side < 0 ? bottom : top;
  if ((edge - y) * side < 0) return;
  const width = right - left;
  const deep = y + side * DEPTH;
  shadeOf(world, specialChannels.ground, 0.9, near);
  shadeOf(world, specialChannels.ground, 0.4, far);
  if ((edge - deep) * side > 0) pen.rect(left, deep, width, edge - deep, far);
  pen.rect(left, y, width, side * DEPTH, near, far);

  shadeOf(world, specialChannels.ground2, 1, near);
  const image = `ground ${world.resource(Ground).style}`;
  const first = Math.floor(left / GROUND_TILE);
  const count = Math.min(right / GROUND_TILE - first, MOST_TILES);
  for (let i = 0; i < count; i++) {
    const x = (first + i) * GROUND_TILE;
    pen.imageIn(image, x, y + side * GROUND_TILE, GROUND_TILE, -side * GROUND_TILE, 0xffffff, near);
  }

  const { groundLine } = world.resource(Scenery);
  const thickness = groundLine === 3 ? 3 : 1.5;
  near.copy(world.service(Palette).of(specialChannels.line) as Paint);
  far.copy(near).opacity *= groundLine < 2 ? 0.15 : 1;
  const middle = y + (side * thickness) / 2;
  pen.line(left + width / 2, middle, left, middle, thickness, near, far);
  pen.line(left + width / 2, middle, right, middle, thickness, near, far);
}

/** A chequered band with light spilling from it. */
function drawGate(world: World, pen: Pen, x: number): void {
  const { left, right, bottom, top } = pen.box;
  if (x - DEPTH > right || x + DEPTH < left) return;
  asLight(shadeOf(world, specialChannels.player1, 1, near), 0.55);
  for (let end = x - DEPTH; end <= x + DEPTH; end += 2 * DEPTH) {
    pen.quad(x, bottom, x, top, end, top, end, bottom, near, near, clear, clear);
  }
  const first = Math.floor(bottom / GATE_CELL);
  const last = Math.min(top / GATE_CELL, first + MOST_TILES);
  for (let row = first; row < last; row++) {
    for (let column = 0; column < 2; column++) {
      const shade = (row + column) % 2 === 0 ? 0xffffff : 0x0c0b1d;
      pen.rect(x + column * GATE_CELL, row * GATE_CELL, GATE_CELL, GATE_CELL, shade);
    }
  }
}

function drawBounds(world: World): void {
  const pen = world.service(Renderer).world;
  if (!world.resource(LevelSettings).platformer) drawGate(world, pen, world.resource(Course).end);
  if (world.resource(Ground).hidden) return;
  const { floor, ceiling, presence } = world.service(Corridor);
  if (presence < 0.01) return drawSlab(world, pen, 0, -1);
  const lowest = Math.min(pen.box.bottom, floor);
  drawSlab(world, pen, Math.max(0, math.lerp(lowest, floor, presence)), -1);
  drawSlab(world, pen, math.lerp(Math.max(pen.box.top, ceiling), ceiling, presence), 1);
}

/** The end gate, the ground, and a corridor's floor and ceiling, all in front of the level. */
export const drawGround = system('drawGround', {
  stage: 'background',
  run({ world, dt }) {
    slideCorridor(world, dt);
    world.service(Renderer).atLayer(GROUND_LAYER, () => drawBounds(world));
  },
});
