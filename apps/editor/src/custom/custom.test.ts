// oxlint-disable-next-line import/no-unassigned-import
import 'fake-indexeddb/auto';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { autoBuildOf } from '../auto-build/auto-build.ts';
import { closeDatabase } from '../storage/database.ts';
import { openEditor } from '../testing/editor.ts';
import { customObjectsOf, keepSelection, moveBy } from './custom-objects.ts';

const at = (type, x, y = 15) => ({ type, x, y });

beforeEach(() => vi.stubGlobal('indexedDB', new IDBFactory()));
afterEach(closeDatabase);

async function seenFromAnother(collectionOf) {
  const collection = collectionOf(await openEditor());
  collection.follow()();
  await vi.waitFor(() => expect(collection.items).not.toEqual([]), 10_000);
  return collection.items;
}

test('custom objects are kept across levels, in their order, and stay on the grid', async () => {
  const editor = await openEditor({ objects: [at('block', 315), at('spike', 345), at('saw', 75)] });
  editor.selection.set([0, 1]);
  await keepSelection(editor);
  editor.selection.set([2]);
  await moveBy(editor, await keepSelection(editor), -1);
  expect((await seenFromAnother(customObjectsOf)).map(({ objects }) => objects)).toEqual([
    [at('saw', 0, 0)],
    [at('block', -30, 0), at('spike', 0, 0)],
  ]);
});

test('teaching a template that comes with the kit keeps a copy, across levels', async () => {
  const editor = await openEditor({ objects: [at('smartBlock', 15), at('saw', 15)] });
  const autoBuild = autoBuildOf(editor);
  editor.selection.set([0, 1]);
  await autoBuild.learn('add');
  const [copy] = await seenFromAnother((other) => autoBuildOf(other).kept);
  const designsIn = ({ pieces }) => pieces[0].variations.map(({ objects }) => objects[0].type);
  expect(designsIn(copy)).toEqual(['block:83', 'saw']);
  expect(designsIn(autoBuild.builtIn[0])).toEqual(['block:83']);
  expect(autoBuild.template.name).toBe('Grid (copy)');
});
