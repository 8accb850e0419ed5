// Reading stored levels, and the changes that need no editor.
import { signal } from '@preact/signals';
import { FileError } from 'tickwork';
import type { Level, LevelObject, Progress } from 'tickwork/level';
import { patched } from '../document/values.ts';
import type { Chunk, Frame, Layout } from './chunks.ts';
import { commit, sameChunks, transact } from './commit.ts';
import { allOf, database, newId } from './database.ts';
import type { Entry, Revision, Run, Title } from './database.ts';

/** A state of a level, as it was read. */
export interface Stored {
  readonly entry: Entry;
  readonly layout: Layout;
  readonly level: Level;
}

/** Rises whenever this tab or another changes anything that is stored. */
export const changes = signal(0);

const channel = typeof window === 'undefined' ? undefined : new BroadcastChannel('tickwork-editor');
channel?.addEventListener('message', () => changes.value++);

/** Tells every tab to look at the storage again. */
export function announce(): void {
  changes.value = changes.peek() + 1;
  // oxlint-disable-next-line unicorn/require-post-message-target-origin
  channel?.postMessage(undefined);
}

function gone(): FileError {
  return new FileError('The level is not in this browser. It may have been deleted.');
}

export async function listLevels(): Promise<Entry[]> {
  return (await (await database()).getAll('levels')).toSorted((a, b) => b.place - a.place);
}

export async function entryOf(id: string): Promise<Entry | undefined> {
  return (await database()).get('levels', id);
}

/** The latest first. */
export async function revisionsOf(id: string): Promise<Revision[]> {
  return (await (await database()).getAll('revisions', allOf(id))).toReversed();
}

export async function runsOf(id: string): Promise<readonly Run[]> {
  return (await (await database()).get('runs', id)) ?? [];
}

/** Puts a level together from its chunks. Those that are `given` need not be stored. */
export async function assemble(
  id: string,
  { chunks: numbers, title }: { chunks: Iterable<number>; title: Title },
  given: ReadonlyMap<number, unknown> = new Map(),
  progress?: Progress,
): Promise<Omit<Stored, 'entry'>> {
  const { store } = (await database()).transaction('chunks');
  const wanted = [...numbers];
  const texts = await Promise.all(wanted.map((number) => store.get([id, number])));
  const chunks: Chunk<unknown>[] = [];
  for (const [index, number] of wanted.entries()) {
    await progress?.(index / wanted.length);
    const content: unknown = given.get(number) ?? JSON.parse(texts[index] ?? 'null');
    if (!content) throw new FileError('A part of the level is missing from the storage.');
    chunks.push({ number, content });
  }
  const [frame, ...stretches] = chunks as [Chunk<Frame>, ...Chunk<LevelObject[]>[]];
  const objects = stretches.flatMap(({ content }) => content);
  const { name, author, description } = title;
  const level = patched<Level>({ ...frame.content, name, objects }, { author, description });
  return { layout: { frame, stretches }, level };
}

/** A level as it stands. */
export async function readStored(id: string, progress?: Progress): Promise<Stored> {
  const entry = await entryOf(id);
  const revision = entry && (await (await database()).get('revisions', [id, entry.revision]));
  if (!entry || !revision) throw gone();
  return { entry, ...(await assemble(id, revision, undefined, progress)) };
}

/** Changes what the list knows of a level, and nothing in the level itself. */
export async function amend(
  id: string,
  change: (
    entry: Entry,
  ) => Partial<Pick<Entry, 'folder' | 'place' | 'secondsEditing' | 'playtests' | 'shared'>>,
): Promise<void> {
  await transact(async (transaction) => {
    const entry = await transaction.objectStore('levels').get(id);
    if (entry) await transaction.objectStore('levels').put({ ...entry, ...change(entry) });
  });
  announce();
}

/** Gives a level another name or description, without reading it. */
export async function retitle(id: string, title: Partial<Title>): Promise<void> {
  const entry = await entryOf(id);
  const latest = entry && (await (await database()).get('revisions', [id, entry.revision]));
  if (!entry || !latest) throw gone();
  const { kit, folder, objects, seconds, coins, cover, revision: base } = entry;
  const summary = { ...latest.title, ...title, objects, seconds, coins, cover };
  const chunks = [...latest.chunks];
  const saved = await commit({
    id,
    kit,
    folder,
    base,
    writer: newId(),
    summary,
    chunks,
    fresh: [],
  });
  if (saved) announce();
  else await retitle(id, title);
}

/** Deletes a level with all its revisions. */
export async function deleteLevel(id: string): Promise<void> {
  await transact((transaction) =>
    Promise.all([
      transaction.objectStore('levels').delete(id),
      transaction.objectStore('runs').delete(id),
      transaction.objectStore('revisions').delete(allOf(id)),
      transaction.objectStore('chunks').delete(allOf(id)),
    ]),
  );
  announce();
}

/** Whether a run went back to a checkpoint, so that a server would not take it. */
function hasSetback({ replay }: Run): boolean {
  return replay.resources?.some(([tick]) => tick > 0) ?? false;
}

/** The best runs first, and none that adds no coin to those before it. */
function fewestRuns(runs: readonly Run[], isEndless: boolean): Run[] {
  const taken = new Set<number>();
  return runs
    .toSorted(
      (a, b) =>
        Number(hasSetback(a)) - Number(hasSetback(b)) ||
        b.coins.length - a.coins.length ||
        (a.seconds - b.seconds) * (isEndless ? -1 : 1),
    )
    .filter(({ coins }, index) => {
      const before = taken.size;
      for (const coin of coins) taken.add(coin);
      return index === 0 || taken.size > before;
    });
}

/** Keeps a run that beat the level that has these chunks. Undefined if it has changed since. */
export async function keepRun(
  id: string,
  chunks: readonly number[],
  run: Run,
  isEndless = false,
): Promise<Entry | undefined> {
  const kept = await transact(async (transaction) => {
    const entry = await transaction.objectStore('levels').get(id);
    const latest = entry && (await transaction.objectStore('revisions').get([id, entry.revision]));
    if (!entry || !latest || !sameChunks(latest.chunks, chunks)) return undefined;
    const runs = fewestRuns(
      [...((await transaction.objectStore('runs').get(id)) ?? []), run],
      isEndless,
    );
    const beaten = { ...entry, beatenWith: [...new Set(runs.flatMap(({ coins }) => coins))] };
    await transaction.objectStore('runs').put(runs, id);
    await transaction.objectStore('levels').put(beaten);
    return beaten;
  });
  announce();
  return kept;
}

/** Whether a level has been beaten as it stands, and each of its coins taken on some winning run. */
export function isVerified({ beatenWith, coins }: Entry): boolean {
  return beatenWith !== undefined && beatenWith.length >= coins;
}
