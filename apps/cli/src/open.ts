import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { FileError } from 'tickwork';
import type { Replay } from 'tickwork';
import { kits } from 'tickwork/kits';
import { openFolder, openLevels, openReplay } from 'tickwork/level';
import type { FoundLevel, Kit, Level, OpenedFile } from 'tickwork/level';
import { diskFolder, placeOf } from './disk-folder.ts';
import { naming, readBytes } from './files.ts';
import { printError } from './report.ts';

function listNames(levels: readonly FoundLevel[]): string {
  const shown = levels
    .slice(0, 20)
    .map(({ name }, index) => `${index + 1} ${JSON.stringify(name)}`);
  return shown.join(', ') + (levels.length > shown.length ? ', …' : '');
}

function choose(path: string, levels: readonly FoundLevel[], pick: string | undefined): FoundLevel {
  if (pick === undefined) {
    if (levels.length > 1) {
      printError(
        `${path}: taking the first of ${levels.length} levels. Choose with --pick: ${listNames(levels)}`,
      );
    }
    return levels[0];
  }
  const chosen = levels.find(({ name }) => name === pick) ?? levels[Number(pick) - 1];
  if (chosen) return chosen;
  throw new FileError(`It has no level ${JSON.stringify(pick)}. It has ${listNames(levels)}.`);
}

/** Finds the levels in a file, a zip archive or a folder. */
export async function openPath(path: string): Promise<OpenedFile> {
  const isFolder = (await stat(path).catch(() => undefined))?.isDirectory();
  if (isFolder) return openFolder({ ...diskFolder(path), within: placeOf(path) }, kits);
  const bytes = await readBytes(path);
  return openLevels({ name: basename(path), bytes, place: placeOf(path) }, kits);
}

export async function loadLevel(path: string, pick?: string): Promise<{ kit: Kit; level: Level }> {
  const { kit, levels } = await openPath(path);
  return { kit, level: await choose(path, levels, pick).read() };
}

export function loadReplay(path: string, kit: Kit, level: Level): Promise<Replay> {
  return naming(path, async () => openReplay(await readBytes(path), kit, level));
}
