import { effect, signal } from '@preact/signals';
import { startLoop } from 'tickwork/browser';
import { Attempt } from 'tickwork/level';
import type { Level } from 'tickwork/level';
import { surfaceOf } from '../canvas/surface.ts';
import type { Editor } from '../model/editor.ts';
import { perEditor } from '../model/feature.ts';
import { settled } from '../model/settled.ts';
import { clockTime } from '../model/words.ts';
import { screeningOf } from './screening.ts';
import { startWorld } from './worlds.ts';

/** Whether the level runs in place of the canvas. */
export const previewing = perEditor(({ editing: { canvas }, doc }) =>
  signal(canvas === 'preview' || (canvas === 'either' && doc.count === 0)),
);

const levelIn = settled(({ doc }) => doc.toLevel());

async function preview(editor: Editor, level: Level): Promise<void> {
  const screening = screeningOf(editor);
  const show = screening.begin('preview');
  if (!show) return;
  const onError = (error: unknown): void => {
    if (show.ended.aborted) return;
    screening.status.value = 'stopped';
    screening.report(error instanceof Error ? error.message : String(error));
  };
  const world = await startWorld(editor, level, { invincible: true }).catch(onError);
  if (!world || show.ended.aborted) return;
  screening.attach(show, world);
  const loop = startLoop(world, {
    onError,
    onFrame() {
      const { outcome } = world.resource(Attempt);
      screening.status.value = outcome === 'running' ? clockTime(world.time).slice(0, -2) : outcome;
    },
  });
  show.ended.addEventListener('abort', () => loop.stop());
}

/** While `previewing`, keeps the level running, silently, and starts it again after each edit. */
export function keepPreviewing(editor: Editor): () => void {
  const screening = screeningOf(editor);
  let shown: Level | undefined;
  return effect(() => {
    const kind = screening.kind.value;
    if (!previewing(editor).value) return kind === 'preview' ? screening.stop() : undefined;
    const level = levelIn(editor);
    if (!surfaceOf(editor).value || (kind !== undefined && (kind !== 'preview' || level === shown)))
      return;
    // One show ends just before the next begins, and this must not slip in between.
    queueMicrotask(() => {
      const now = screening.kind.peek();
      if (now === undefined || (now === 'preview' && shown !== level))
        void preview(editor, (shown = level));
    });
  });
}
