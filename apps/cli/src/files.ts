import { randomUUID } from 'node:crypto';
import { readFile, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { FileError } from 'tickwork';
import type { Replay } from 'tickwork';
import { kits } from 'tickwork/kits';
import { checkSize, openLevels, openReplay } from 'tickwork/level';
import type { FoundLevel, Kit, Level } from 'tickwork/level';
import { printError } from './report.ts';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'part of its path is not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
};

export function explain(error: unknown, attempt: string): FileError {
  if (error instanceof FileError) return error;
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new FileError(`${attempt}: ${CAUSES[code] ?? message}.`);
}

export async function readBytes(path: string): Promise<Uint8Array> {
  try {
    checkSize((await stat(path)).size, 'The file');
    return await readFile(path);
  } catch (error) {
    throw explain(error, 'It cannot be read');
  }
}

/** Writes beside the target and then renames, so that a failure never leaves half a file. */
export async function writeWhole(path: string, content: string | Iterable<string>): Promise<void> {
  const existing = await stat(path).catch(() => undefined);
  // Renaming would replace a link or a device, such as /dev/stdout, instead of writing to it.
  const special = existing !== undefined && !existing.isFile();
  const target = existing?.isFile() ? await realpath(path) : path;
  const draft = special ? path : `${target}.${randomUUID()}.part`;
  try {
    await writeFile(draft, content, { mode: existing?.mode });
    if (!special) await rename(draft, target);
  } catch (error) {
    if (!special) await rm(draft, { force: true }).catch(() => {});
    throw explain(error, `${path} cannot be written`);
  }
}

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

export async function loadLevel(path: string, pick?: string): Promise<{ kit: Kit; level: Level }> {
  const { kit, levels } = await openLevels(
    { name: basename(path), bytes: await readBytes(path) },
    kits,
  );
  return { kit, level: await choose(path, levels, pick).read() };
}

/** Says which file an error is about, where the command has more than one. */
export async function naming<T>(path: string, job: () => Promise<T>): Promise<T> {
  try {
    return await job();
  } catch (error) {
    throw error instanceof FileError ? new FileError(`${path}: ${error.message}`) : error;
  }
}

export function loadReplay(path: string, kit: Kit, level: Level): Promise<Replay> {
  return naming(path, async () => openReplay(await readBytes(path), kit, level));
}
