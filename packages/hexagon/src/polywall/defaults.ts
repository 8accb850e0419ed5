import type { World } from 'tickwork';
import { orbitRadius } from '../rules/state.ts';

export const THICKNESS = 40;
/** In units a frame, at a speed multiplier of 1. */
export const BASE_SPEED = 5;

/** From the orbit to the player's tip. */
export const PLAYER_TIP = 7.3;
export const PLAYER_HEIGHT = 9.325;
export const PLAYER_WIDTH = 23;
/** What focus leaves of the width. */
export const FOCUSED_WIDTH = 0.625;

const CAP_SHARE = 0.75;
const BORDER_WIDTH = 5;

/** The radius of the centre polygon, inside its border. */
export function capRadius(world: World): number {
  return CAP_SHARE * orbitRadius(world);
}

export function borderRadius(world: World): number {
  return capRadius(world) + BORDER_WIDTH;
}
