import { math, system } from 'tickwork';
import { Transform } from 'tickwork/scene';
import type { Board } from '../board/board.ts';
import { sceneX, sceneY } from '../board/scene-space.ts';
import { SCREEN, Screen } from '../board/state.ts';
import { leadOf } from './steer.ts';
import { boardOf } from './the-board.ts';

type Follow = (typeof Screen.fields.follow.options)[number];

/** The screen changes when the marble passes the middle of its outermost tiles. */
const MARGIN = 0.5;

function scrolled(
  follow: Follow,
  start: number,
  at: number,
  size: number,
  levelSize: number,
): number {
  const step = (size - 1) / (follow === 'halves' ? 2 : 1);
  const beyond = Math.ceil(Math.max(0, at - (start + size - MARGIN)) / step);
  const before = Math.ceil(Math.max(0, start + MARGIN - at) / step);
  const wanted = follow === 'smooth' ? at - size / 2 : start + step * (beyond - before);
  return math.clamp(wanted, 0, Math.max(0, levelSize - size));
}

/** Puts the actors' transforms, and the screen, where the actors now are. */
export function catchUp(board: Board): void {
  const { world, grid } = board;
  const { x, y } = world.columns(Transform);
  for (const actor of board.actors) {
    x[actor.id] = sceneX(actor.x);
    y[actor.id] = sceneY(actor.y);
  }
  const lead = leadOf(board);
  if (!lead) return;
  const screen = world.resource(Screen);
  screen.left = scrolled(screen.follow, screen.left, lead.x, SCREEN.width, grid.width);
  screen.top = scrolled(screen.follow, screen.top, lead.y, SCREEN.height, grid.height);
}

/** Keeps the current player's marble in view. */
export const followMarble = system('followMarble', {
  stage: 'end',
  writes: [Screen, Transform],
  run: ({ world }) => catchUp(boardOf(world)),
});
