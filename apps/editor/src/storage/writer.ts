import type { Level } from 'tickwork/level';
import { isSame } from '../document/values.ts';
import { chunksOf, layOut } from './chunks.ts';
import type { Layout } from './chunks.ts';
import { commit } from './commit.ts';
import type { Draft } from './commit.ts';
import { newId } from './database.ts';
import type { Entry, Summary } from './database.ts';
import { announce } from './levels.ts';
import type { Stored } from './levels.ts';

/** What only a kit can tell of a level. */
export type Measures = Pick<Summary, 'seconds' | 'coins' | 'cover'>;

/** Saves one state of a level after another, each as the difference from the last. */
export class LevelWriter {
  readonly id: string;
  /** Tells this writer's revisions from those of other tabs. */
  readonly token = newId();
  readonly #folder: string;
  #saved: Omit<Stored, 'level'> | undefined;
  #nextChunk: number;

  /** For a level that was read, or for a new one in a folder. */
  constructor(from: Stored | { readonly folder: string }) {
    this.#saved = 'entry' in from ? { entry: from.entry, layout: from.layout } : undefined;
    this.#folder = 'entry' in from ? from.entry.folder : from.folder;
    this.id = this.#saved?.entry.id ?? newId();
    this.#nextChunk = this.#saved?.entry.nextChunk ?? 0;
  }

  /** As of the last save. */
  get entry(): Entry | undefined {
    return this.#saved?.entry;
  }

  get folder(): string {
    return this.entry?.folder ?? this.#folder;
  }

  /** The chunks of the last save. */
  get chunks(): number[] {
    return this.#saved ? chunksOf(this.#saved.layout).map(({ number }) => number) : [];
  }

  draftOf(level: Level, measures: Measures): { draft: Draft; layout: Layout } {
    const layout = layOut(level, this.#saved?.layout, () => this.#nextChunk++);
    const stored = new Set(this.chunks);
    const chunks = chunksOf(layout);
    const { kit, name, author, description, objects } = level;
    const draft: Draft = {
      id: this.id,
      kit,
      base: this.entry?.revision ?? 0,
      folder: this.folder,
      writer: this.token,
      summary: { name, author, description, objects: objects.length, ...measures },
      chunks: chunks.map(({ number }) => number),
      fresh: chunks.flatMap(({ number, content }) =>
        stored.has(number) ? [] : [[number, content]],
      ),
    };
    return { draft, layout };
  }

  /** Whether a draft says nothing that the last save did not. */
  hasSaved({ summary, chunks }: Draft): boolean {
    return isSame({ ...this.entry, ...summary }, this.entry) && isSame(chunks, this.chunks);
  }

  /** False if another tab has changed or deleted the level, in which case nothing is written. */
  async save(level: Level, measures: Measures): Promise<boolean> {
    const { draft, layout } = this.draftOf(level, measures);
    if (this.hasSaved(draft)) return true;
    const entry = await commit(draft);
    if (!entry) return false;
    this.#saved = { entry, layout };
    announce();
    return true;
  }
}

/** Stores a level as a new one, and gives the writer of its later states. */
export async function createLevel(
  level: Level,
  measures: Measures,
  folder = '',
): Promise<LevelWriter> {
  const writer = new LevelWriter({ folder });
  await writer.save(level, measures);
  return writer;
}

/** The name of a level that was saved beside another tab's version of it. */
export function forkName(name: string): string {
  return `${name} (from another tab)`;
}
