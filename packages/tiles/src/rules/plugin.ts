import { plugin } from 'tickwork';
import { scene } from 'tickwork/scene';
import { followMarble } from './follow.ts';
import { judge } from './judge.ts';
import { allowSignals, noticeChanges, ringAlarms, shine } from './react.ts';
import { actions, handleItems, roll } from './steer.ts';
import { boardOf } from './the-board.ts';

/** The game: marbles on a grid of floors, items and stones. */
export const tilesPlugin = plugin('tiles', {
  requires: [scene],
  actions,
  systems: [allowSignals, handleItems, roll, ringAlarms, noticeChanges, shine, judge, followMarble],
  setup: (world) => void boardOf(world),
});
