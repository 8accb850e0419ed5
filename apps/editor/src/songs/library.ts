import { signal } from '@preact/signals';
import type { ReadonlySignal } from '@preact/signals';
import { useEffect } from 'preact/hooks';
import {
  builtInSongs,
  builtInSounds,
  createAudio,
  detach,
  listAttached,
  readSound,
} from 'tickwork/audio';
import { isSame } from '../document/values.ts';
import { Peaks } from './peaks.ts';

/** A sound that is ready to be drawn and played. */
export interface Sound {
  readonly buffer: AudioBuffer;
  readonly peaks: Peaks;
}

export type SoundState = Sound | 'loading' | 'missing';

interface Entry {
  readonly state: ReadonlySignal<SoundState>;
  readonly loaded: Promise<Sound | undefined>;
}

/** A minute takes about 20 MB. A level plays no more than this many at once. */
const MOST_KEPT = 6;

const entries = new Map<string, Entry>();
/** Rises when a name is given another file, or loses its own. */
const edition = signal(0);

/** The names of the files that the user has imported. */
export const imported = signal<readonly string[]>([]);

async function decode(name: string): Promise<Sound | undefined> {
  const file = await readSound(name);
  if (!file) return undefined;
  const buffer = await new OfflineAudioContext(1, 1, 44_100).decodeAudioData(
    await file.arrayBuffer(),
  );
  return {
    buffer,
    peaks: new Peaks({ rate: buffer.sampleRate, channels: [buffer.getChannelData(0)] }),
  };
}

function entryOf(name: string): Entry {
  const known = entries.get(name);
  if (known) return known;
  const state = signal<SoundState>('loading');
  const loaded = decode(name).catch(() => undefined);
  void loaded.then((sound) => (state.value = sound ?? 'missing'));
  entries.set(name, { state, loaded });
  return { state, loaded };
}

/** Starts to load a sound if need be. Whoever reads this hears when it is ready. */
export function soundNamed(name: string): SoundState {
  void edition.value;
  return entryOf(name).state.value;
}

export function loadSound(name: string): Promise<Sound | undefined> {
  return entryOf(name).loaded;
}

/** Frees the memory of the sounds that were loaded first, but for those that are needed. */
export function trimSounds(needed: readonly string[]): void {
  const spare = [...entries.keys()].filter((name) => !needed.includes(name));
  for (const name of spare.slice(0, Math.max(0, entries.size - MOST_KEPT))) entries.delete(name);
}

async function refresh(changed?: string): Promise<void> {
  const names = await listAttached();
  if (changed !== undefined || !isSame(names, imported.value)) imported.value = names;
  if (changed !== undefined && entries.delete(changed)) edition.value++;
}

/** A name for a file that no other sound has. */
export function freeName(file: string, taken: readonly string[]): string {
  const stem = file.replace(/\.\w+$/, '').trim() || 'Song';
  const isFree = (name: string): boolean =>
    !taken.includes(name) && !Object.hasOwn(builtInSounds, name);
  let name = stem;
  for (let number = 2; !isFree(name); number++) name = `${stem} ${number}`;
  return name;
}

/** Resolves to whether the browser has kept it. Throws a `FileError` if it cannot be played. */
export async function importSound(name: string, file: Blob): Promise<boolean> {
  const audio = createAudio();
  const kept = await audio.attach(name, file).finally(() => audio.dispose());
  await refresh(name);
  return kept;
}

export async function forgetSound(name: string): Promise<void> {
  await detach(name);
  await refresh(name);
}

/** The built-in sounds of a kind, and then all that have been imported. */
export function useSoundNames(kind: 'song' | 'effect'): string[] {
  useEffect(() => void refresh(), []);
  const builtIn = Object.keys(builtInSounds).filter(
    (name) => name in builtInSongs === (kind === 'song'),
  );
  return [...builtIn, ...imported.value];
}
