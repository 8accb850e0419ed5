import { FileError } from 'tickwork';
import { arrayOf, readData, SchemeSymbol } from 'tickwork/script/scheme';
import { textOf } from '../script/survey.ts';

/** What a `.set` file says. It lists no levels: each one's goals name the next. */
export interface LevelSet {
  readonly name: string;
  /** The first level's file, without its extension. */
  readonly first: string;
  readonly firstName: string;
  readonly description: string;
}

/** Reads a `.set` file as data, and passes over the entries that are malformed. */
export function readSet(text: string, file: string): LevelSet {
  const entries = new Map<string, string>();
  for (const entry of readData(text, file)) {
    const [key, value, ...rest] = arrayOf(entry) ?? [];
    const given = textOf(value);
    if (key instanceof SchemeSymbol && given !== undefined && rest.length === 0)
      entries.set(key.name, given);
  }
  const first = entries.get('first-level-file');
  if (!first)
    throw new FileError(`${file} does not name its first level: it has no first-level-file.`);
  const lines = [1, 2, 3, 4, 5].map((line) => entries.get(`desc${line}`)?.trim());
  return {
    name: entries.get('name') || file.replace(/\.set$/i, ''),
    first,
    firstName: entries.get('first-level-name') ?? '',
    description: lines.filter(Boolean).join(' '),
  };
}
