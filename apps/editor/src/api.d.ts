import type { KitEntry } from 'tickwork/level';

/** What `mountEditor` needs. */
export interface EditorOptions {
  /** The kits whose levels it edits. */
  readonly kits: readonly KitEntry[];
}

/** Fills the page with the level editor. It opens the file that the page's `?level=` names, if any. */
export function mountEditor(options: EditorOptions): void;
