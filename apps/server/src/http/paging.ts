import type { Page } from 'tickwork/sharing';

export const PAGE_SIZE = 24;

/** Makes a page from up to one row more than fits, which tells whether there is another. */
export function pageOf<Item>(rows: readonly Item[], cursorOf: (last: Item) => string): Page<Item> {
  const items = rows.slice(0, PAGE_SIZE);
  return { items, next: rows.length > PAGE_SIZE ? cursorOf(items[PAGE_SIZE - 1]) : null };
}
