import { openFolder, openToPlay } from 'tickwork/level';
import type { Folder, KitEntry, KitRules, OpenedFile, Place } from 'tickwork/level';
import { opening } from './failure.ts';
import type { FileSource, Source } from './sources.ts';
import type { Task } from './task.ts';

/** A file or folder, and either the levels in it or why it has none. */
export interface Examined {
  readonly name: string;
  /** Absent for a folder. */
  readonly bytes?: Uint8Array;
  readonly opened?: OpenedFile<KitRules>;
  readonly refusal?: unknown;
  /** The paths of the files beside it that reading its levels has drawn on so far. */
  readonly used: ReadonlySet<string>;
}

async function placeOf(
  { name, around }: FileSource,
  used: Set<string>,
): Promise<Place | undefined> {
  if (!around) return undefined;
  const { list, read } = await around.open();
  const folder: Folder = { list, read: (path) => (used.add(path), read(path)) };
  return { folder, path: name };
}

/** Reads a source and looks for levels in it, moving the task's bar between two fractions. */
export async function examine(
  source: Source,
  { task, kits }: { readonly task: Task; readonly kits: readonly KitEntry[] },
  from: number,
  to: number,
): Promise<Examined> {
  const { name } = source;
  const used = new Set<string>();
  if ('open' in source) {
    await task.step(`Looking through ${name}`, from, to)(0);
    return {
      name,
      used,
      opened: await opening(name, async () => openFolder(await source.open(), kits)),
    };
  }
  const progress = task.step(`${source.verb} ${name}`, from, to);
  await progress(0);
  const bytes = await opening(name, () => source.read(progress, task.signal));
  await task.step(`Unpacking ${name}`, to, to)(0);
  return openToPlay({ name, bytes, place: await placeOf(source, used) }, kits).then(
    (opened) => ({ name, bytes, used, opened }),
    (refusal: unknown) => ({ name, bytes, used, refusal }),
  );
}
