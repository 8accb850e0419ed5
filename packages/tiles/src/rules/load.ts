import { FileError, UsageError, withDefaults } from 'tickwork';
import type { World } from 'tickwork';
import type { Level, StartOptions } from 'tickwork/level';
import { emptyWorld } from '../api/build-world.ts';
import { LevelApi } from '../api/level-api.ts';
import type { Board } from '../board/board.ts';
import { Laws } from '../board/laws.ts';
import { Screen } from '../board/state.ts';
import { begin } from './begin.ts';
import { settingFields } from './fields.ts';
import type { Settings } from './fields.ts';
import { placeObjects } from './place-objects.ts';
import { boardOf } from './the-board.ts';

function layOut(board: Board, level: Level, settings: Settings): LevelApi {
  const api = new LevelApi(board);
  board.world.resource(Screen).follow = settings.follow;
  api.scrambleIntensity = settings.difficulty === 'hard' ? 10 : 3;
  try {
    api.createWorld(settings.width, settings.height);
    placeObjects(api, level.objects);
  } catch (error) {
    throw error instanceof UsageError
      ? new FileError(`The level is not valid: ${error.message}`)
      : error;
  }
  return api;
}

/** Makes a level's world. `built` sees it once the script has run, and before its pieces are set going. */
export async function loadLevel(
  level: Level,
  options: StartOptions,
  built?: (level: LevelApi) => void,
): Promise<World> {
  const settings = withDefaults(settingFields, level.settings);
  const laws = Object.fromEntries(
    Object.keys(Laws.fields).map((name) => [name, settings[name as keyof Settings]]),
  );
  const world = emptyWorld({ ...options, laws });
  const board = boardOf(world);
  for (const { key, text } of settings.strings) board.strings.set(key, text);

  const finish = (api: LevelApi): void => {
    // A script that creates its own world has swept the objects away, so they go on top of it.
    if (api.worldsMade > 1) placeObjects(api, level.objects);
    built?.(api);
    api.scramble();
    begin(board);
  };
  if (settings.script === '') finish(layOut(board, level, settings));
  else {
    const { runScript } = await import('../lua/run.ts');
    await runScript(world, {
      settings,
      files: level.files ?? {},
      layOut: () => layOut(board, level, settings),
      finish,
    });
  }
  if (options.invincible) world.tune('roll.invincible', true);
  return world;
}
