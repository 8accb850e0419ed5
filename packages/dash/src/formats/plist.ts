import { SaxesParser } from 'saxes';
import { FileError } from 'tickwork';
import { limits } from 'tickwork/level';

/** A value as it was written: `s` string, `i` integer, `r` real, `t` true, or any other tag. */
export interface Scalar {
  readonly tag: string;
  readonly text: string;
}

/** The game's abbreviated property list: a dictionary of scalars and dictionaries. */
export type Plist = Map<string, Scalar | Plist>;

const SHORT_TAGS = new Map(
  Object.entries({
    dict: 'd',
    key: 'k',
    string: 's',
    integer: 'i',
    real: 'r',
    true: 't',
    false: 'f',
  }),
);

/** Entities that a document defines for itself are refused, so none can expand. */
export function readPlist(xml: string): Plist {
  const parser = new SaxesParser();
  const document: Plist = new Map();
  const open = [document];
  let [key, text, depth] = ['', '', 0];

  parser.on('opentag', ({ name }) => {
    if (++depth > limits.nesting)
      throw new FileError(`The file nests over ${limits.nesting} deep.`);
    text = '';
    if ((SHORT_TAGS.get(name) ?? name) !== 'd') return;
    const inner: Plist = new Map();
    open[open.length - 1].set(key, inner);
    open.push(inner);
  });
  parser.on('text', (piece) => (text += piece));
  parser.on('cdata', (piece) => (text += piece));
  parser.on('closetag', ({ name }) => {
    const tag = SHORT_TAGS.get(name) ?? name;
    depth--;
    if (tag === 'd') open.pop();
    else if (tag === 'k') key = text.trim();
    else if (open.length > 1) open[open.length - 1].set(key, { tag, text });
  });

  try {
    // Saves can be padded with zeros.
    parser.write(xml.trimStart().replaceAll('\0', '')).close();
  } catch (error) {
    if (error instanceof FileError) throw error;
    const { message } = error as Error;
    const cause = /unclosed|unexpected end/.test(message) ? 'is cut short' : 'is not valid';
    throw new FileError(`The file's XML ${cause} (${message.replace(/\.$/, '')}).`);
  }
  const root = document.get('');
  if (root instanceof Map) return root;
  throw new FileError("The file's XML holds no dictionary.");
}

function escape(text: string): string {
  return text
    .replace(/[^\P{Cc}\t\n\r\x7f-\x9f]/gu, '')
    .replace(/[&<>\r]/g, (character) => ESCAPES[character]);
}

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '\r': '&#13;' };

function writeValue(value: Scalar | Plist): string {
  if (value instanceof Map) return writeDictionary(value);
  const { tag, text } = value;
  return text === '' && tag !== 's' ? `<${tag} />` : `<${tag}>${escape(text)}</${tag}>`;
}

export function writeDictionary(plist: Plist, tag = 'd'): string {
  const entries = [...plist].map(([key, value]) => `<k>${escape(key)}</k>${writeValue(value)}`);
  return `<${tag}>${entries.join('')}</${tag}>`;
}

export function textIn(plist: Plist, key: string): string | undefined {
  const value = plist.get(key);
  return value instanceof Map ? undefined : value?.text;
}
