import { computed, signal } from '@preact/signals';
import type { ReadonlySignal } from '@preact/signals';
import type { Level } from 'tickwork/level';
import { perEditor } from './feature.ts';
import { paceOf } from './pace.ts';
import type { LevelPace } from './pace.ts';

const QUIET_MS = 200;

/** The level as it was when edits last paused, for whatever has to look at all of it. */
export const settledLevel = perEditor(({ doc }): ReadonlySignal<Level> => {
  const level = signal(doc.toLevel());
  let timer: ReturnType<typeof setTimeout> | undefined;
  doc.subscribe(() => {
    clearTimeout(timer);
    timer = setTimeout(() => (level.value = doc.toLevel()), QUIET_MS);
  });
  return level;
});

/** The pace of that level, if it has one. */
export const settledPace = perEditor((editor): ReadonlySignal<LevelPace | undefined> =>
  computed(() => paceOf(editor.editing.pacing, settledLevel(editor).value)),
);
