import { FileError } from 'tickwork';
import { recall, remember } from './attachments.ts';
import type { Clip, Output } from './output.ts';
import { daybreak } from './scores/daybreak.ts';
import { effects } from './scores/effects.ts';
import { makeWav } from './synth/in-worker.ts';
import type { Samples, Score } from './synth/score.ts';
import type { Treatment } from './synth/treat.ts';

/** A score, a sound file, or the address of one. */
export type SoundSource = Score | Blob | URL | string;

/** Finds a sound that only the world being followed has. */
type Lookup = (name: string) => SoundSource | undefined;

const LARGEST_FILE = 100e6;
const UNTREATED: Treatment = { pitch: 0, reverb: 0 };

interface Entry {
  readonly name: string;
  readonly loaded: Promise<Clip | undefined>;
  clip?: Clip;
}

async function decode(file: Blob): Promise<Samples> {
  const buffer = await new OfflineAudioContext(1, 1, 44_100).decodeAudioData(
    await file.arrayBuffer(),
  );
  const length = Math.min(buffer.numberOfChannels, 2);
  const channels = Array.from({ length }, (_, side) => buffer.getChannelData(side));
  return { rate: buffer.sampleRate, channels };
}

async function download(address: URL | string): Promise<Blob> {
  const response = await fetch(address);
  if (!response.ok) throw new FileError(`${address} answered with status ${response.status}.`);
  return response.blob();
}

/** A first visit needs no more than the effects and one song, so the other scores are fetched later. */
async function findOwn(name: string): Promise<Score | Blob | undefined> {
  const first: Record<string, Score> = { Daybreak: daybreak, ...effects };
  if (Object.hasOwn(first, name)) return first[name];
  const all: Record<string, Score> = (await import('./scores/on-demand.ts')).builtInSounds;
  return Object.hasOwn(all, name) ? all[name] : recall(name);
}

/** A built-in or attached sound as a file, for whoever wants to draw it or play it themselves. */
export async function readSound(name: string): Promise<Blob | undefined> {
  const source = await findOwn(name);
  return !source || source instanceof Blob ? source : makeWav({ source, treatment: UNTREATED });
}

/** Finds sounds by name, and makes each ready the first time that it is asked for. */
export class Library {
  /** The names that have been asked for in vain. */
  readonly lacking = new Set<string>();
  lookUp: Lookup | undefined;
  readonly #output: Promise<Output | undefined>;
  readonly #sources: Map<string, SoundSource>;
  readonly #onChange: () => void;
  readonly #entries = new Map<string, Entry>();

  constructor(
    output: Promise<Output | undefined>,
    sources: Readonly<Record<string, SoundSource>>,
    onChange: () => void,
  ) {
    this.#output = output;
    this.#sources = new Map(Object.entries(sources));
    this.#onChange = onChange;
  }

  /** Undefined until it is ready, and for good if there is no such sound. */
  clip(name: string, treatment = UNTREATED): Clip | undefined {
    return this.#entry(name, treatment).clip;
  }

  load(name: string): Promise<Clip | undefined> {
    return this.#entry(name, UNTREATED).loaded;
  }

  /** Resolves to whether the file will be there on the next visit too. */
  async attach(name: string, file: Blob): Promise<boolean> {
    if (file.size > LARGEST_FILE) {
      throw new FileError(`The file is over ${LARGEST_FILE / 1e6} MB, which is the limit.`);
    }
    const output = await this.#output;
    const clip = await output?.load(file).catch(() => undefined);
    if (!clip) throw new FileError('This browser cannot play the file. Try an MP3, Ogg or WAV.');
    this.forget((each) => each === name);
    this.#sources.set(name, file);
    this.#entries.set(keyOf(name, UNTREATED), { name, clip, loaded: Promise.resolve(clip) });
    this.#onChange();
    return remember(name, file);
  }

  /** Frees the memory of some sounds. They are made again if they are asked for. */
  forget(isUnwanted: (name: string) => boolean): void {
    for (const [key, { name, loaded }] of this.#entries) {
      if (!isUnwanted(name)) continue;
      void loaded.then((clip) => clip?.dispose());
      this.#entries.delete(key);
      this.lacking.delete(name);
    }
  }

  #entry(name: string, treatment: Treatment): Entry {
    const key = keyOf(name, treatment);
    const known = this.#entries.get(key);
    if (known) return known;
    const loaded = this.#make(name, treatment)
      .catch((error: unknown) => void console.warn(`The sound ${name} cannot be played.`, error))
      .then((clip) => {
        entry.clip = clip;
        if (!clip && this.#entries.get(key) === entry && !isTreated(treatment)) {
          this.lacking.add(name);
          this.#onChange();
        }
        return clip;
      });
    const entry: Entry = { name, loaded };
    this.#entries.set(key, entry);
    return entry;
  }

  async #find(name: string): Promise<Score | Blob | undefined> {
    const given = this.#sources.get(name) ?? this.lookUp?.(name);
    if (given) return typeof given === 'string' || given instanceof URL ? download(given) : given;
    return findOwn(name);
  }

  async #make(name: string, treatment: Treatment): Promise<Clip | undefined> {
    const [output, source] = await Promise.all([this.#output, this.#find(name)]);
    if (!output || !source) return undefined;
    if (!(source instanceof Blob)) return output.load(await makeWav({ source, treatment }));
    if (!isTreated(treatment)) return output.load(source);
    return output.load(await makeWav({ source: await decode(source), treatment }));
  }
}

function isTreated({ pitch, reverb }: Treatment): boolean {
  return pitch !== 0 || reverb !== 0;
}

function keyOf(name: string, { pitch, reverb }: Treatment): string {
  return `${pitch} ${reverb} ${name}`;
}
