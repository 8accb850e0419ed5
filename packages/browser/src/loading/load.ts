import { FileError, readReplay } from 'tickwork';
import type { Plugin, Replay, World } from 'tickwork';
import { decodeText, peekText, writeLevel } from 'tickwork/level';
import type { FoundLevel, Inspection, KitRules, KitView, Level } from 'tickwork/level';
import type { KitEntry, LevelFile, OpenedFile } from 'tickwork/level';
import { examine } from './examine.ts';
import type { Examined } from './examine.ts';
import { Failure, opening } from './failure.ts';
import type { Source } from './sources.ts';
import type { Task } from './task.ts';

/** A level, and all that is needed to start it. */
export interface Playable {
  readonly entry: KitEntry;
  readonly kit: KitRules;
  readonly view: KitView;
  readonly found: FoundLevel;
  readonly level: Level;
  readonly inspection: Inspection;
  /** A file that opens it again, and which of that file's levels it is. */
  readonly origin: LevelFile & { readonly index: number };
  /** The file or folder that it was found in, with the other levels there. */
  readonly from: Examined & { readonly opened: OpenedFile<KitRules> };
}

/** A game's world at tick 0, and the replay that came with it, if one did. */
export interface Loaded {
  readonly game: Playable;
  readonly world: World;
  readonly replay: Replay | undefined;
}

/** What `loadGame` needs of an app. */
export interface LoadOptions {
  readonly kits: readonly KitEntry[];
  readonly task: Task;
  /** What a replay that comes alone is a replay of. */
  readonly current: Playable | undefined;
  /** The app's own frame systems, which join the view's. */
  readonly plugins?: readonly Plugin[];
  /** Asks the user which of a file's levels to open. */
  choose(file: string, levels: readonly FoundLevel[]): Promise<FoundLevel>;
}

/** Where on the bar the reading of files, and then of objects, ends. */
const FILES_READ = 0.25;
const OBJECTS_READ = 0.65;

/** A level that is not simply one of a file's is whole only as a native file. */
function originOf(
  { name, bytes, used }: Examined,
  index: number,
  level: Level,
): Playable['origin'] {
  if (bytes && used.size === 0 && index >= 0) return { name, bytes, index };
  return { name, bytes: new TextEncoder().encode(writeLevel(level)), index: 0 };
}

async function readGame(
  from: Playable['from'],
  chosen: FoundLevel | undefined,
  options: LoadOptions,
): Promise<Playable> {
  const { entry, kit, levels } = from.opened;
  const found =
    chosen ?? (levels.length === 1 ? levels[0] : await options.choose(from.name, levels));
  const progress = options.task.step(`Reading ${found.name}`, FILES_READ, OBJECTS_READ);
  await progress(0);
  const [view, level] = await Promise.all([entry.loadView(), found.read(progress)]);
  const origin = originOf(from, levels.indexOf(found), level);
  const inspection = await kit.inspect(level);
  return { entry, kit, view, level, inspection, origin, from, found };
}

function start(
  { kit, view, level }: Playable,
  { task, plugins = [] }: LoadOptions,
  seed?: number,
): Promise<World> {
  const progress = task.step(`Building ${level.name}`, OBJECTS_READ, 1);
  return kit.start(level, { seed, plugins: [view.plugin, ...plugins], progress });
}

/** A file that does not even look like a replay is reported as the bad level it may be. */
async function readReplayIn(
  { bytes = new Uint8Array(), refusal }: Examined,
  { entry, level }: Playable,
): Promise<Replay> {
  if (peekText(bytes).includes('"tickwork-replay"')) return readReplay(decodeText(bytes));
  const imported = (await entry.load()).importReplay(bytes, level);
  if (imported) return imported;
  throw refusal;
}

function tooMany(): Failure {
  const advice = 'Open one level, one replay, or a level together with its replay.';
  return new Failure('Too many files', new FileError(advice));
}

/** Opens a folder, a level, a replay or one of each, told apart by their content. Throws a `Failure`. */
export async function loadGame(sources: readonly Source[], options: LoadOptions): Promise<Loaded> {
  if (sources.length > 2) throw tooMany();
  const files: Examined[] = [];
  const share = FILES_READ / sources.length;
  for (const [index, source] of sources.entries()) {
    files.push(await examine(source, options, index * share, (index + 1) * share));
  }
  const levelFiles = files.filter(({ opened }) => opened);
  if (levelFiles.length > 1) throw tooMany();

  const main = levelFiles.at(0) ?? files[0];
  const { name, opened, refusal } = main;
  const game = opened
    ? await opening(name, () => readGame({ ...main, opened }, undefined, options))
    : options.current;
  if (!game) throw new Failure(`Cannot open ${name}`, refusal);
  const others = files.filter((file) => !file.opened && !main.used.has(file.name));
  const replays: Replay[] = [];
  for (const file of others) replays.push(await opening(file.name, () => readReplayIn(file, game)));
  if (replays.length > 1) throw tooMany();

  const replay = replays.at(0);
  const world = await opening(name, () => start(game, options, replay?.seed));
  // Playing checks that the replay fits, which must be known before the open level is given up.
  if (replay) await opening(others[0].name, () => world.play(replay));
  world.stopPlaying();
  return { game, world, replay };
}

/** Opens another level from where a game came: the one given, such as its `next`, or one asked for. */
export function loadNeighbour(
  { from }: Playable,
  found: FoundLevel | undefined,
  options: LoadOptions,
): Promise<Loaded> {
  return opening(found?.name ?? from.name, async () => {
    const game = await readGame(from, found, options);
    return { game, world: await start(game, options), replay: undefined };
  });
}
