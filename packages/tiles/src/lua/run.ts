import { FileError, Problem, UsageError } from 'tickwork';
import type { World } from 'tickwork';
import { ScriptError } from 'tickwork/script';
import { loadLua } from 'tickwork/script/lua';
import type { Lua } from 'tickwork/script/lua';
import type { LevelApi } from '../api/level-api.ts';
import type { Board } from '../board/board.ts';
import { Tile } from '../board/state.ts';
import type { Settings } from '../rules/fields.ts';
import { builders, objectFunctions } from './host.ts';
import { PRELUDE } from './prelude.ts';
import { surroundings } from './surroundings.ts';
import { handleOf, text } from './values.ts';

/** A level's script, and what comes before and after it. */
export interface ScriptRun {
  readonly settings: Settings;
  readonly files: Readonly<Record<string, string>>;
  layOut(): LevelApi;
  finish(level: LevelApi): void;
}

function runFile(lua: Lua, { files, settings }: ScriptRun, file: string): void {
  if (!Object.hasOwn(files, file))
    throw new FileError(`The level has no file ${JSON.stringify(file)}.`);
  lua.run(files[file], file, { lua4: settings.lua4 });
}

function prepare(lua: Lua, level: LevelApi, run: ScriptRun): void {
  const loaded = new Set<string>();
  const loadLibrary = (id: string): void => {
    // Levels older than the folder `lib` name a library without it.
    const library = run.settings.libraries.find(
      (each) => each.id === id || each.id === `lib/${id}`,
    );
    if (!library) throw new UsageError(`The level has no library ${JSON.stringify(id)}.`);
    if (loaded.has(library.id)) return;
    loaded.add(library.id);
    runFile(lua, run, library.file);
  };
  lua.define(builders(level, lua));
  for (const [name, value] of Object.entries(objectFunctions(level)))
    lua.set(`enigma.${name}`, value);
  for (const [name, value] of Object.entries(surroundings(level))) lua.set(name, value);
  lua.set('enigma.LoadLib', (id: string) => loadLibrary(text(id)));
  lua.run(PRELUDE, 'prelude');
  for (const { id, preload } of run.settings.libraries) if (preload) loadLibrary(id);
}

/** A callback that fails is reported, and the game goes on. */
function connectCallbacks(lua: Lua, board: Board): void {
  board.signals.findCallback = (name) => (value, sender) => {
    try {
      if (!lua.stopped) lua.call(name, value, handleOf(sender));
    } catch (error) {
      if (!(error instanceof ScriptError)) throw error;
      board.world.emit(Problem, { message: error.message });
    }
  };
}

/** Only a callback can run Lua once a level is built, so only one can make another. */
function hasCallbacks(board: Board): boolean {
  return board.world
    .query(Tile)
    .entities.some((id) => board.attributes.of(id).get('action') === 'callback');
}

/** Builds a level with its script, in such a way that the world can be rewound. */
export async function runScript(world: World, run: ScriptRun): Promise<void> {
  const runtime = await loadLua();
  const script = world.rebuildable(() => {
    const level = run.layOut();
    const lua = runtime.create({ random: world.random });
    connectCallbacks(lua, level.board);
    prepare(lua, level, run);
    runFile(lua, run, run.settings.script);
    run.finish(level);
    return { lua, board: level.board };
  });
  if (hasCallbacks(script.value.board)) return;
  script.value.lua.close();
  script.drop();
}
