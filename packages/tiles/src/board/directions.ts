/** One of the four ways along the grid, numbered as level scripts number them. */
export type Direction = 0 | 1 | 2 | 3;

/** Towards smaller x. */
export const WEST = 0;
/** Towards larger y, which is down the screen. */
export const SOUTH = 1;
/** Towards larger x. */
export const EAST = 2;
/** Towards smaller y. */
export const NORTH = 3;

/** In the order of their numbers. */
export const DIRECTIONS: readonly Direction[] = [WEST, SOUTH, EAST, NORTH];
/** The name of each direction, by its number. */
export const directionNames = ['west', 'south', 'east', 'north'] as const;

/** How far one step goes in x, by direction. */
export const STEP_X: readonly number[] = [-1, 0, 1, 0];
/** How far one step goes in y, by direction. */
export const STEP_Y: readonly number[] = [0, 1, 0, -1];

/** The set of all four. A set of directions has the bit `1 << direction` for each. */
export const ALL_SIDES = 0b1111;

/** The set that holds one direction. */
export function bit(direction: Direction): number {
  return 1 << direction;
}

/** The set that letters such as `nw` name. */
export function sidesOf(letters: string): number {
  return [...letters].reduce((sides, letter) => sides | (1 << 'wsen'.indexOf(letter)), 0);
}

/** The direction that any number stands for. */
export function toDirection(value: number): Direction {
  return (value & 3) as Direction;
}

/** The way back. */
export function opposite(direction: Direction): Direction {
  return toDirection(direction + 2);
}

/** A quarter turn, as seen on the screen. */
export function turned(direction: Direction, clockwise = true): Direction {
  return toDirection(direction + (clockwise ? 3 : 1));
}

/** Whether it is west or east. */
export function isLevel(direction: Direction): boolean {
  return direction === WEST || direction === EAST;
}
