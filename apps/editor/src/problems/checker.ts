import { signal } from '@preact/signals';
import { lintLevel } from 'tickwork/level';
import type { Finding } from 'tickwork/level';
import type { ObjectId } from '../document/difference.ts';
import { inSlices } from '../library/turns.ts';
import type { Editor } from '../model/editor.ts';
import { perEditor } from '../model/feature.ts';

/** A finding, with the ids of its objects. */
export interface Problem extends Pick<Finding, 'rule' | 'message'> {
  readonly ids: readonly ObjectId[];
}

/** The pause in editing that it waits for, in milliseconds. */
const PAUSE = 600;

class Outdated extends Error {}

/** Checks a level whenever editing pauses, in slices, and gives way to the next edit. */
class Checker {
  /** Undefined until the first check ends. */
  readonly problems = signal<readonly Problem[] | undefined>(undefined);
  readonly #editor: Editor;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(editor: Editor) {
    this.#editor = editor;
  }

  /** Returns what stops it. */
  start(): () => void {
    const stop = this.#editor.doc.subscribe(() => this.#schedule());
    this.#schedule();
    return () => {
      stop();
      clearTimeout(this.#timer);
      this.#timer = undefined;
    };
  }

  #schedule(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      if (this.#editor.doc.inGesture || this.#editor.playing.peek()) return this.#schedule();
      this.#check().catch((error: unknown) => error instanceof Outdated || console.error(error));
    }, PAUSE);
  }

  async #check(): Promise<void> {
    const { doc, kit } = this.#editor;
    const timer = this.#timer;
    const pause = inSlices();
    const { ids } = doc;
    const findings = await lintLevel(doc.toLevel(), kit, async () => {
      await pause();
      if (this.#timer !== timer) throw new Outdated();
    });
    this.problems.value = findings.map(({ rule, message, objects }) => ({
      rule,
      message,
      ids: objects.map((index) => ids[index]),
    }));
  }
}

export const checkerOf = perEditor((editor) => new Checker(editor));
