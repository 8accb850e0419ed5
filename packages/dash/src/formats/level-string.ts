import { FileError } from 'tickwork';
import { checkObjectCount, inBatches } from 'tickwork/level';
import type { Level, Progress } from 'tickwork/level';
import { kindByName, kindOf, NAMELESS } from '../catalogue/catalogue.ts';
import type { DashObject } from '../settings.ts';
import { within } from './codec.ts';
import type { Codec } from './codec.ts';
import { readHeader, writeHeader } from './header.ts';
import { KeyTable } from './key-table.ts';
import { commonKeys, lookKeys } from './object-keys.ts';

/** The longest real record, a particle emitter, has a few hundred characters. */
const LONGEST_RECORD = 1_000_000;

const NO_KEYS: readonly Codec[] = [];
const tables = new WeakMap<readonly Codec[], KeyTable>();

function tableFor(own: readonly Codec[] = NO_KEYS): KeyTable {
  let table = tables.get(own);
  if (!table) {
    const taken = new Set(own.flatMap(({ keys }) => keys.map(String)));
    const looks = lookKeys.filter(({ keys: [key] }) => !taken.has(String(key)));
    table = new KeyTable([
      ...commonKeys,
      ...looks,
      ...own.map((codec) => within('options', codec)),
    ]);
    tables.set(own, table);
  }
  return table;
}

function readObject(record: string): DashObject {
  const parts = record.split(',');
  let at = 0;
  while (at < parts.length && parts[at] !== '1') at += 2;
  const id = Number(parts[at + 1]);
  if (!Number.isSafeInteger(id) || id <= 0) return { type: NAMELESS, foreign: record };
  parts.splice(at, 2);
  const kind = kindOf(id);
  return tableFor(kind.keys).read(parts, { type: kind.name }) as DashObject;
}

function writeObject(object: DashObject): string {
  const kind = kindByName(object.type);
  if (!kind) return object.type === NAMELESS ? (object.foreign ?? '') : '';
  return ['1', kind.id, ...tableFor(kind.keys).write(object)].join();
}

/** Where each record ends. Finding them first bounds the work before any is done. */
function recordEnds(text: string): number[] {
  const ends: number[] = [];
  for (let start = 0; start < text.length; start = ends[ends.length - 1] + 1) {
    const end = text.indexOf(';', start);
    checkObjectCount(ends.push(end < 0 ? text.length : end) - 1);
    if (ends.length > 1 && ends[ends.length - 1] - start > LONGEST_RECORD) {
      throw new FileError(
        `Object ${ends.length - 1} is over ${LONGEST_RECORD} characters long, which is the limit.`,
      );
    }
  }
  return ends;
}

/** Reads `header;object;object;...` into the parts of a level that it holds. */
export async function readLevelString(
  source: string,
  progress?: Progress,
): Promise<Pick<Level, 'settings' | 'channels' | 'objects'> & { readonly header?: string }> {
  // No key or value holds white space, so it can only have come from wrapping or pasting.
  const tidy = /\s/.test(source) ? source.replace(/\s+/g, '') : source;
  const text = tidy.startsWith('1,') ? `;${tidy}` : tidy;
  if (!/^(k[AS]\d+,|;|$)/.test(text)) throw new FileError('The level data is not a level string.');
  const ends = recordEnds(text);
  const { settings, channels, foreign } = readHeader(text.slice(0, ends[0]));
  const objects: DashObject[] = [];
  await inBatches(ends.length - 1, progress, (index) => {
    const record = text.slice(ends[index] + 1, ends[index + 1]);
    if (record !== '') objects.push(readObject(record));
  });
  return { settings, channels, objects, header: foreign };
}

export function writeLevelString(level: Level): string {
  const records = level.objects.map(writeObject).filter((record) => record !== '');
  return `${[writeHeader(level), ...records].join(';')};`;
}
