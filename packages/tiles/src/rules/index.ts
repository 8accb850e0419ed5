import { FileError } from 'tickwork';
import { checkLevel, objectFields } from 'tickwork/level';
import type { KitRules, Level } from 'tickwork/level';
import { sceneX, sceneY } from '../board/scene-space.ts';
import { TICK_RATE } from '../board/state.ts';
import { isMortal } from '../families/actors/marble.ts';
import { objectTypes, settingFields } from './fields.ts';
import { inspectLevel } from './inspect.ts';
import { loadLevel } from './load.ts';
import { boardOf } from './the-board.ts';

function checked(level: Level): Level {
  if (level.kit !== 'tiles') {
    throw new FileError(
      `This level is for the kit ${JSON.stringify(level.kit.slice(0, 40))}, not tiles.`,
    );
  }
  checkLevel(level, tilesRules);
  return level;
}

/** The tiles kit without its importers, which is all that a native level needs. */
export const tilesRules: KitRules = {
  name: 'tiles',
  tickRate: TICK_RATE,
  settings: settingFields,
  objectFields,
  objectTypes: [...objectTypes.values()],
  objectType: (name) => objectTypes.get(name),
  isTimed: () => true,
  inspect: async (level) => inspectLevel(checked(level)),
  start: async (level, options = {}) => loadLevel(checked(level), options),
  players(world) {
    const marbles = boardOf(world).actors.filter(isMortal);
    return marbles.slice(0, 2).map(({ x, y }) => ({ x: sceneX(x), y: sceneY(y) }));
  },
};
