// The rules count in tiles with y down. The engine's scene, and so the debugger, has y up.

/** The side of a tile, in the scene's units. */
export const TILE_SIZE = 30;

/** An x in tiles as the scene has it. */
export function sceneX(x: number): number {
  return x * TILE_SIZE;
}

/** A y in tiles as the scene has it. The level hangs down from 0. */
export function sceneY(y: number): number {
  return -y * TILE_SIZE;
}
