export const TICK_RATE = 240;

/** For each player: jump, left, right. The second's are only read in two-player levels. */
const ACTIONS = [
  ['jump', 'left', 'right'],
  ['jump2', 'left2', 'right2'],
];

export const actions = ACTIONS.flat();

/** Buttons and players count from 1, as in the game's recordings. */
export function actionOf(button: number, player: number): string | undefined {
  return ACTIONS[player - 1][button - 1];
}
