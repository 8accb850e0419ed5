import { FileError, readReplay } from 'tickwork';
import type { Replay } from 'tickwork';
import type { Level } from './document.ts';
import type { Folder } from './files/folder.ts';
import { describeForeign, isZip } from './files/foreign.ts';
import { decodeFile, decodeText, peekText } from './files/text.ts';
import type { Kit, KitEntry, KitRules, LevelFile, OpenedFile } from './kit.ts';
import { checkSize } from './limits.ts';
import { checkLevel, readLevel } from './native.ts';

function checkNotEmpty(bytes: Uint8Array): void {
  checkSize(bytes.length, 'The file');
  if (peekText(bytes) === '' && decodeText(bytes).trim() === '') {
    throw new FileError('The file is empty.');
  }
}

/** Enough to get past a long licence at the top of a script. */
const TELLING_BYTES = 65_536;

/** The kits to ask about a file, in order. */
function candidatesFor(bytes: Uint8Array, kits: readonly KitEntry[]): KitEntry[] {
  const start = peekText(bytes, TELLING_BYTES);
  const keen = kits.filter((entry) => entry.recognises?.(start));
  return [...keen, ...kits.filter((entry) => !entry.recognises)];
}

/** Any other JSON is also taken for native, to get that reader's message, unless a kit knows it. */
function isNative(bytes: Uint8Array, kits: readonly KitEntry[]): boolean {
  const start = peekText(bytes);
  if (start.includes('"tickwork-level"')) return true;
  return /^\{\s*("|$)/.test(start) && !candidatesFor(bytes, kits).at(0)?.recognises;
}

function formatsOf(kits: readonly KitEntry[]): string {
  return ['its own .json levels', ...kits.map(({ reads }) => reads)].join('; ');
}

async function openNative<K extends KitRules>(
  bytes: Uint8Array,
  kits: readonly KitEntry[],
  load: (entry: KitEntry) => Promise<K>,
): Promise<OpenedFile<K>> {
  const level = readLevel(decodeFile(bytes));
  const entry = kits.find(({ name }) => name === level.kit);
  if (!entry) {
    throw new FileError(
      `This level is for the kit ${JSON.stringify(level.kit.slice(0, 40))}, which is not here. ` +
        `The kits here are: ${kits.map(({ name }) => name).join(', ')}.`,
    );
  }
  const kit = await load(entry);
  checkLevel(level, kit);
  return { entry, kit, levels: [{ name: level.name, read: () => Promise.resolve(level) }] };
}

/** Few pages ever open a folder, so the code for that is fetched when one does. */
async function browse(
  source: Folder | LevelFile,
  kits: readonly KitEntry[],
): Promise<OpenedFile | undefined> {
  return (await import('./browse.ts')).browse(source, kits);
}

/** Finds the levels in a folder, for the first kit that has any there. */
export async function openFolder(folder: Folder, kits: readonly KitEntry[]): Promise<OpenedFile> {
  const opened = await browse(folder, kits);
  if (opened) return opened;
  const formats = kits.filter(({ browses }) => browses).map(({ reads }) => reads);
  const advice = formats.length > 0 ? ` From a folder, Tickwork reads ${formats.join('; ')}.` : '';
  throw new FileError(
    `There is no pack or set of levels there. Open other levels one at a time.${advice}`,
  );
}

/** Recognises a level file by its content. Throws a `FileError` that names the cause if it can't. */
export async function openLevels(file: LevelFile, kits: readonly KitEntry[]): Promise<OpenedFile> {
  checkNotEmpty(file.bytes);
  if (isNative(file.bytes, kits)) return openNative(file.bytes, kits, (entry) => entry.load());
  const archived = isZip(file.bytes) ? await browse(file, kits) : undefined;
  if (archived) return archived;
  for (const entry of candidatesFor(file.bytes, kits)) {
    const kit = await entry.load();
    const levels = kit.findLevels(file);
    if (levels?.length === 0) throw new FileError('The file holds no levels.');
    if (levels) return { entry, kit, levels };
  }
  throw new FileError(
    `This is ${describeForeign(file.bytes)}, not a level. Tickwork reads ${formatsOf(kits)}.`,
  );
}

/** As `openLevels`, but for a native level it loads no more of the kit than its rules. */
export async function openToPlay(
  file: LevelFile,
  kits: readonly KitEntry[],
): Promise<OpenedFile<KitRules>> {
  if (!isNative(file.bytes, kits)) return openLevels(file, kits);
  checkNotEmpty(file.bytes);
  return openNative(file.bytes, kits, (entry) => entry.loadRules?.() ?? entry.load());
}

/** Reads a replay of a level: Tickwork's own, or any that the kit imports. */
export function openReplay(bytes: Uint8Array, kit: Kit, level: Level): Replay {
  checkNotEmpty(bytes);
  const imported = kit.importReplay(bytes, level);
  if (imported) return imported;
  if (peekText(bytes).startsWith('{')) return readReplay(decodeText(bytes));
  throw new FileError(`This is ${describeForeign(bytes)}, not a replay that Tickwork reads.`);
}
