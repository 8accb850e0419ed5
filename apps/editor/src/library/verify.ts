import type { Replay } from 'tickwork';
import { judgeRun } from 'tickwork/level';
import { Task } from 'tickwork/browser';
import type { FinishedRun } from '../model/editor.ts';
import { isVerified, keepRun } from '../storage/levels.ts';
import { storing } from '../storage/trouble.ts';
import { toast } from '../ui/toasts.ts';
import type { Autosave } from './autosave.ts';

/** Plays a replay through on a fresh world, keeps it if it beats the level, and says how it went. */
export async function verifyWith(autosave: Autosave, replay: Replay, task: Task): Promise<void> {
  const { doc, kit } = autosave.editor;
  const { revision } = doc;
  const verdict = await judgeRun(kit, doc.toLevel(), replay, {
    progress: task.step('Playing the run', 0, 1),
  });
  if (!verdict.beaten) return void toast(`Not verified. ${verdict.reason}`);

  await autosave.flush();
  const { id, chunks } = autosave.writer;
  const { ticks, coins, seconds, hash } = verdict;
  const run = { replay: { ...replay, ticks }, coins, seconds, hash };
  const stands = doc.revision === revision && autosave.isSaved;
  const entry =
    stands &&
    (await storing('The run cannot be kept', () => keepRun(id, chunks, run, !!kit.survived)));
  if (!entry) return void toast('Not verified. The level is not stored as it was played.');
  autosave.entry.value = entry;
  if (isVerified(entry)) toast('Verified. The replay is kept.', { kind: 'success' });
  else
    toast(
      `Beaten with ${entry.beatenWith?.length} of ${entry.coins} coins. Take the rest to verify it.`,
    );
}

/** Verifies a level by a playtest that reached the end, if it was a fair one. */
export async function verifyPlaytest(autosave: Autosave, run: FinishedRun): Promise<void> {
  if (!run.fair || run.revision !== autosave.editor.doc.revision) return;
  await verifyWith(autosave, run.replay, new Task(() => {}));
}
