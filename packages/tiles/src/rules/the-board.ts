import { service } from 'tickwork';
import type { World } from 'tickwork';
import { Board } from '../board/board.ts';
import { kinds } from '../kinds/all.ts';

const TheBoard = service('Board', (world) => new Board(world, kinds));

/** A tiles world's grid, and all that is on it. */
export function boardOf(world: World): Board {
  return world.service(TheBoard);
}
