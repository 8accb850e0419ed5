import type { World } from 'tickwork';
import type { LevelObject } from 'tickwork/level';
import { createRenderer } from 'tickwork/render';
import type { Renderer } from 'tickwork/render';
import { Camera } from 'tickwork/scene';
import { centerOf, unionOf } from '../model/geometry.ts';
import type { Workbench } from '../model/workbench.ts';
import { Cast } from './cast.ts';
import { createSet, prepareSet } from './set.ts';

interface Order {
  readonly workbench: Workbench;
  readonly objects: readonly LevelObject[];
}

/** Each picture is drawn this large, and then copied at the size that was asked for. */
const SIDE = 128;
const BACKGROUND = 0x3a4052;
const BATCH_MS = 20;

const sets = new WeakMap<Workbench, { world: World; cast: Cast }>();
const orders = new Map<HTMLCanvasElement, Order>();
let renderer: Renderer | undefined;

function setOf(workbench: Workbench): { world: World; cast: Cast } {
  let set = sets.get(workbench);
  if (!set) {
    const world = createSet(workbench);
    prepareSet(world, workbench, workbench.newLevel());
    set = { world, cast: new Cast(world, workbench) };
    sets.set(workbench, set);
  }
  return set;
}

function paint(canvas: HTMLCanvasElement, { workbench, objects }: Order): void {
  const { looks, grid } = workbench;
  const area = unionOf(objects.map((object) => looks.boundsOf(object)));
  if (!area) return;
  renderer ??= createRenderer(
    Object.assign(document.createElement('canvas'), { width: SIDE, height: SIDE }),
    { clearColor: BACKGROUND, antialias: false },
  );
  const { world, cast } = setOf(workbench);
  const { x, y } = centerOf(area);
  const actors = objects.map((object, rank) =>
    cast.add(object, rank, { animations: false, particles: false }),
  );
  cast.putInOrder(actors);
  const side = grid.size * 1.2;
  const zoom = Math.min(1, grid.size / Math.max(area.width, area.height));
  Object.assign(world.resource(Camera), {
    x,
    y: grid.yDown ? -y : y,
    width: side,
    height: side,
    zoom,
  });
  // Only the sprites: no frame system runs, so there is no backdrop.
  renderer.beginFrame(world);
  renderer.drawSprites();
  renderer.endFrame();
  for (const actor of actors) cast.remove(actor);
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  context.imageSmoothingQuality = 'high';
  context.drawImage(renderer.canvas, 0, 0, canvas.width, canvas.height);
}

function work(): void {
  const deadline = performance.now() + BATCH_MS;
  for (const [canvas, order] of orders) {
    if (performance.now() > deadline) return void setTimeout(work);
    orders.delete(canvas);
    try {
      paint(canvas, order);
    } catch (error) {
      console.error(error);
    }
  }
}

/** Soon paints some objects on a canvas. Returns the function that calls it off. */
export function orderThumbnail(
  canvas: HTMLCanvasElement,
  workbench: Workbench,
  objects: readonly LevelObject[],
): () => void {
  if (orders.size === 0) setTimeout(work);
  orders.set(canvas, { workbench, objects });
  return () => void orders.delete(canvas);
}
