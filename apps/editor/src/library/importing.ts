import { FileError, TickworkError } from 'tickwork';
import { readSound } from 'tickwork/audio';
import { examine, Failure, fromFile, fromPicked } from 'tickwork/browser';
import type { Examined, Source, Task } from 'tickwork/browser';
import { openReplay } from 'tickwork/level';
import type { FoundLevel, Level } from 'tickwork/level';
import type { App } from '../app.ts';
import { counted } from '../model/words.ts';
import { importSound } from '../songs/library.ts';
import { reportError, toast } from '../ui/index.ts';
import { whileBusy } from './busy.tsx';
import { chooseLevels } from './choose-levels.tsx';
import { keepLevel, openNew } from './opening.ts';
import { autosaveOf } from './session.ts';
import { verifyWith } from './verify.ts';

/** A level that is to be imported. */
interface Choice {
  readonly found: FoundLevel;
  /** The name of its file. */
  readonly file: string;
}

function failureOf(name: string, cause: unknown): TickworkError {
  const { title, message } =
    cause instanceof Failure ? cause : new Failure(`Cannot open ${name}`, cause);
  return new FileError(`${title}. ${message}`);
}

/** A song that was packed with a level stands in for one that this browser lacks. */
async function keepSong({ readSong }: FoundLevel, { settings: { song } }: Level): Promise<void> {
  const bytes = typeof song === 'string' ? await readSong?.() : undefined;
  if (!bytes || typeof song !== 'string' || (await readSound(song))) return;
  await importSound(song, new Blob([bytes.slice()]));
}

async function read({ found, file }: Choice, task: Task, from = 0, to = 1): Promise<Level> {
  const level = await found
    .read(task.step(`Reading ${found.name}`, from, to))
    .catch((error: unknown) => {
      throw failureOf(file, error);
    });
  await keepSong(found, level).catch(() => toast(`The song of "${level.name}" cannot be played.`));
  return level;
}

/** Files that hold no pack between them are taken one by one. */
async function examineAll(
  kits: App['kits'],
  task: Task,
  sources: readonly Source[],
  loose: readonly File[],
): Promise<Examined[]> {
  const examined: Examined[] = [];
  for (const [index, source] of sources.entries()) {
    const [from, to] = [index / sources.length, (index + 1) / sources.length];
    try {
      examined.push(await examine(source, { task, kits }, from, to));
    } catch (refusal) {
      task.signal.throwIfAborted();
      if ('open' in source && loose.length > 1) {
        return examineAll(kits, task, loose.map(fromFile), []);
      }
      examined.push({ name: source.name, refusal, used: new Set() });
    }
  }
  return examined;
}

/** One level that fails does not stop the others. */
async function keepAll(app: App, choices: readonly Choice[], folder: string): Promise<void> {
  let kept = 0;
  await whileBusy('Importing', async (task) => {
    for (const [index, choice] of choices.entries()) {
      try {
        const level = await read(
          choice,
          task,
          index / choices.length,
          (index + 1) / choices.length,
        );
        await keepLevel(
          await app.workbench(level.kit),
          level,
          folder || (choice.found.group ?? ''),
        );
        kept++;
      } catch (error) {
        task.signal.throwIfAborted();
        reportError(error);
      }
    }
  });
  if (kept > 0) toast(`Imported ${counted(kept, 'level')}.`, { kind: 'success' });
}

/** A file that holds no level may be a replay of the one that is open. */
async function takeAsReplay(app: App, { name, bytes, refusal }: Examined): Promise<void> {
  const editor = app.editor.peek();
  const replayIn = (): ReturnType<typeof openReplay> => {
    try {
      if (editor && bytes) return openReplay(bytes, editor.kit, editor.doc.toLevel());
    } catch {
      // It is reported as the bad level that it may be.
    }
    throw failureOf(name, refusal);
  };
  const replay = replayIn();
  if (editor) await whileBusy('Verifying', (task) => verifyWith(autosaveOf(editor), replay, task));
}

/**
 * Imports levels into a folder, and opens the level if there is just one. A replay among the files
 * verifies the level that is then open. `loose` are the same sources as files, if they are files.
 */
export async function importFrom(
  app: App,
  sources: readonly Source[],
  { folder = '', loose = [] }: { folder?: string; loose?: readonly File[] } = {},
): Promise<void> {
  const files =
    (await whileBusy('Importing', (task) => examineAll(app.kits, task, sources, loose))) ?? [];
  const choices: Choice[] = [];
  for (const { name: file, opened } of files) {
    const chosen = opened ? await chooseLevels(file, opened.levels) : [];
    choices.push(...chosen.map((found) => ({ found, file })));
  }
  if (choices.length > 1) await keepAll(app, choices, folder);
  if (choices.length === 1) {
    const level = await whileBusy('Importing', (task) => read(choices[0], task));
    if (!level) return;
    await openNew(app, level, folder || choices[0].found.group);
  }
  const drawnOn = new Set(files.flatMap(({ used }) => [...used]));
  for (const file of files.filter(({ opened, name }) => !opened && !drawnOn.has(name))) {
    await takeAsReplay(app, file).catch(reportError);
  }
}

/** Imports what the user chose in a picker. */
export function importPicked(app: App, files: readonly File[], folder?: string): void {
  const loose = files.filter(({ webkitRelativePath }) => !webkitRelativePath);
  importFrom(app, fromPicked(files), { folder, loose }).catch(reportError);
}
