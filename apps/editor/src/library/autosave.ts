import { effect, signal } from '@preact/signals';
import type { Editor } from '../model/editor.ts';
import type { Entry } from '../storage/database.ts';
import { changes, entryOf } from '../storage/levels.ts';
import { dropDraft, stashDraft } from '../storage/rescue.ts';
import { causeOf } from '../storage/trouble.ts';
import { forkName, LevelWriter } from '../storage/writer.ts';
import { toast } from '../ui/toasts.ts';
import { measure, UNMEASURED } from './measure.ts';
import { nextTurn } from './turns.ts';

/** In milliseconds: after an edit, at most during a drag, and after a failure. */
const DELAY = 400;
const LONGEST_DELAY = 4000;
const RETRY = 15_000;

/** Those with edits that are not stored, even if their level has been closed. */
export const unsaved = signal<readonly Autosave[]>([]);

/** Keeps an editor's level in the storage. It outlives the editor until all is saved. */
export class Autosave {
  readonly editor: Editor;
  /** What is stored of the level, whichever tab wrote it. */
  readonly entry = signal<Entry | undefined>(undefined);
  /** Why the last save failed, if it did. */
  readonly failure = signal<string | undefined>(undefined);
  #writer: LevelWriter;
  /** Revisions of the document. */
  #saved = -1;
  #stashed = -1;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #queue = Promise.resolve();
  #closed = false;
  readonly #stops: (() => void)[];

  /** The editor's `origin` is the level's writer. Without one, it is saved as a new level. */
  constructor(editor: Editor) {
    const { origin, doc } = editor;
    this.editor = editor;
    this.#writer = origin instanceof LevelWriter ? origin : new LevelWriter({ folder: '' });
    this.entry.value = this.#writer.entry;
    this.#stops = [
      doc.subscribe(() => this.#schedule(DELAY)),
      effect(() => void (changes.value, this.#look())),
    ];
    this.#schedule(0);
  }

  get writer(): LevelWriter {
    return this.#writer;
  }

  /** A component that reads it follows it. */
  get isSaved(): boolean {
    return !unsaved.value.includes(this);
  }

  /** Whether another tab has saved the level since this one did. */
  get isBehind(): boolean {
    return (this.entry.value?.revision ?? 0) > (this.#writer.entry?.revision ?? Infinity);
  }

  /** Saves now. It never throws: see `failure`. */
  flush(): Promise<void> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    return (this.#queue = this.#queue.then(() => this.#save()));
  }

  /** Keeps what is unsaved for the next visit, without waiting. False if it cannot. */
  stash(): boolean {
    const { doc } = this.editor;
    if (this.#stashed === doc.revision) return true;
    const { seconds, coins, cover } = this.#writer.entry ?? UNMEASURED;
    const { draft } = this.#writer.draftOf(doc.toLevel(), { seconds, coins, cover });
    // After any edit, a save may be under way that this has to take back.
    if (doc.revision === 0 && this.#writer.hasSaved(draft)) return true;
    if (!stashDraft(draft)) return false;
    this.#stashed = doc.revision;
    return true;
  }

  /** Saves a last time, and keeps trying if that fails. */
  close(): Promise<void> {
    this.#closed = true;
    return this.flush();
  }

  /** Stops trying, because the user has let the edits go or another editor has taken them over. */
  abandon(): void {
    clearTimeout(this.#timer);
    for (const stop of this.#stops.splice(0)) stop();
    unsaved.value = unsaved.peek().filter((each) => each !== this);
  }

  #schedule(delay: number, since = performance.now()): void {
    if (!unsaved.peek().includes(this)) unsaved.value = [...unsaved.peek(), this];
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      const waits = this.editor.doc.inGesture && performance.now() - since < LONGEST_DELAY;
      if (waits) this.#schedule(DELAY, since);
      else void this.flush();
    }, delay);
  }

  /** Something in the storage has changed. It may be this level, or room that was made. */
  #look(): void {
    if (this.failure.peek()) void this.flush();
    const { id } = this.#writer;
    entryOf(id).then(
      (entry) => id === this.#writer.id && (this.entry.value = entry),
      () => undefined,
    );
  }

  async #save(): Promise<void> {
    const { doc } = this.editor;
    if (this.#stops.length === 0) return;
    try {
      const { revision } = doc;
      if (revision !== this.#saved) await this.#write();
      this.#saved = revision;
      this.failure.value = undefined;
    } catch (error) {
      this.failure.value = causeOf(error);
      return this.#schedule(RETRY);
    }
    if (doc.revision !== this.#saved) return void (this.#closed && this.flush());
    if (this.#stashed >= 0) dropDraft(this.#writer.token);
    this.#stashed = -1;
    if (this.#closed) this.abandon();
    else unsaved.value = unsaved.peek().filter((each) => each !== this);
  }

  async #write(): Promise<void> {
    const { doc, workbench } = this.editor;
    // Listing the ids and listing the objects are each a pass over the level.
    void doc.ids;
    await nextTurn();
    const level = doc.toLevel();
    const measures = await measure(workbench, level);
    if (!(await this.#writer.save(level, measures))) {
      const { id, folder, token } = this.#writer;
      const wasDeleted = !(await entryOf(id));
      const name = wasDeleted ? level.name : forkName(level.name);
      const writer = new LevelWriter({ folder });
      await writer.save({ ...level, name }, measures);
      dropDraft(token);
      this.#writer = writer;
      doc.edit('Rename', () => doc.set({ name }));
      const message = wasDeleted
        ? 'Another tab deleted this level. It has been saved again.'
        : `Another tab changed this level too. Both are kept: this one is now "${name}".`;
      toast(message, { sticky: true });
    }
    this.entry.value = this.#writer.entry;
  }
}

/** Keeps unsaved edits when the page goes, or has the browser ask first if it cannot. */
export function guardThePage(): void {
  const stashAll = (): boolean => unsaved.peek().filter((each) => !each.stash()).length === 0;
  addEventListener('beforeunload', (event) => {
    const failing = unsaved.peek().some(({ failure }) => failure.peek());
    if (!stashAll() || failing) event.preventDefault();
  });
  addEventListener('pagehide', stashAll);
  document.addEventListener('visibilitychange', () => {
    if (document.hidden) for (const each of unsaved.peek()) void each.flush();
  });
}
