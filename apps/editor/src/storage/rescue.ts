// A page that is closing cannot wait for the database, so its last edits go to `localStorage`.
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

async function recover(draft: Draft): Promise<void> {
  if (await commit(draft)) return announce();
  const { id, chunks, summary, fresh, folder } = draft;
  const { level } = await assemble(id, { chunks, title: summary }, new Map(fresh));
  const { seconds, coins, cover } = summary;
  await createLevel({ ...level, name: forkName(level.name) }, { seconds, coins, cover }, folder);
}

/** Stores the drafts that closed pages left. One that cannot be stored waits for the next visit. */
export async function recoverDrafts(): Promise<void> {
  for (const key of Object.keys(localStorage).filter((each) => each.startsWith(PREFIX))) {
    const text = localStorage.getItem(key);
    if (text === null) continue;
    try {
      await recover(JSON.parse(text));
      localStorage.removeItem(key);
    } catch (error) {
      console.warn('A draft could not be recovered.', error);
    }
  }
}
