import type { Level } from '../document.ts';

/** One likely mistake in a level. */
export interface Finding {
  /** The kind of mistake, in kebab case. */
  readonly rule: string;
  /** What is wrong and what comes of it, in a sentence or two. */
  readonly message: string;
  /** The indices of the objects to look at. Empty if the mistake is elsewhere, as in the settings. */
  readonly objects: readonly number[];
}

/** A kit's own check. It is given the indices of the level's objects by type, to spare it a search. */
export type Check = (
  level: Level,
  byType: ReadonlyMap<string, readonly number[]>,
) => Iterable<Finding>;

/** Adds an item to the list under a key. */
export function file<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

/** Such as "1 object" or "1,200 objects". */
export function counted(amount: number, noun: string): string {
  return `${amount.toLocaleString('en')} ${noun}${amount === 1 ? '' : 's'}`;
}
