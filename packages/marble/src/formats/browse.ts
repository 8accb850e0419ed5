import { FileError } from 'tickwork';
import { decodeText } from 'tickwork/level';
import type { Folder, FoundLevel } from 'tickwork/level';
import { survey } from '../script/survey.ts';
import type { Survey } from '../script/survey.ts';
import { foundLevel, splitPath } from './import.ts';
import { readSet } from './set.ts';
import type { LevelSet } from './set.ts';

const UNGROUPED = 'In no set';

async function textAt(folder: Folder, path: string): Promise<string> {
  return decodeText((await folder.read(path)) ?? new Uint8Array(0));
}

/** The levels that a first one leads to, in the order of play, with the bonus levels last. */
function follow(first: string, levels: ReadonlyMap<string, Survey>): string[] {
  const reached = new Set([first]);
  for (const stem of reached) {
    for (const exit of levels.get(stem)?.exits ?? []) if (levels.has(exit)) reached.add(exit);
  }
  const isBonus = (stem: string): number => Number(stem !== first && levels.get(stem)?.isBonus);
  return [...reached].toSorted((a, b) => isBonus(a) - isBonus(b));
}

/** A damaged set must not hide its levels. Opening it by itself says what is wrong. */
function readSetIfSound(text: string, file: string): LevelSet[] {
  try {
    return [readSet(text, file)];
  } catch (error) {
    if (error instanceof FileError) return [];
    throw error;
  }
}

async function browseDirectory(
  folder: Folder,
  directory: string,
  paths: readonly string[],
): Promise<FoundLevel[]> {
  const present = new Set(paths);
  const levels = new Map<string, Survey>();
  const sets: LevelSet[] = [];
  for (const path of paths) {
    const [, stem] = splitPath(path);
    if (/\.set$/i.test(path))
      sets.push(...readSetIfSound(await textAt(folder, path), `${stem}.set`));
    if (!path.endsWith('.scm')) continue;
    const found = survey(await textAt(folder, path), path);
    if (found.isLevel || present.has(`${directory}${stem}.map`)) levels.set(stem, found);
  }

  const titles = new Map([...levels].map(([stem, { name = '' }]) => [stem, name]));
  const unlisted = new Set(levels.keys());
  const listed = sets.flatMap(({ name: group, description, first }) =>
    follow(first, levels).map((stem) => {
      unlisted.delete(stem);
      return foundLevel({ folder, directory, group, description, titles }, stem);
    }),
  );
  const shelf = { folder, directory, titles, ...(sets.length > 0 && { group: UNGROUPED }) };
  return [...listed, ...[...unlisted].map((stem) => foundLevel(shelf, stem))];
}

/** A folder's levels, set by set. It reads no map, and runs no script. */
export async function browse(folder: Folder, paths: readonly string[]): Promise<FoundLevel[]> {
  const directories = new Map<string, string[]>();
  for (const path of paths) {
    const [directory] = splitPath(path);
    if (!directories.has(directory)) directories.set(directory, []);
    directories.get(directory)?.push(path);
  }
  const levels: FoundLevel[] = [];
  for (const [directory, own] of directories)
    levels.push(...(await browseDirectory(folder, directory, own)));
  return levels;
}
