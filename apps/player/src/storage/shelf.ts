import { batch, signal } from '@preact/signals';
import { FileError } from 'tickwork';
import type { Playable } from 'tickwork/browser';
import { addScores, NO_SCORE } from '../play/score.ts';
import type { Score, Scorecard } from '../play/score.ts';
import { openDatabase } from './database.ts';
import type { Database, KeptFile, KeptLevel } from './database.ts';
import { fingerprint } from './fingerprint.ts';
import { reportTrouble } from './trouble.ts';

const EVERYTHING = 'Your levels and progress';

/** A level is known by its file's content, so the same file is the same level under any name. */
export function describeLevel({ origin, level, inspection }: Playable): KeptLevel {
  const { index } = origin;
  const file = fingerprint(origin.bytes);
  const { name, author = '' } = level;
  const { objects } = inspection;
  return { id: `${file}/${index}`, name, author, objects, added: Date.now(), file, index };
}

/**
 * The user's levels and scores. Changes show at once and are then written. What cannot be written
 * is reported, and lasts for this visit.
 */
export class Shelf {
  /** Newest first. */
  readonly levels = signal<readonly KeptLevel[]>([]);
  readonly scores = signal<ReadonlyMap<string, Score>>(new Map());
  /** Resolves when what was kept has been read, or has failed to be. */
  readonly ready: Promise<void>;
  readonly #unwritten = new Map<string, KeptFile>();
  #database: Promise<Database | undefined> | undefined;

  constructor() {
    this.ready = this.#use(EVERYTHING, (database) => this.#readAll(database));
  }

  get isEmpty(): boolean {
    return this.levels.value.length === 0 && this.scores.value.size === 0;
  }

  scoreOf(id: string): Score {
    return this.scores.value.get(id) ?? NO_SCORE;
  }

  scorecardOf(id: string): Scorecard {
    const read = (): Score => this.scoreOf(id);
    return {
      get score() {
        return read();
      },
      add: (news) => void this.addScore(id, news),
    };
  }

  addScore(id: string, news: Partial<Score>): Promise<void> {
    this.scores.value = new Map(this.scores.value).set(id, addScores(this.scoreOf(id), news));
    return this.#use('Your progress', async (database) => {
      // It adds to what is stored, which another tab may have changed.
      const { store, done } = database.transaction('scores', 'readwrite');
      const write = (old = NO_SCORE): Promise<string> => store.put(addScores(old, news), id);
      await Promise.all([done, store.get(id).then(write)]);
    });
  }

  keep(level: KeptLevel, { name, bytes }: KeptFile): Promise<void> {
    this.levels.value = [level, ...this.levels.value.filter(({ id }) => id !== level.id)];
    this.#unwritten.set(level.file, { name, bytes });
    return this.#use(`“${level.name.slice(0, 60)}”`, async (database) => {
      const transaction = database.transaction(['levels', 'files'], 'readwrite');
      // The file goes first: if there is no room for it, no level is left without its file.
      const written = transaction.objectStore('files').put({ name, bytes }, level.file);
      const listed = written.then(() => transaction.objectStore('levels').put(level));
      await Promise.all([transaction.done, listed]);
      this.#unwritten.delete(level.file);
    });
  }

  /** Its score goes with it, and its file unless another level needs that. */
  remove({ id, file }: KeptLevel): Promise<void> {
    batch(() => {
      this.levels.value = this.levels.value.filter((level) => level.id !== id);
      this.scores.value = new Map([...this.scores.value].filter(([key]) => key !== id));
    });
    if (!this.levels.value.some((level) => level.file === file)) this.#unwritten.delete(file);
    return this.#use('The removal', async (database) => {
      const transaction = database.transaction(['levels', 'files', 'scores'], 'readwrite');
      const levels = transaction.objectStore('levels');
      const erase = async (): Promise<void> => {
        await levels.delete(id);
        await transaction.objectStore('scores').delete(id);
        const sharers = await levels.index('file').count(file);
        if (sharers === 0) await transaction.objectStore('files').delete(file);
      };
      await Promise.all([transaction.done, erase()]);
    });
  }

  async readFile({ file }: KeptLevel): Promise<Uint8Array> {
    const stored = async (): Promise<KeptFile | undefined> =>
      (await this.#connect())?.get('files', file);
    const kept = this.#unwritten.get(file) ?? (await stored().catch(() => undefined));
    if (!kept) throw new FileError('The browser no longer has its file. Open the file again.');
    return kept.bytes;
  }

  async #readAll(database: Database): Promise<void> {
    const transaction = database.transaction(['levels', 'scores']);
    const scores = transaction.objectStore('scores');
    const [levels, ids, values] = await Promise.all([
      transaction.objectStore('levels').getAll(),
      scores.getAllKeys(),
      scores.getAll(),
      transaction.done,
    ]);
    // On a slow disk, play may have begun already.
    const early = this.levels.value;
    const earlier = levels.filter(({ id }) => !early.some((level) => level.id === id));
    const merged = new Map(this.scores.value);
    ids.forEach((id, at) => merged.set(id, addScores(this.scoreOf(id), values[at])));
    batch(() => {
      this.levels.value = [...early, ...earlier.toSorted((a, b) => b.added - a.added)];
      this.scores.value = merged;
    });
  }

  #connect(): Promise<Database | undefined> {
    // The next job opens it afresh, and learns why if that cannot be done.
    const onLost = (): void => void (this.#database = undefined);
    this.#database ??= openDatabase(onLost).catch(
      (error: unknown) => void reportTrouble(EVERYTHING, error),
    );
    return this.#database;
  }

  async #use(what: string, job: (database: Database) => Promise<void>): Promise<void> {
    const database = await this.#connect();
    if (database) await job(database).catch((error: unknown) => reportTrouble(what, error));
  }
}
