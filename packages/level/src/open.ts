import { FileError, readReplay } from 'tickwork';
import type { Replay } from 'tickwork';
import type { Level } from './document.ts';
import { describeForeign } from './files/foreign.ts';
import { decodeFile, decodeText, peekText } from './files/text.ts';
import type { FoundLevel, Kit, KitEntry, KitRules, LevelFile } from './kit.ts';
import { checkSize } from './limits.ts';
import { checkLevel, readLevel } from './native.ts';

/** What a level file turned out to hold. */
export interface OpenedFile<K extends KitRules = Kit> {
  readonly entry: KitEntry;
  readonly kit: K;
  /** At least one. */
  readonly levels: readonly FoundLevel[];
}

function checkNotEmpty(bytes: Uint8Array): void {
  checkSize(bytes.length, 'The file');
  if (peekText(bytes) === '' && decodeText(bytes).trim() === '') {
    throw new FileError('The file is empty.');
  }
}

function isNative(bytes: Uint8Array): boolean {
  return /^\{\s*("|$)|"tickwork-level"/.test(peekText(bytes));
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

/** Recognises a level file by its content. Throws a `FileError` that names the cause if it can't. */
export async function openLevels(file: LevelFile, kits: readonly KitEntry[]): Promise<OpenedFile> {
  checkNotEmpty(file.bytes);
  if (isNative(file.bytes)) return openNative(file.bytes, kits, (entry) => entry.load());
  for (const entry of kits) {
    const kit = await entry.load();
    const levels = kit.findLevels(file);
    if (levels?.length === 0) throw new FileError('The file holds no levels.');
    if (levels) return { entry, kit, levels };
  }
  const formats = ['its own .json levels', ...kits.map(({ reads }) => reads)].join('; ');
  throw new FileError(
    `This is ${describeForeign(file.bytes)}, not a level. Tickwork reads ${formats}.`,
  );
}

/** As `openLevels`, but for a native level it loads no more of the kit than its rules. */
export async function openToPlay(
  file: LevelFile,
  kits: readonly KitEntry[],
): Promise<OpenedFile<KitRules>> {
  if (!isNative(file.bytes)) return openLevels(file, kits);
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
