import type { FoundLevel, Level, LevelFile, Progress } from 'tickwork/level';
import { textFromBase64, textToBase64 } from './base64.ts';
import { unwrap } from './containers.ts';
import type { Contained } from './containers.ts';
import { readLevelString } from './level-string.ts';
import { textIn, writeDictionary } from './plist.ts';
import { songIn } from './songs.ts';

/** The description, and whether its encoded form has to be kept to get it back. */
function descriptionOf({ details, bare }: Contained): { text?: string; keep: boolean } {
  const encoded = textIn(details, 'k3');
  const once = encoded ? textFromBase64(encoded) : undefined;
  if (once === undefined) return { keep: true };
  const twice = bare ? textFromBase64(once) : undefined;
  if (twice !== undefined && textToBase64(twice) === once) return { text: twice, keep: false };
  return { text: once, keep: textToBase64(once) !== encoded };
}

async function readContained(
  contained: Contained,
  name: string,
  progress?: Progress,
): Promise<Level> {
  const { header, ...parts } = await readLevelString(contained.levelString(), progress);
  const level: Level = { kit: 'dash', name, ...parts };
  const rest = new Map(contained.details);
  const author = textIn(rest, 'k5');
  const description = descriptionOf(contained);
  const song = songIn(rest);
  if (song !== undefined) level.settings = { ...level.settings, song };
  if (author !== undefined) level.author = author;
  if (description.text !== undefined) level.description = description.text;
  for (const key of ['k2', 'k4', 'k5']) rest.delete(key);
  if (!description.keep) rest.delete('k3');

  const foreign = { ...contained.foreign };
  if (rest.size > 0) foreign.details = writeDictionary(rest);
  if (header) foreign.header = header;
  return Object.keys(foreign).length > 0 ? { ...level, foreign } : level;
}

export function findLevels({ name: fileName, bytes }: LevelFile): FoundLevel[] | undefined {
  const stem = fileName.replace(/^.*[\\/]/, '').replace(/(\.\w{1,8})+$/, '');
  return unwrap(bytes)?.map((contained) => {
    const name = textIn(contained.details, 'k2') ?? (stem || 'Untitled');
    const readSong = contained.readSong && (async () => contained.readSong?.());
    return { name, read: (progress) => readContained(contained, name, progress), readSong };
  });
}
