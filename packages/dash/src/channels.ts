/** The colour channels that have a meaning of their own. Levels use 1 to 999 freely. */
export const specialChannels = {
  background: 1000,
  ground: 1001,
  line: 1002,
  line3d: 1003,
  object: 1004,
  player1: 1005,
  player2: 1006,
  lightBackground: 1007,
  ground2: 1009,
  black: 1010,
  white: 1011,
  /** Not a real channel: an object's base colour, lightened. */
  lighter: 1012,
  middleground: 1013,
  middleground2: 1014,
} as const;

/** Every higher number means this channel. */
export const LAST_CHANNEL = 1101;
