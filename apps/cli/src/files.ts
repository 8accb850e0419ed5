import { randomUUID } from 'node:crypto';
import { readFile, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { FileError } from 'tickwork';
import { checkSize } from 'tickwork/level';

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

/** Says which file an error is about, where the command has more than one. */
export async function naming<T>(path: string, job: () => Promise<T>): Promise<T> {
  try {
    return await job();
  } catch (error) {
    throw error instanceof FileError ? new FileError(`${path}: ${error.message}`) : error;
  }
}
