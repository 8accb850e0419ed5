import { signal } from '@preact/signals';
import type { LevelObject } from 'tickwork/level';
import type { Editor } from './editor.ts';
import { perEditor } from './feature.ts';

/** Narrows what is erased, and on request what is selected. */
export interface Filter {
  /** `detail` is all that is not solid. */
  readonly kind?: 'solid' | 'detail' | undefined;
  readonly type?: string | undefined;
  readonly group?: number | undefined;
  readonly channel?: number | undefined;
}

/** The filter in force. */
export const filterOf = perEditor(() => signal<Filter>({}));

/** Whether a filter leaves anything out. */
export function isFiltering(filter: Filter): boolean {
  return Object.values(filter).some((value) => value !== undefined);
}

/** Whether an object gets through the editor's filter. */
export function passesFilter(editor: Editor, object: LevelObject): boolean {
  const { kind, type, group, channel } = filterOf(editor).value;
  if (type !== undefined && object.type !== type) return false;
  if (group !== undefined && !object.groups?.includes(group)) return false;
  if (kind !== undefined && (kind === 'solid') !== (editor.editing.isSolid?.(object) ?? false))
    return false;
  if (channel === undefined) return true;
  return editor.workbench.looks
    .of(object)
    .some((look) => look.channel === channel || look.detailChannel === channel);
}
