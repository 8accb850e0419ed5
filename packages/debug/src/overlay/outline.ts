import type { EntityId, World } from 'tickwork';
import type { Renderer } from 'tickwork/render';
import { Pose, Poses, Transform } from 'tickwork/scene';
import { measurer } from '../inspect/pick.ts';

const CORNERS = [
  [-0.5, -0.5],
  [0.5, -0.5],
  [0.5, 0.5],
  [-0.5, 0.5],
];

/** A dark edge under a light one, so that it shows on any background. In CSS pixels. */
const STROKES = [
  { color: 0x000000, thickness: 4 },
  { color: 0xffffff, thickness: 2 },
];

function drawOutline(world: World, renderer: Renderer, id: EntityId): void {
  const pen = renderer.world;
  const { width, height } = measurer(world, (image) => renderer.sizeOf(image))(id);
  const { x, y, a, b, c, d } = world.service(Poses).read(id, new Pose());
  const corners = CORNERS.map(([across, up]) => ({
    x: x + a * across * width + c * up * height,
    y: y + b * across * width + d * up * height,
  }));
  const pixel = devicePixelRatio / pen.pixelsPerUnit;
  for (const { color, thickness } of STROKES) {
    corners.forEach((from, index) => {
      const to = corners[(index + 1) % corners.length];
      pen.line(from.x, from.y, to.x, to.y, thickness * pixel, color);
    });
  }
}

/**
 * Draws a box round the selected entity, as the last thing in each of the game's own frames: moving
 * anything on the page that often would cost far more. Returns the function that stops it.
 */
export function outlineSelection(
  world: World,
  renderer: Renderer,
  selected: () => EntityId | undefined,
): () => void {
  let due = false;
  return world.watch({
    beforeFrame: () => (due = true),
    beforeSystem(position) {
      if (!due || world.systems[position].stage !== 'present') return;
      due = false;
      const id = selected();
      if (id !== undefined && world.has(id, Transform)) drawOutline(world, renderer, id);
    },
  });
}
