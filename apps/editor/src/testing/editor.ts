import { kits } from 'tickwork/kits';
import type { Level } from 'tickwork/level';
import { App } from '../app.ts';
import type { Editor } from '../model/editor.ts';
import type { Feature } from '../model/feature.ts';

/** An editor with no page, on a dash level unless told otherwise. */
export function openEditor(
  level: Partial<Level> = {},
  features: readonly Feature[] = [],
): Promise<Editor> {
  const blank = { kit: 'dash', name: 'Test', settings: {}, channels: [], objects: [] };
  return new App(kits, features).open({ ...blank, ...level });
}
