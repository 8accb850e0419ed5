export const TICK_RATE = 240;

/** The names of one player's actions. */
export interface PlayerActions {
  readonly jump: string;
  readonly left: string;
  readonly right: string;
}

const FIRST: PlayerActions = { jump: 'jump', left: 'left', right: 'right' };
const SECOND: PlayerActions = { jump: 'jump2', left: 'left2', right: 'right2' };

const BY_NUMBER = [FIRST, SECOND].map(({ jump, left, right }) => [jump, left, right]);

export const actions = BY_NUMBER.flat();

/** Player 2 has buttons of its own only in a two-player level. */
export function actionsOf(player: number, twoPlayer: boolean): PlayerActions {
  return player === 2 && twoPlayer ? SECOND : FIRST;
}

/** Buttons and players count from 1, as in the game's recordings. */
export function actionOf(button: number, player: number): string | undefined {
  return BY_NUMBER[player - 1][button - 1];
}
