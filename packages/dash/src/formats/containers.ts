// Every wrapping in which a level string travels, unwrapped by looking at the content.
import { ecb } from '@noble/ciphers/aes.js';
import { FileError } from 'tickwork';
import {
  decodeFile,
  decodeText,
  inflate,
  isCompressed,
  isZip,
  peekText,
  unzipFile,
} from 'tickwork/level';
import { fromBase64 } from './base64.ts';
import { readPlist, textIn } from './plist.ts';
import type { Plist } from './plist.ts';

/** One level, still packed. */
export interface Contained {
  /** What came with it, under the keys of a `.gmd`. */
  readonly details: Plist;
  /** Whatever else its container held, to be kept. */
  readonly foreign?: Record<string, string>;
  /** Old `.gmd` files encode the description twice. */
  readonly bare?: boolean;
  levelString(): string;
  /** The sound file that came with it. */
  readonly readSong?: () => Uint8Array | undefined;
}

/** Older official levels leave out this start of every gzip stream. */
const GZIP_START = 'H4sIAAAAAAAAA';
const WINDOWS_SAVE_MASK = 11;
/** Not a secret: every copy of the game uses it to scramble its saves. */
const MAC_SAVE_KEY = new TextEncoder().encode('ipu9TUv54yv]isFMh5@;t.5w34E2Ry@{');
const AES_BLOCK = 16;
/** A save holds compressed XML, which holds packed strings: real files go no deeper than this. */
const DEEPEST_WRAPPING = 3;

const LEVEL_STRING = /^(k[AS]\d+,|;?1,\d+,|;\d+,)/;
const SERVER_RESPONSE = /^\d+:[^:]*:\d+:/;

/** The keys of a server response that a `.gmd` also has. */
const RESPONSE_KEYS = new Map([
  ['1', ['k1', 'i']],
  ['2', ['k2', 's']],
  ['3', ['k3', 's']],
  ['12', ['k8', 'i']],
  ['35', ['k45', 'i']],
]);

function unpackBytes(packed: string): Uint8Array {
  const bytes = fromBase64(packed);
  if (!bytes) throw new FileError('The level data is damaged: it is not base64.');
  if (isCompressed(bytes)) return inflate(bytes, 'The level data');
  return inflate(fromBase64(GZIP_START + packed) ?? bytes, 'The level data');
}

function unpack(data: string): string {
  const trimmed = data.trim();
  return LEVEL_STRING.test(trimmed) ? trimmed : decodeText(unpackBytes(trimmed));
}

function levelsIn(plist: Plist, bare: boolean): Contained[] {
  const data = textIn(plist, 'k4');
  if (data) return [{ details: plist, bare, levelString: () => unpack(data) }];
  return [...plist.values()].flatMap((value) =>
    value instanceof Map ? levelsIn(value, bare) : [],
  );
}

function fromXml(xml: string): Contained[] | undefined {
  const start = xml.slice(0, 4096);
  if (!/<(plist|dict|d)[\s>]/.test(start)) return undefined;
  return levelsIn(readPlist(xml), !start.includes('<plist'));
}

function fromResponse(response: string): Contained[] {
  const [body, ...tail] = response.trim().split('#');
  const parts = body.split(':');
  const details: Plist = new Map();
  let data = '';
  for (let i = 0; i + 1 < parts.length; i += 2) {
    const known = RESPONSE_KEYS.get(parts[i]);
    if (known) details.set(known[0], { tag: known[1], text: parts[i + 1] });
    if (parts[i] === '4') [data, parts[i + 1]] = [parts[i + 1], ''];
  }
  if (data === '') throw new FileError('This server response has no level data (key 4).');
  const foreign = { response: [parts.join(':'), ...tail].join('#') };
  return [{ details, foreign, levelString: () => unpack(data) }];
}

function fromZip(archive: Uint8Array, depth: number): Contained[] | undefined {
  const named = (name: string): Uint8Array | undefined =>
    unzipFile(archive, (path) => path.toLowerCase().split('/').at(-1) === name);
  const data = named('level.data');
  if (!data) return undefined;
  const meta = named('level.meta');
  const foreign = meta && { meta: decodeText(meta) };
  const readSong = (): Uint8Array | undefined =>
    unzipFile(archive, (path) => /\.(mp3|ogg|wav)$/i.test(path));
  return unwrapInner(data, depth).map((level) => ({ ...level, foreign, readSong }));
}

function decryptMacSave(bytes: Uint8Array): Uint8Array {
  const whole = bytes.slice(0, bytes.length - (bytes.length % AES_BLOCK));
  const plain = ecb(MAC_SAVE_KEY, { disablePadding: true }).decrypt(whole);
  const padding = plain[plain.length - 1];
  return padding <= AES_BLOCK ? plain.subarray(0, plain.length - padding) : plain;
}

function unmask(bytes: Uint8Array): Uint8Array {
  return bytes.map((byte) => (byte === 0 ? 0 : byte ^ WINDOWS_SAVE_MASK));
}

function unwrapInner(bytes: Uint8Array, depth: number): Contained[] {
  if (depth === DEEPEST_WRAPPING) {
    throw new FileError(
      `The file is packed over ${DEEPEST_WRAPPING} times over, which is the limit.`,
    );
  }
  const levels = unwrap(bytes, depth + 1);
  if (levels) return levels;
  throw new FileError('The file unpacks, but what is inside is not a level.');
}

function fromLevelString(text: string, depth: number): Contained[] {
  // A packed string has a checksum; plain text has only its last semicolon to show that it is whole.
  if (depth === 0 && !/;\s*$|\d\r?\n\s*$/.test(text.slice(-64))) {
    throw new FileError('The level string is cut short: it does not end with ";".');
  }
  return [{ details: new Map(), levelString: () => text }];
}

/** The levels in a file, or undefined if it is in none of the game's formats. */
export function unwrap(bytes: Uint8Array, depth = 0): Contained[] | undefined {
  if (isZip(bytes)) return fromZip(bytes, depth);
  const start = peekText(bytes);
  if (start.startsWith('<')) return fromXml(decodeFile(bytes));
  if (LEVEL_STRING.test(start)) return fromLevelString(decodeText(bytes), depth);
  if (SERVER_RESPONSE.test(start)) return fromResponse(decodeFile(bytes));
  if (/^(H4sI|e[JNAF][\w+/-]{16}|[\w+/-]{60})/.test(start)) {
    return unwrapInner(unpackBytes(decodeText(bytes)), depth);
  }
  if (peekText(unmask(bytes.subarray(0, 4))) === 'H4sI') return unwrapInner(unmask(bytes), depth);
  if (peekText(decryptMacSave(bytes.subarray(0, AES_BLOCK))).startsWith('<?xml')) {
    return unwrapInner(decryptMacSave(bytes), depth);
  }
  return isCompressed(bytes) ? unwrapInner(inflate(bytes, 'The file'), depth) : undefined;
}
