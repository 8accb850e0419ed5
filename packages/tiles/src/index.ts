export { tiles } from './kit.ts';

export { buildWorld } from './api/build-world.ts';
export type { BuildOptions } from './api/build-world.ts';
export type { LevelApi, Pair, Spot } from './api/level-api.ts';

export { Actor } from './board/actor.ts';
export type { Board } from './board/board.ts';
export { EAST, NORTH, SOUTH, WEST } from './board/directions.ts';
export type { Direction } from './board/directions.ts';
export type { Attributes, Family, GridLayer, Layer, Value } from './board/family.ts';
export { inventoryOf, livesOf } from './board/inventory.ts';
export type { Kind } from './board/kind.ts';
export { Laws } from './board/laws.ts';
export type { Piece } from './board/piece.ts';
export {
  Body,
  Cell,
  Grid,
  Happened,
  Notice,
  Players,
  RubberBand,
  Screen,
  Tile,
} from './board/state.ts';
export { kinds } from './kinds/all.ts';
export { boardOf } from './rules/the-board.ts';
