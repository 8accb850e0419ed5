import type { EntityId, World } from 'tickwork';
import { Pose, Poses, Sprite, Transform } from 'tickwork/scene';
import type { Point } from 'tickwork/scene';
import { holdersOf } from './holders.ts';

export interface Size {
  readonly width: number;
  readonly height: number;
}

export type ImageSizes = (image: string) => Size;

/** What an entity with no image counts as, in world units. */
const MARKER: Size = { width: 24, height: 24 };

/** Returns the function that gives an entity's size before scaling. */
export function measurer(world: World, sizeOf: ImageSizes): (id: EntityId) => Size {
  const names = world.pool(Sprite, 'image');
  const sprites = world.columns(Sprite);
  const sizes: Size[] = [];
  return (id) => {
    if (world.rowOf(id, Sprite) < 0) return MARKER;
    const size = (sizes[sprites.image[id]] ??= sizeOf(names[sprites.image[id]]));
    return size.width > 0 ? size : MARKER;
  };
}

/** The entities under a point, smallest first: a large one is easy to hit somewhere else. */
export function entitiesAt(world: World, point: Point, sizeOf: ImageSizes): EntityId[] {
  const poses = world.service(Poses);
  const measure = measurer(world, sizeOf);
  const pose = new Pose();
  const hits: { id: EntityId; area: number }[] = [];
  for (const id of holdersOf(world, Transform)) {
    const { x, y, a, b, c, d } = poses.read(id, pose);
    const { width, height } = measure(id);
    const scale = a * d - b * c;
    const across = (d * (point.x - x) - c * (point.y - y)) / scale;
    const up = (a * (point.y - y) - b * (point.x - x)) / scale;
    const inside = Math.abs(across) <= width / 2 && Math.abs(up) <= height / 2;
    if (inside && world.isEnabled(id)) hits.push({ id, area: Math.abs(width * height * scale) });
  }
  return hits.toSorted((one, other) => one.area - other.area).map(({ id }) => id);
}
