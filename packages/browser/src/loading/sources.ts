import { FileError } from 'tickwork';
import { checkSize } from 'tickwork/level';
import type { Folder, Progress } from 'tickwork/level';

/** A file that is yet to be read, from the user's disk or from the web. */
export interface FileSource {
  readonly name: string;
  readonly verb: 'Reading' | 'Downloading';
  /** The files that came with it, itself among them. */
  readonly around?: FolderSource | undefined;
  read(progress: Progress, signal: AbortSignal): Promise<Uint8Array>;
}

/** A folder that is yet to be looked into. */
export interface FolderSource {
  readonly name: string;
  open(): Promise<Folder>;
}

/** Where levels and replays come from. */
export type Source = FileSource | FolderSource;

export async function readFile(file: File): Promise<Uint8Array> {
  checkSize(file.size, 'The file');
  const buffer = await file.arrayBuffer().catch(() => {
    throw new FileError('It cannot be read: it has been moved or changed.');
  });
  return new Uint8Array(buffer);
}

/** One file from the user's disk. */
export function fromFile(file: File): FileSource {
  return { name: file.name, verb: 'Reading', read: () => readFile(file) };
}

async function receive(response: Response, progress: Progress): Promise<Uint8Array> {
  const expected = Number(response.headers.get('Content-Length'));
  checkSize(expected, 'The file');
  const reader = response.body?.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let received = 0;
  for (;;) {
    const chunk = await reader?.read().catch(() => {
      throw new FileError(`The download broke off after ${received.toLocaleString('en')} bytes.`);
    });
    if (!chunk?.value) return new Uint8Array(await new Blob(chunks).arrayBuffer());
    chunks.push(chunk.value);
    received += chunk.value.length;
    checkSize(received, 'The file');
    // The header counts compressed bytes, if the server compressed them.
    await progress(expected > 0 ? Math.min(received / expected, 1) : 0);
  }
}

function lastPartOf(address: string): string {
  const part = address.replace(/[?#].*/, '').replace(/^data:.*|.*\//s, '') || 'the file';
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

/** A file to download. */
export function fromAddress(address: string | URL, name = lastPartOf(String(address))): FileSource {
  return {
    name,
    verb: 'Downloading',
    async read(progress, signal) {
      const response = await fetch(address, { signal }).catch(() => {
        throw new FileError(
          'The download failed: the server cannot be reached, or does not let other sites fetch from it.',
        );
      });
      if (response.ok) return receive(response, progress);
      const answer = `${response.status} ${response.statusText}`.trim();
      throw new FileError(`The download failed: the server answered ${answer}.`);
    },
  };
}
