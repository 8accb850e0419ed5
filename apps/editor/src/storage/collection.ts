import { signal } from '@preact/signals';
import { database } from './database.ts';
import type { Keepsake } from './database.ts';
import { storing } from './trouble.ts';

/** A kit's custom objects or templates. A component that reads `items` follows them. */
export class Collection<Item extends Keepsake> {
  readonly #store: 'customObjects' | 'templates';
  readonly #kit: string;
  #news: BroadcastChannel | undefined;
  readonly #items = signal<readonly Item[]>([]);

  constructor(store: 'customObjects' | 'templates', kit: string) {
    this.#store = store;
    this.#kit = kit;
  }

  get items(): readonly Item[] {
    return this.#items.value;
  }

  /** A place after all the others. */
  get nextPlace(): number {
    return (this.#items.peek().at(-1)?.place ?? 0) + 1;
  }

  /** Reads the items now, and again whenever another tab changes them. Returns what stops it. */
  follow(): () => void {
    const news = (this.#news = new BroadcastChannel(`tickwork-editor-${this.#store}`));
    // Without storage there are none, and saving one says why.
    const read = (): void => void this.#read().catch(() => undefined);
    news.addEventListener('message', read);
    read();
    return () => {
      news.close();
      this.#news = undefined;
    };
  }

  async put(...items: Item[]): Promise<void> {
    await storing(`${JSON.stringify(items[0].name)} cannot be saved`, async () => {
      const { store, done } = (await database()).transaction(this.#store, 'readwrite');
      await Promise.all([done, (async () => Promise.all(items.map((item) => store.put(item))))()]);
    });
    await this.#changed();
  }

  async delete({ id, name }: Item): Promise<void> {
    await storing(`${JSON.stringify(name)} cannot be deleted`, async () =>
      (await database()).delete(this.#store, id),
    );
    await this.#changed();
  }

  async #read(): Promise<void> {
    const items = await (await database()).getAllFromIndex(this.#store, 'kit', this.#kit);
    this.#items.value = (items as Item[]).toSorted((a, b) => a.place - b.place);
  }

  #changed(): Promise<void> {
    // oxlint-disable-next-line unicorn/require-post-message-target-origin
    this.#news?.postMessage(undefined);
    return this.#read();
  }
}
