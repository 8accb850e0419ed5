import { system } from 'tickwork';
import { Renderer } from 'tickwork/render';
import { TILE_SIZE } from '../board/scene-space.ts';
import { boardOf } from '../rules/the-board.ts';
import { paintBoard } from './board.ts';
import { Bursts, paintBurst } from './bursts.ts';
import { Easel } from './easel.ts';
import { Patch } from './grid.ts';
import { Taste } from './taste.ts';

const easel = new Easel(TILE_SIZE);
const patch = new Patch();

/** Draws the cells in view, the actors and the effects. */
export const drawBoard = system('drawBoard', {
  stage: 'draw',
  before: ['drawSprites'],
  run({ world, alpha }) {
    const board = boardOf(world);
    const { calm, plain } = world.service(Taste);
    easel.pen = world.service(Renderer).world;
    easel.seconds = calm ? 0 : (world.tick + alpha) / world.tickRate;
    paintBoard(easel, board, patch.cover(board, easel.pen.box, TILE_SIZE), alpha, !plain);
    for (const burst of world.service(Bursts).all) paintBurst(easel, burst, calm);
  },
});
