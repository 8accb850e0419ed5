import type { ModeName } from '../../settings.ts';
import type { Body } from '../body.ts';
import { cube } from './cube.ts';
import type { Mode } from './mode.ts';
import { ship } from './ship.ts';

export const modes: Readonly<Partial<Record<ModeName, Mode>>> = { cube, ship };

const BLOCK = 30;

export function modeOf({ state }: Body): Mode {
  return modes[state.mode] ?? cube;
}

/** Changes mode, and puts the mode's corridor around a level y, on the grid and above the ground. */
export function enterMode(body: Body, name: ModeName, centerY: number): void {
  const { state, course } = body;
  if (state.mode !== name) {
    if (modeOf(body).flies) state.velocity /= 2;
    state.mode = name;
    if (modeOf(body).flies) state.velocity /= 2;
    state.rotation = 0;
    state.onGround = false;
  }
  course.corridor = modeOf(body).corridor;
  const floor = Math.floor((centerY - course.corridor / 2) / BLOCK) * BLOCK;
  course.floor = course.corridor > 0 ? Math.max(0, floor) : 0;
}
