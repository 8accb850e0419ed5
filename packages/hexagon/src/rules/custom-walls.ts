import { component, event, resource, system, UsageError } from 'tickwork';
import type { EntityId, World } from 'tickwork';

/** The four corners of a wall. */
export const corners = {
  x0: 'f64',
  y0: 'f64',
  x1: 'f64',
  y1: 'f64',
  x2: 'f64',
  y2: 'f64',
  x3: 'f64',
  y3: 'f64',
} as const;

/**
 * A quad that a script or a PolyWall layer places. Its entity's id is its handle and indexes these
 * columns, and higher handles are drawn on top. Colours are `0xrrggbbaa`.
 */
export const CustomWall = component(
  'CustomWall',
  {
    ...corners,
    color0: 'u32',
    color1: 'u32',
    color2: 'u32',
    color3: 'u32',
    collides: { type: 'bool', default: true },
    deadly: { type: 'bool', doc: 'Any touch kills, where otherwise the sides push.' },
    killingSide: { type: 'u8', max: 3, doc: 'The edge from this corner to the next never pushes.' },
    fresh: { type: 'bool', doc: 'Made in this tick, so it has no previous corners.' },
    nextFree: { type: 'u32', doc: 'While it is not in use, the handle to give out after it.' },
  },
  { doc: 'A quad that a script or a PolyWall layer places.' },
);

/** Where a custom wall's corners were when the tick began. The kit keeps it up to date. */
export const PreviousCorners = component('PreviousCorners', corners, {
  doc: "Where a custom wall's corners were when the tick began.",
});

/** The custom walls that are not in use, as a stack. */
export const SpareWalls = resource('SpareWalls', { top: 'u32' }, { doc: 'Unused custom walls.' });

/** Every custom wall has been destroyed at once. */
export const CustomWallsCleared = event('CustomWallsCleared', {});

/** The most custom walls that a world holds at once. */
export const MOST_CUSTOM_WALLS = 131_072;

/** Solid walls push with their sides and kill with their front. */
export type WallKind = 'solid' | 'nonSolid' | 'deadly';

const CORNER_NAMES = Object.keys(corners) as (keyof typeof corners)[];

function nextBatchSize(size: number): number {
  return Math.min(32 + 2 * size, MOST_CUSTOM_WALLS - size);
}

function release(world: World, handle: EntityId): void {
  const spare = world.resource(SpareWalls);
  world.setEnabled(handle, false);
  world.columns(CustomWall).nextFree[handle] = spare.top;
  spare.top = handle;
}

function grow(world: World): void {
  const count = nextBatchSize(world.countOf(CustomWall));
  if (count <= 0) {
    throw new UsageError(
      `A level can have ${MOST_CUSTOM_WALLS} custom walls at once. Destroy some.`,
    );
  }
  for (let i = 0; i < count; i++) {
    release(world, world.idOf(world.spawnNow(CustomWall, PreviousCorners)));
  }
}

/**
 * Makes a clear wall of no size, at once, and returns its handle. The last handle to be freed is
 * reused first, and new ones descend. Fetch columns again afterwards: they may move.
 */
export function createCustomWall(world: World, kind: WallKind = 'solid'): EntityId {
  const spare = world.resource(SpareWalls);
  if (spare.top === 0) grow(world);
  const handle = spare.top;
  const wall = world.columns(CustomWall);
  spare.top = wall.nextFree[handle];
  world.setEnabled(handle, true);
  wall.x0[handle] = wall.x1[handle] = wall.x2[handle] = wall.x3[handle] = 0;
  wall.y0[handle] = wall.y1[handle] = wall.y2[handle] = wall.y3[handle] = 0;
  wall.color0[handle] = wall.color1[handle] = wall.color2[handle] = wall.color3[handle] = 0;
  wall.collides[handle] = Number(kind !== 'nonSolid');
  wall.deadly[handle] = Number(kind === 'deadly');
  wall.killingSide[handle] = 0;
  wall.fresh[handle] = 1;
  return handle;
}

/** Whether a number is the handle of a wall that is in use. */
export function isCustomWall(world: World, handle: number): boolean {
  return (
    handle > 0 &&
    (handle | 0) === handle &&
    world.rowOf(handle, CustomWall) >= 0 &&
    world.isEnabled(handle)
  );
}

/** Frees a wall's handle, and switches its entity off. Any other number is ignored. */
export function destroyCustomWall(world: World, handle: number): void {
  if (isCustomWall(world, handle)) release(world, handle);
}

/** Destroys every custom wall. Handles are then given out in the order that they first were. */
export function clearCustomWalls(world: World): void {
  const total = world.countOf(CustomWall);
  const handles: EntityId[] = [];
  for (let id = 1; handles.length < total; id++) {
    if (world.rowOf(id, CustomWall) >= 0) handles.push(id);
  }
  const batches: EntityId[][] = [];
  for (let size = 0; size < total; size += nextBatchSize(size)) {
    batches.unshift(handles.slice(size, size + nextBatchSize(size)));
  }
  world.resource(SpareWalls).top = 0;
  for (const handle of batches.flat()) release(world, handle);
  world.emit(CustomWallsCleared);
}

/** Copies the corners in bulk, so that whoever moves a wall writes only where it is now. */
export const rememberCorners = system('rememberCorners', {
  stage: 'start',
  query: [CustomWall],
  writes: [CustomWall, PreviousCorners],
  run({ columns }) {
    const wall = columns(CustomWall);
    const previous = columns(PreviousCorners);
    for (const name of CORNER_NAMES) previous[name].set(wall[name]);
    wall.fresh.fill(0);
  },
});
