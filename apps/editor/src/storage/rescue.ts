// A page that is closing cannot wait for the database, so its last edits go to `localStorage`.
import type { Level } from 'tickwork/level';
import { commit } from './commit.ts';
import type { Draft } from './commit.ts';
import { announce, assemble } from './levels.ts';
import { createLevel, forkName } from './writer.ts';

const PREFIX = 'tickwork.editor.draft.';
/** `localStorage` holds about five million characters. */
const MOST_CHUNKS = 40;

/** Keeps a draft for the next visit. False if there is no room for it. */
export function stashDraft(draft: Draft): boolean {
  if (draft.fresh.length > MOST_CHUNKS) return false;
  try {
    localStorage.setItem(PREFIX + draft.writer, JSON.stringify(draft));
    return true;
  } catch {
    return false;
  }
}

/** Drops a writer's draft, once it has saved something later. */
export function dropDraft(writer: string): void {
  try {
    localStorage.removeItem(PREFIX + writer);
  } catch {
    // With no storage, nothing was kept either.
  }
}

async function levelIn({ id, chunks, summary, fresh }: Draft): Promise<Level> {
  return (await assemble(id, { chunks, title: summary }, new Map(fresh))).level;
}

async function recover(draft: Draft): Promise<void> {
  if (await commit(draft)) return announce();
  const level = await levelIn(draft);
  const { seconds, coins, cover } = draft.summary;
  await createLevel(
    { ...level, name: forkName(level.name) },
    { seconds, coins, cover },
    draft.folder,
  );
}

/** Stores the drafts that closed pages left. Gives those that have to wait for another visit, and why. */
export async function recoverDrafts(): Promise<{ level: Level; error: unknown }[]> {
  const waiting: { level: Level; error: unknown }[] = [];
  for (const key of Object.keys(localStorage).filter((each) => each.startsWith(PREFIX))) {
    const text = localStorage.getItem(key);
    if (text === null) continue;
    try {
      await recover(JSON.parse(text));
      localStorage.removeItem(key);
    } catch (error) {
      try {
        waiting.push({ level: await levelIn(JSON.parse(text)), error });
      } catch {
        console.warn('A draft could not be recovered.', error);
      }
    }
  }
  return waiting;
}
