import { FileError, readReplay } from 'tickwork';
import type { Plugin, Replay, World } from 'tickwork';
import { decodeText, openToPlay, peekText } from 'tickwork/level';
import type { FoundLevel, Inspection, KitRules, KitView, Level } from 'tickwork/level';
import type { KitEntry, LevelFile, OpenedFile } from 'tickwork/level';
import { Failure, opening } from './failure.ts';
import type { Source } from './sources.ts';
import type { Task } from './task.ts';

/** A level, and all that is needed to start it. */
export interface Playable extends Pick<FoundLevel, 'readSong'> {
  readonly entry: KitEntry;
  readonly kit: KitRules;
  readonly view: KitView;
  readonly level: Level;
  readonly inspection: Inspection;
  /** The file that it came from, and which of that file's levels it is. */
  readonly origin: LevelFile & { readonly index: number };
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

/** A file, and either the levels in it or why it has none. */
interface Examined extends LevelFile {
  readonly opened?: OpenedFile<KitRules>;
  readonly refusal?: unknown;
}

/** Where on the bar the reading of files, and then of objects, ends. */
const FILES_READ = 0.25;
const OBJECTS_READ = 0.65;

async function examine(
  source: Source,
  { task, kits }: LoadOptions,
  from: number,
  to: number,
): Promise<Examined> {
  const { name, verb } = source;
  const progress = task.step(`${verb} ${name}`, from, to);
  await progress(0);
  const bytes = await opening(name, () => source.read(progress, task.signal));
  await task.step(`Unpacking ${name}`, to, to)(0);
  return openToPlay({ name, bytes }, kits).then(
    (opened) => ({ name, bytes, opened }),
    (refusal: unknown) => ({ name, bytes, refusal }),
  );
}

async function readGame(
  { name, bytes }: LevelFile,
  opened: OpenedFile<KitRules>,
  options: LoadOptions,
): Promise<Playable> {
  const { entry, kit, levels } = opened;
  const found = levels.length === 1 ? levels[0] : await options.choose(name, levels);
  const progress = options.task.step(`Reading ${found.name}`, FILES_READ, OBJECTS_READ);
  await progress(0);
  const [view, level] = await Promise.all([entry.loadView(), found.read(progress)]);
  const origin = { name, bytes, index: levels.indexOf(found) };
  const inspection = await kit.inspect(level);
  return { entry, kit, view, level, inspection, origin, readSong: found.readSong };
}

/** A file that does not even look like a replay is reported as the bad level it may be. */
async function readReplayIn(
  { bytes, refusal }: Examined,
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

/** Opens a level, a replay or one of each, told apart by their content. Throws a `Failure`. */
export async function loadGame(sources: readonly Source[], options: LoadOptions): Promise<Loaded> {
  const { task, current } = options;
  if (sources.length > 2) throw tooMany();
  const files: Examined[] = [];
  const share = FILES_READ / sources.length;
  for (const [index, source] of sources.entries()) {
    files.push(await examine(source, options, index * share, (index + 1) * share));
  }
  const levelFile = files.find(({ opened }) => opened);
  const others = files.filter((file) => file !== levelFile);
  if (others.some(({ opened }) => opened)) throw tooMany();

  const main = levelFile ?? files[0];
  const { name, opened, refusal } = main;
  const game = opened ? await opening(name, () => readGame(main, opened, options)) : current;
  if (!game) throw new Failure(`Cannot open ${name}`, refusal);
  const replays: Replay[] = [];
  for (const file of others) replays.push(await opening(file.name, () => readReplayIn(file, game)));
  if (replays.length > 1) throw tooMany();

  const replay = replays.at(0);
  const progress = task.step(`Building ${game.level.name}`, OBJECTS_READ, 1);
  const plugins = [game.view.plugin, ...(options.plugins ?? [])];
  const start = { seed: replay?.seed, plugins, progress };
  const world = await opening(name, () => game.kit.start(game.level, start));
  // Playing checks that the replay fits, which must be known before the open level is given up.
  if (replay) await opening(others[0].name, () => world.play(replay));
  world.stopPlaying();
  return { game, world, replay };
}
