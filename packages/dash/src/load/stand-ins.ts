import type { EntityId, World } from 'tickwork';
import { Box, Pose, Poses, Sprite } from 'tickwork/scene';
import { kindByName } from '../catalogue/catalogue.ts';
import type { Role } from '../catalogue/kind.ts';
import { lookOf } from '../catalogue/looks.ts';
import type { DashObject } from '../settings.ts';

const TERRAIN: ReadonlySet<Role> = new Set(['solid', 'slope', 'hazard']);
const CELL = 30;
/** Bounds the search round one object, however far it is scaled up. */
const MOST_CELLS = 32;
const ROW_STRIDE = 1_000_003;

function cellOf(coordinate: number): number {
  return Math.floor(coordinate / CELL);
}

function cellsOfUndrawn(objects: readonly DashObject[]): Set<number> {
  const cells = new Set<number>();
  for (const { type, hidden, x = 0, y = 0 } of objects) {
    const kind = kindByName(type);
    if (hidden || kind?.role !== 'decoration' || kind.component || lookOf(kind)) continue;
    cells.add(cellOf(y) * ROW_STRIDE + cellOf(x));
  }
  return cells;
}

function touchesAny(cells: ReadonlySet<number>, { left, bottom, right, top }: Box): boolean {
  const lastColumn = Math.min(cellOf(right), cellOf(left) + MOST_CELLS);
  const lastRow = Math.min(cellOf(top), cellOf(bottom) + MOST_CELLS);
  for (let row = cellOf(bottom); row <= lastRow; row++) {
    for (let column = cellOf(left); column <= lastColumn; column++) {
      if (cells.has(row * ROW_STRIDE + column)) return true;
    }
  }
  return false;
}

/**
 * Many levels hide their blocks and spikes and paint over them with decoration. Where that is
 * decoration that we do not draw, the route would be invisible, so the terrain is shown after all.
 */
export function showCoveredTerrain(
  world: World,
  objects: readonly DashObject[],
  entities: readonly EntityId[],
): void {
  const [pose, box] = [new Pose(), new Box()];
  let undrawn: ReadonlySet<number> | undefined;
  objects.forEach(({ type, hidden, noTouch }, index) => {
    const kind = hidden && !noTouch ? kindByName(type) : undefined;
    const look = kind && TERRAIN.has(kind.role) ? lookOf(kind) : undefined;
    if (!look || !kind?.hitbox) return;
    const { width, height } = kind.hitbox;
    world.service(Poses).read(entities[index], pose);
    box.enclose(pose, width / 2, height / 2);
    box.around(pose.x, pose.y, box.right - pose.x + CELL / 2, box.top - pose.y + CELL / 2);
    undrawn ??= cellsOfUndrawn(objects);
    if (!touchesAny(undrawn, box)) return;
    const { image, layer, order, channel, detailChannel } = look;
    world.add(entities[index], Sprite({ image, layer, order, channel, detailChannel }));
  });
}
