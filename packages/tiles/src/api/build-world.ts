import { createWorld } from 'tickwork';
import type { PartialValues, Plugin, World } from 'tickwork';
import { Laws } from '../board/laws.ts';
import { SCREEN, TICK_RATE } from '../board/state.ts';
import { begin } from '../rules/begin.ts';
import { tilesPlugin } from '../rules/plugin.ts';
import { boardOf } from '../rules/the-board.ts';
import { LevelApi } from './level-api.ts';

/** How a world that is built in code starts. */
export interface BuildOptions {
  readonly seed?: number;
  readonly laws?: PartialValues<typeof Laws.fields>;
  /** Added to the kit's own: its view, say. */
  readonly plugins?: readonly Plugin[];
}

/** A world with the tiles rules and an empty grid. */
export function emptyWorld({ seed, laws, plugins = [] }: BuildOptions): World {
  const world = createWorld({ tickRate: TICK_RATE, seed, plugins: [tilesPlugin, ...plugins] });
  Object.assign(world.resource(Laws), laws);
  return world;
}

/** Makes a world from code, ready to be stepped. It is one screen until `createWorld` says otherwise. */
export function buildWorld(build: (level: LevelApi) => void, options: BuildOptions = {}): World {
  const world = emptyWorld(options);
  const level = new LevelApi(boardOf(world));
  level.createWorld(SCREEN.width, SCREEN.height);
  build(level);
  level.scramble();
  begin(level.board);
  return world;
}
