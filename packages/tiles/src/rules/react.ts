import { system } from 'tickwork';
import { Triggers } from 'tickwork/triggers';
import { Cell, Grid, gridLayers, Tile, Timed } from '../board/state.ts';
import { boardOf } from './the-board.ts';

/** Gives the tick its allowance of signals. */
export const allowSignals = system('allowSignals', {
  stage: 'start',
  run: ({ world }) => world.service(Triggers).clearGuard(),
});

/** Wakes the pieces whose wait is over. */
export const ringAlarms = system('ringAlarms', {
  stage: 'react',
  query: [Timed],
  writes: [Tile, Cell],
  run({ world, entities }) {
    const board = boardOf(world);
    const { tiles } = board;
    const { tick } = world;
    for (const id of entities) {
      if (tiles.due[id] === 0 || tiles.due[id] > tick) continue;
      tiles.due[id] = 0;
      const piece = board.pieceOf(id);
      if (piece?.isPlaced) piece.family.alarm?.(piece);
    }
  },
});

/** Tells the pieces of each cell that has changed. What that changes in turn may wait a tick. */
export const noticeChanges = system('noticeChanges', {
  stage: 'react',
  writes: [Tile, Cell, Grid],
  run({ world }) {
    const board = boardOf(world);
    const { grid, cells } = board;
    const { changedFrom, changedTo } = grid;
    grid.changedFrom = grid.changedTo = 0;
    for (let cell = changedFrom; cell < changedTo; cell++) {
      if (cells.changed[cell] === 0) continue;
      cells.changed[cell] = 0;
      for (let layer = gridLayers.length - 1; layer >= 0; layer--) {
        const piece = board.at(gridLayers[layer], cell);
        piece?.family.cellChanged?.(piece);
      }
    }
  },
});

/** Traces the laser beams again, if they may have changed. */
export const shine = system('shine', {
  stage: 'react',
  writes: [Tile, Cell, Grid],
  run: ({ world }) => boardOf(world).light.update(),
});
