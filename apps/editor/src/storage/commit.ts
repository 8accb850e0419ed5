// The one way in which a level's content is written.
import { isSame } from '../document/values.ts';
import { allOf, database, LEVEL_STORES } from './database.ts';
import type { Entry, LevelTransaction, Revision, Summary } from './database.ts';
import { surplusOf } from './thinning.ts';

/** A state of a level that is yet to be stored. It is plain data. */
export interface Draft {
  readonly id: string;
  readonly kit: string;
  /** The revision that it was edited from. With 0, it makes a new level in `folder`. */
  readonly base: number;
  readonly folder: string;
  readonly writer: string;
  readonly summary: Summary;
  readonly chunks: readonly number[];
  /** The chunks that the base revision lacks. */
  readonly fresh: readonly (readonly [number: number, content: unknown])[];
}

/** Does a job wholly or not at all. */
export async function transact<T>(job: (transaction: LevelTransaction) => Promise<T>): Promise<T> {
  const transaction = (await database()).transaction(LEVEL_STORES, 'readwrite');
  const done = transaction.done.then(
    () => undefined,
    (error: unknown) => error,
  );
  try {
    const result = await job(transaction);
    await transaction.done;
    return result;
  } catch (error) {
    try {
      transaction.abort();
    } catch {
      // It has ended by itself.
    }
    await done;
    // A request that was only cut short says less than the transaction does.
    throw transaction.error ?? error;
  }
}

export function sameChunks(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  return a.length === b.length && Array.from(a).every((number, index) => number === b[index]);
}

async function thinOut(
  transaction: LevelTransaction,
  id: string,
  revisions: readonly Revision[],
): Promise<void> {
  const surplus = surplusOf(revisions, Date.now());
  const unused = new Set(surplus.flatMap(({ chunks }) => [...chunks]));
  for (const revision of revisions) {
    if (surplus.includes(revision)) continue;
    for (const number of revision.chunks) unused.delete(number);
  }
  await Promise.all([
    ...surplus.map(({ number }) => transaction.objectStore('revisions').delete([id, number])),
    ...[...unused].map((number) => transaction.objectStore('chunks').delete([id, number])),
  ]);
}

/** Whether nobody else has written or deleted the level since the draft's base. */
function follows(draft: Draft, entry: Entry | undefined): boolean {
  if (!entry) return draft.base === 0;
  return entry.revision === draft.base || entry.writer === draft.writer;
}

/** Stores a draft as the level's next revision. Undefined if that would overwrite another tab's work. */
export function commit(draft: Draft): Promise<Entry | undefined> {
  const { id, kit, folder, writer, summary, chunks } = draft;
  return transact(async (transaction) => {
    const old = await transaction.objectStore('levels').get(id);
    if (!follows(draft, old)) return undefined;
    // Each is awaited, which gives the page a turn between one chunk and the next.
    for (const [number, content] of draft.fresh) {
      await transaction.objectStore('chunks').put(JSON.stringify(content), [id, number]);
    }

    const earlier = await transaction.objectStore('revisions').getAll(allOf(id));
    const playsAlike = sameChunks(earlier.at(-1)?.chunks ?? [], chunks);
    const { name, author, description, objects } = summary;
    const title = { name, author, description };
    if (old && playsAlike && isSame(earlier.at(-1)?.title, title)) {
      // It has only been measured anew, which is no edit.
      await transaction.objectStore('levels').put({ ...old, ...summary });
      return { ...old, ...summary };
    }
    if (!playsAlike) await transaction.objectStore('runs').delete(id);
    const time = Date.now();
    const entry: Entry = {
      ...(old ?? { id, kit, folder, created: time, secondsEditing: 0, playtests: 0 }),
      ...summary,
      edited: time,
      place: time,
      writer,
      revision: (old?.revision ?? 0) + 1,
      nextChunk: chunks.reduce((next, number) => Math.max(next, number + 1), old?.nextChunk ?? 0),
      beatenWith: playsAlike ? old?.beatenWith : undefined,
    };
    const revision = {
      number: entry.revision,
      time,
      objects,
      title,
      chunks: Uint32Array.from(chunks),
    };
    await transaction.objectStore('revisions').put(revision, [id, revision.number]);
    await transaction.objectStore('levels').put(entry);
    await thinOut(transaction, id, [...earlier, revision]);
    return entry;
  });
}
