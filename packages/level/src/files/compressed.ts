import { Gunzip, gunzipSync, Unzip, UnzipInflate, unzipSync, Unzlib } from 'fflate';
import type { UnzipFileFilter } from 'fflate';
import { FileError } from 'tickwork';
import { checkSize, limits } from '../limits.ts';
import { adler32, crc32 } from './checksums.ts';

/** Of deflate, at its most. */
const GREATEST_EXPANSION = 1032;
/** Few enough that each push overshoots the limit by little. */
const PUSHED_BYTES = 16_384;
/** Some writers pad a stream, so its checksum is looked for this far from the end. */
const LONGEST_TAIL = 64;

function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** Whether the bytes start as a gzip or zlib stream does. */
export function isCompressed(bytes: Uint8Array): boolean {
  const zlib = bytes[0] === 0x78 && (bytes[1] & 0x20) === 0 && (0x7800 + bytes[1]) % 31 === 0;
  return zlib || isGzip(bytes);
}

/** Gathers inflated chunks, and stops at the size limit rather than after it. */
class Collector {
  readonly #chunks: Uint8Array[] = [];
  readonly #what: string;
  #size = 0;

  constructor(what: string) {
    this.#what = what;
  }

  add(chunk: Uint8Array): void {
    this.#size += chunk.length;
    checkSize(this.#size, `${this.#what}, once inflated,`);
    this.#chunks.push(chunk);
  }

  join(): Uint8Array {
    const joined = new Uint8Array(this.#size);
    let at = 0;
    for (const chunk of this.#chunks) {
      joined.set(chunk, at);
      at += chunk.length;
    }
    return joined;
  }
}

function damaged(what: string): FileError {
  return new FileError(`${what} is cut short or damaged: it cannot be decompressed.`);
}

function feed(stream: Pick<Gunzip, 'push'>, bytes: Uint8Array, what: string): void {
  try {
    for (let at = 0; at < bytes.length; at += PUSHED_BYTES) {
      stream.push(bytes.subarray(at, at + PUSHED_BYTES), at + PUSHED_BYTES >= bytes.length);
    }
  } catch (error) {
    throw error instanceof FileError ? error : damaged(what);
  }
}

/** fflate does not verify checksums, and would pass damage on. */
function hasChecksum(stream: Uint8Array, inflated: Uint8Array): boolean {
  const gzip = isGzip(stream);
  const expected = gzip ? crc32(inflated) : adler32(inflated);
  const view = new DataView(stream.buffer, stream.byteOffset, stream.length);
  for (let at = stream.length - 4; at >= Math.max(0, stream.length - LONGEST_TAIL); at--) {
    if (view.getUint32(at, gzip) === expected) return true;
  }
  return false;
}

/**
 * Gzip ends with its inflated size, and filling one array of that size is several times quicker than
 * streaming. Undefined if the stream could pass the limit, or turns out to be anything but sound.
 */
function gunzipAtOnce(bytes: Uint8Array): Uint8Array | undefined {
  const most = bytes.length * GREATEST_EXPANSION;
  if (!isGzip(bytes) || bytes.length < 8 || most > limits.bytes) return undefined;
  const tail = new DataView(bytes.buffer, bytes.byteOffset + bytes.length - 8);
  const size = tail.getUint32(4, true);
  // Padding reads as a size of 0.
  if (size === 0 || size > most) return undefined;
  try {
    const inflated = gunzipSync(bytes);
    return crc32(inflated) === tail.getUint32(0, true) ? inflated : undefined;
  } catch {
    return undefined;
  }
}

/** Inflates gzip or zlib within the size limit. `what` starts any error, such as "The level". */
export function inflate(bytes: Uint8Array, what: string): Uint8Array {
  if (!isCompressed(bytes)) throw damaged(what);
  const whole = gunzipAtOnce(bytes);
  if (whole) return whole;
  const output = new Collector(what);
  const collect = (chunk: Uint8Array): void => output.add(chunk);
  feed(isGzip(bytes) ? new Gunzip(collect) : new Unzlib(collect), bytes, what);
  const inflated = output.join();
  if (!hasChecksum(bytes, inflated)) throw damaged(what);
  return inflated;
}

/** The first file in a zip archive whose path is wanted. The others are never inflated. */
export function unzipFile(
  bytes: Uint8Array,
  wanted: (path: string) => boolean,
): Uint8Array | undefined {
  const what = 'The zip archive';
  const output = new Collector(what);
  let state: 'looking' | 'reading' | 'done' = 'looking';
  const archive = new Unzip((file) => {
    if (state !== 'looking' || !wanted(file.name)) return;
    state = 'reading';
    file.ondata = (error, chunk, last) => {
      if (error) throw error;
      output.add(chunk);
      if (last) state = 'done';
    };
    file.start();
  });
  archive.register(UnzipInflate);
  feed(archive, bytes, what);
  if (state === 'looking') return undefined;
  if (state === 'reading') throw damaged(what);
  return output.join();
}

function readDirectory(bytes: Uint8Array, filter: UnzipFileFilter): Record<string, Uint8Array> {
  try {
    return unzipSync(bytes, { filter });
  } catch (error) {
    throw error instanceof FileError ? error : damaged('The zip archive');
  }
}

/**
 * A zip archive's files by path. Each is inflated when it is asked for, into no more room than the
 * directory gives it, and those that have been read count together against the size limit.
 */
export function openZip(bytes: Uint8Array): Map<string, () => Uint8Array> {
  const files = new Map<string, () => Uint8Array>();
  const counted = new Set<string>();
  let [entries, inflated] = [0, 0];
  const read = (path: string): Uint8Array => {
    let found = false;
    const isFirst: UnzipFileFilter = ({ name, originalSize }) => {
      if (found || name !== path) return false;
      const total = inflated + (counted.has(path) ? 0 : originalSize);
      checkSize(total, 'The zip archive, once inflated,');
      counted.add(path);
      inflated = total;
      return (found = true);
    };
    return readDirectory(bytes, isFirst)[path];
  };
  readDirectory(bytes, ({ name }) => {
    files.set(name, () => read(name));
    if (++entries <= limits.files) return false;
    throw new FileError(`The zip archive has over ${limits.files} files, which is the limit.`);
  });
  return files;
}
