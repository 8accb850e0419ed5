import { gzipSync } from 'fflate';
import type { Exporter, Level } from 'tickwork/level';
import { kindByName, NAMELESS } from '../catalogue/catalogue.ts';
import { textFromBase64, textToBase64, toBase64 } from './base64.ts';
import { writeLevelString } from './level-string.ts';
import { readPlist, textIn, writeDictionary } from './plist.ts';
import type { Plist } from './plist.ts';
import { foreignSounds, putSong } from './songs.ts';

/** What marks a dictionary as a level that can be edited. */
const NEW_DETAILS =
  '<d><k>kCEK</k><i>4</i><k>k13</k><t /><k>k21</k><i>2</i><k>k50</k><i>45</i></d>';

function writeGmd(level: Level): string {
  const { name, author, description } = level;
  const details: Plist = new Map([['kCEK', { tag: 'i', text: '4' }]]);
  for (const [key, value] of readPlist(level.foreign?.details ?? NEW_DETAILS))
    details.set(key, value);
  const put = (key: string, text: string): unknown => details.set(key, { tag: 's', text });

  put('k2', name);
  const keptDescription = textFromBase64(textIn(details, 'k3') ?? '') ?? '';
  if (keptDescription !== (description ?? '')) put('k3', textToBase64(description ?? ''));
  if (author !== undefined) put('k5', author);
  putSong(details, level);
  put('k4', toBase64(gzipSync(new TextEncoder().encode(writeLevelString(level)), { mtime: 0 })));
  return `<?xml version="1.0"?><plist version="1.0" gjver="2.0">${writeDictionary(details, 'dict')}</plist>`;
}

function lostFromAny(level: Level): string[] {
  const strangers = level.objects.filter(({ type }) => type !== NAMELESS && !kindByName(type));
  const types = [...new Set(strangers.map(({ type }) => type))];
  return [
    ...(strangers.length > 0
      ? [`${strangers.length} objects that the game has no id for: ${types.join(', ')}`]
      : []),
    ...foreignSounds(level).map((name) => `the sound ${name}, which the game has no id for`),
    ...(level.sliders?.length ? [`${level.sliders.length} sliders`] : []),
  ];
}

export const exporters: readonly Exporter[] = [
  { extension: '.gmd', write: writeGmd, losses: lostFromAny },
  {
    extension: '.txt',
    write: writeLevelString,
    losses: (level) => ['the name, author, description and song', ...lostFromAny(level)],
  },
];
