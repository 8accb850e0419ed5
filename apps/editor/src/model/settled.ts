import { computed, signal, untracked } from '@preact/signals';
import type { ReadonlySignal } from '@preact/signals';
import type { Editor } from './editor.ts';
import { perEditor } from './feature.ts';

const QUIET_MS = 200;

/** The document's revision when edits last paused. */
const settledRevision = perEditor(({ doc }): ReadonlySignal<number> => {
  const revision = signal(0);
  let timer: ReturnType<typeof setTimeout> | undefined;
  doc.subscribe(() => {
    clearTimeout(timer);
    timer = setTimeout(() => (revision.value = doc.revision), QUIET_MS);
  });
  return revision;
});

/** A value that is worked out when first read after edits have paused, and not in between. */
export function settled<T>(compute: (editor: Editor) => T): (editor: Editor) => T {
  const valueOf = perEditor((editor) =>
    computed(() => {
      void settledRevision(editor).value;
      return untracked(() => compute(editor));
    }),
  );
  return (editor) => valueOf(editor).value;
}
