import { effect, untracked } from '@preact/signals';
import type { Editor } from '../model/editor.ts';
import { perEditor } from '../model/feature.ts';
import { amend } from '../storage/levels.ts';
import { reportError, toast } from '../ui/toasts.ts';
import { Autosave } from './autosave.ts';
import { downloadLevel } from './download.ts';
import { verifyPlaytest } from './verify.ts';

/** A longer pause between two edits, in milliseconds, does not count as time spent editing. */
const LONGEST_PAUSE = 60_000;
const TALLY_EVERY = 10_000;

/** The autosave of an open level. */
export const autosaveOf = perEditor((editor) => new Autosave(editor));

/** Adds the time spent editing and the playtests to the level's statistics. */
function keepTally(autosave: Autosave): () => void {
  const { doc, playing } = autosave.editor;
  let [seconds, playtests, lastEdit] = [0, 0, -Infinity];
  const store = (): void => {
    if (seconds + playtests === 0) return;
    const more = { seconds, playtests };
    [seconds, playtests] = [0, 0];
    // They are not worth a second complaint about the storage.
    amend(autosave.writer.id, (entry) => ({
      secondsEditing: entry.secondsEditing + more.seconds,
      playtests: entry.playtests + more.playtests,
    })).catch(() => undefined);
  };
  const timer = setInterval(store, TALLY_EVERY);
  const stops = [
    doc.subscribe(() => {
      const pause = performance.now() - lastEdit;
      if (pause < LONGEST_PAUSE) seconds += pause / 1000;
      lastEdit = performance.now();
    }),
    effect(() => void (playing.value && playtests++)),
  ];
  return () => {
    clearInterval(timer);
    for (const stop of stops) stop();
    store();
  };
}

function warnOfFailure({ editor, failure }: Autosave): (() => void) | undefined {
  const cause = failure.value;
  if (!cause) return undefined;
  const action = { title: 'Download', run: () => downloadLevel(editor.doc.toLevel()) };
  const message = `The level cannot be saved: ${cause}. Download it to keep your work.`;
  return toast(message, { kind: 'error', sticky: true, action });
}

/** Saves, verifies and keeps count for as long as a level is open. Returns what ends it. */
export function startSession(editor: Editor): () => void {
  const autosave = autosaveOf(editor);
  const stops = [
    keepTally(autosave),
    effect(() => warnOfFailure(autosave)),
    effect(() => {
      const run = editor.finished.value;
      if (run) untracked(() => verifyPlaytest(autosave, run).catch(reportError));
    }),
  ];
  return () => {
    for (const stop of stops) stop();
    void autosave.close();
  };
}
