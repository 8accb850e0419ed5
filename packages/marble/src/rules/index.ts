import { FileError, UsageError } from 'tickwork';
import type { Snapshot, World } from 'tickwork';
import { Attempt, checkLevel, objectFields } from 'tickwork/level';
import type { Difficulties, KitRules, Level } from 'tickwork/level';
import { catalogue, typeNamed } from '../catalogue/catalogue.ts';
import { inspect } from '../load/inspect.ts';
import { start } from '../load/start.ts';
import { settingsFields } from '../settings.ts';
import { Choice, difficulties, Standing, TICK_RATE, Track } from '../state/game.ts';
import { Position } from '../state/things.ts';
import { playerOf } from './fate.ts';
import { spawnPlayer } from './player.ts';

function checked(level: Level): Level {
  if (level.kit !== 'marble') {
    throw new FileError(
      `This level is for the kit ${JSON.stringify(level.kit.slice(0, 40))}, not marble.`,
    );
  }
  checkLevel(level, marbleRules);
  return level;
}

/** After a death with a life to spare, the same game goes on. Otherwise it starts again. */
function restart(world: World, from: Snapshot): void {
  const attempt = world.resource(Attempt);
  const standing = world.resource(Standing);
  const { lives } = standing;
  if (attempt.outcome !== 'died' || lives <= 0 || world.playing) return world.restore(from);
  const last = world.tick + world.tunablesOf(spawnPlayer).delay * world.tickRate + 1;
  while (attempt.outcome === 'died' && standing.lives === lives && world.tick <= last) world.step();
}

const choice: Difficulties = {
  offeredBy: () => difficulties,
  choose(world, name) {
    if (world.tick > 0) throw new UsageError('Choose the difficulty before the first tick.');
    world.setResource(Choice, { difficulty: name as (typeof difficulties)[number] });
  },
  chosenIn(world) {
    const { difficulty } = world.resource(Choice);
    return difficulty === 'asSet' ? difficulties[world.resource(Track).difficulty] : difficulty;
  },
};

/** Marble without its importers, for a page that only plays native levels. */
export const marbleRules: KitRules = {
  name: 'marble',
  tickRate: TICK_RATE,
  settings: settingsFields,
  objectFields,
  objectTypes: catalogue,
  objectType: typeNamed,
  inspect: async (level) => inspect(checked(level)),
  start: async (level, options) => start(checked(level), options),
  restart,
  isGameOver: (world) => world.resource(Standing).lives <= 0,
  difficulties: choice,
  isTimed: () => true,
  points: (world) => world.resource(Standing).score,
  players(world) {
    const { x, y } = world.get(playerOf(world), Position);
    return [{ x, y }];
  },
};
