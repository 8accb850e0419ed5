import type { Level } from 'tickwork/level';
import { toNumber } from './codec.ts';
import { textIn } from './plist.ts';
import type { Plist } from './plist.ts';
import { CUSTOM, EFFECT, idIn, songSpelling } from './sound-names.ts';

const OFFICIAL_SONGS = [
  'Stereo Madness',
  'Back On Track',
  'Polargeist',
  'Dry Out',
  'Base After Base',
  'Cant Let Go',
  'Jumper',
  'Time Machine',
  'Cycles',
  'xStep',
  'Clutterfunk',
  'Theory of Everything',
  'Electroman Adventures',
  'Clubstep',
  'Electrodynamix',
  'Hexagon Force',
  'Blast Processing',
  'Theory of Everything 2',
  'Geometrical Dominator',
  'Deadlocked',
  'Fingerdash',
  'Dash',
];

const OFFICIAL = 'Official song';

function officialIdOf(name: string): string | undefined {
  const index = OFFICIAL_SONGS.indexOf(name);
  return index < 0 ? idIn(name, OFFICIAL) : String(index);
}

/** The starting song that the details of a `.gmd` name. */
export function songIn(details: Plist): string | undefined {
  const custom = songSpelling.parse(textIn(details, 'k45') ?? '') as string;
  if (custom !== '') return custom;
  // The game leaves out a 0, so a level that it has given an id and no song has the first.
  if (!details.has('k8') && !details.has('k1')) return undefined;
  const official = Math.trunc(toNumber(textIn(details, 'k8')));
  return OFFICIAL_SONGS[official] ?? `${OFFICIAL} ${official}`;
}

/** Makes the details name the level's song. If they do already, they stay to the letter. */
export function putSong(details: Plist, { settings }: Level): void {
  const song = String(settings.song ?? '');
  if (song === (songIn(details) ?? '')) return;
  for (const [key, text] of [
    ['k8', officialIdOf(song)],
    ['k45', idIn(song, CUSTOM)],
  ] as const) {
    if (text === undefined) details.delete(key);
    else details.set(key, { tag: 'i', text });
  }
}

/** The sounds that a level names and that the game's files cannot. */
export function foreignSounds({ settings, objects }: Level): string[] {
  const lost = new Set<string>();
  const starting = String(settings.song ?? '');
  if (!officialIdOf(starting) && !idIn(starting, CUSTOM)) lost.add(starting);
  for (const { type, options } of objects) {
    if (type !== 'song' && type !== 'sfx') continue;
    const sound = String(options?.sound ?? '');
    if (!idIn(sound, type === 'song' ? CUSTOM : EFFECT)) lost.add(sound);
  }
  lost.delete('');
  return [...lost];
}
