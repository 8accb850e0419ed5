import { SaxesParser } from 'saxes';
import type { SaxesTagPlain } from 'saxes';
import { FileError } from 'tickwork';
import { limits } from 'tickwork/level';

/** A library that a level or another library asks for. */
export interface Dependency {
  readonly path: string;
  readonly id: string;
  readonly release: string;
  readonly preload: boolean;
}

/** What Tickwork reads of one of Enigma's XML files. */
export interface LevelXml {
  /** `level`, `multilevel` or `library`. */
  type: string;
  title: string;
  author: string;
  copyright: string;
  license: string;
  /** The version of the game that it was written for. */
  compatibility: string;
  engine: string;
  hasEasyMode: boolean;
  isForTwo: boolean;
  script: string | undefined;
  readonly dependencies: Dependency[];
  /** In English, by key. */
  readonly strings: Map<string, string>;
}

/** The first version with the new API, as a number: 1.1 and 1.10 are both it. */
const NEW_API = 1.1;

/** Whether a file is written for the API that this kit has. */
export function usesOldApi({ compatibility }: LevelXml): boolean {
  return !(Number.parseFloat(compatibility) >= NEW_API);
}

/** Whether a text begins as Enigma's XML files do. */
export function isLevelXml(start: string): boolean {
  return (
    start.startsWith('<') &&
    /<(\w+:)?level[\s>]/.test(start) &&
    start.includes('enigma-game.org/schema/level')
  );
}

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

function readTag(xml: LevelXml, tag: SaxesTagPlain): void {
  const attributes = new Map(
    Object.entries(tag.attributes).map(([name, value]) => [localName(name), value.trim()]),
  );
  const get = (name: string): string => attributes.get(name) ?? '';
  const is = (name: string): boolean => get(name) === 'true' || get(name) === '1';
  switch (localName(tag.name)) {
    case 'info':
      return void (xml.type = get('type'));
    case 'identity':
      return void (xml.title = get('title'));
    case 'author':
      return void (xml.author = get('name'));
    case 'license':
      return void (xml.license = get('type'));
    case 'compatibility':
      return void Object.assign(xml, { compatibility: get('enigma'), engine: get('engine') });
    case 'modes':
      return void Object.assign(xml, { hasEasyMode: is('easy'), isForTwo: is('network') });
    case 'dependency':
      xml.dependencies.push({
        path: get('path'),
        id: get('id'),
        release: get('release'),
        preload: is('preload'),
      });
  }
}

/** Reads a level or a library. With `headOnly`, the text may stop anywhere after its `info`. */
export function readLevelXml(text: string, headOnly = false): LevelXml {
  const xml: LevelXml = {
    type: '',
    title: '',
    author: '',
    copyright: '',
    license: '',
    compatibility: '',
    engine: '',
    hasEasyMode: false,
    isForTwo: false,
    script: undefined,
    dependencies: [],
    strings: new Map(),
  };
  const parser = new SaxesParser();
  let depth = 0;
  let content = '';
  let key = '';
  parser.on('opentag', (tag) => {
    if (++depth > limits.nesting)
      throw new FileError(`The XML nests over ${limits.nesting} deep, which is the limit.`);
    content = '';
    if (localName(tag.name) === 'string')
      key = Object.entries(tag.attributes).find(([name]) => localName(name) === 'key')?.[1] ?? '';
    readTag(xml, tag);
  });
  parser.on('text', (part) => (content += part));
  parser.on('cdata', (part) => (content += part));
  parser.on('closetag', (tag) => {
    depth--;
    const name = localName(tag.name);
    if (name === 'luamain') xml.script = content;
    if (name === 'copyright') xml.copyright = content.trim();
    if (name === 'english' && content.trim() !== '')
      xml.strings.set(key, content.trim().replace(/\s+/g, ' '));
  });
  parser.on('error', ({ message }) => {
    throw new FileError(`The XML is damaged or cut short, at ${message}`);
  });
  parser.write(text.trimStart());
  if (!headOnly) parser.close();
  return xml;
}
