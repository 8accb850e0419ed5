// oxlint-disable-next-line import/no-unassigned-import
import 'fake-indexeddb/auto';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { lengthClass } from 'tickwork/level';
import { closeDatabase } from '../storage/database.ts';
import { deleteLevel, isVerified, listLevels, readStored, runsOf } from '../storage/levels.ts';
import { LevelWriter } from '../storage/writer.ts';
import { openEditor } from '../testing/editor.ts';
import { Autosave, unsaved } from './autosave.ts';
import { fileStem } from './download.ts';
import { restore } from './history-dialog.tsx';
import { measure } from './measure.ts';
import { verifyPlaytest } from './verify.ts';

const block = (x) => ({ type: 'block', x, y: 300 });
const listed = async () =>
  Object.fromEntries((await listLevels()).map(({ name, objects }) => [name, objects]));

async function saved(level) {
  const autosave = new Autosave(await openEditor(level));
  await autosave.flush();
  return { autosave, doc: autosave.editor.doc };
}

beforeEach(() => vi.stubGlobal('indexedDB', new IDBFactory()));
afterEach(() => {
  for (const each of unsaved.value) each.abandon();
  vi.restoreAllMocks();
  return closeDatabase();
});

test('an edit is saved by itself', async () => {
  const { autosave, doc } = await saved();
  doc.add([block(0)]);
  expect(autosave.isSaved).toBe(false);
  await vi.waitFor(() => expect(autosave.isSaved).toBe(true), 10_000);
  expect(await listed()).toEqual({ Test: 1 });
});

test('a level that another tab changed is saved beside it, and one that it deleted again', async () => {
  const { autosave, doc } = await saved();
  const stored = await readStored(autosave.writer.id);
  await new LevelWriter(stored).save({ ...stored.level, objects: [block(0), block(30)] }, {});
  doc.add([block(60)]);
  await autosave.flush();
  expect(await listed()).toEqual({ Test: 2, 'Test (from another tab)': 1 });

  await deleteLevel(autosave.writer.id);
  doc.add([block(90), block(120)]);
  await autosave.flush();
  expect(await listed()).toEqual({ Test: 2, 'Test (from another tab)': 3 });
});

test('a level that was closed on a full disk is saved once there is room', async () => {
  const [{ autosave, doc }, other] = [await saved(), await saved({ name: 'Other' })];
  const full = vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(() => {
    throw new DOMException('', 'QuotaExceededError');
  });
  doc.add([block(0)]);
  await autosave.close();
  expect(autosave.failure.value).toBe('the disk is full');
  full.mockRestore();
  await deleteLevel(other.autosave.writer.id);
  await vi.waitFor(() => expect(unsaved.value).toEqual([]), 10_000);
  expect(await listed()).toEqual({ Test: 1 });
});

test('only a fair run that really finishes verifies a level, until the next edit', async () => {
  const { autosave, doc } = await saved({ objects: [{ type: 'coin', x: 150, y: 15 }] });
  const replay = { tickRate: 240, seed: 1, ticks: 1000, inputs: [], tuning: [] };
  const verifies = async (run) => {
    await verifyPlaytest(autosave, { fair: true, revision: doc.revision, replay, ...run });
    return isVerified((await listLevels())[0]);
  };
  expect(await verifies({ fair: false })).toBe(false);
  expect(await verifies({ replay: { ...replay, ticks: 100 } })).toBe(false);
  expect(await verifies({})).toBe(true);
  expect(await runsOf(autosave.writer.id)).toMatchObject([
    { replay: { ...replay, ticks: 440 }, coins: [0] },
  ]);

  doc.add([{ type: 'coin', x: 150, y: 400 }]);
  expect(await verifies({})).toBe(false);
  expect((await listLevels())[0]).toMatchObject({ coins: 2, beatenWith: [0] });
});

test('restoring a version is one step, and its sliders find their objects', async () => {
  const { doc } = await openEditor({ objects: [block(0)], description: 'Now' });
  const now = doc.toLevel();
  const { description: _, ...rest } = now;
  const old = {
    ...rest,
    objects: [block(30), block(60)],
    sliders: [{ bindings: [{ object: 1 }] }],
  };
  restore(doc, old);
  expect(doc.toLevel()).toEqual(old);
  doc.undo();
  expect(doc.toLevel()).toEqual(now);
});

test('a level of many batches is measured as a whole', async () => {
  const { workbench, doc } = await openEditor({
    objects: Array.from({ length: 9000 }, (_, x) => ({ type: x % 4000 ? 'block' : 'coin', x })),
  });
  const { seconds, coins, cover } = await measure(workbench, doc.toLevel());
  expect([Math.round(seconds), coins]).toEqual([29, 3]);
  expect(cover.cells.replaceAll('0', '')).toBe('4'.repeat(cover.width));
});

test('lengths fall into classes', () => {
  expect([9.9, 10, 30, 60, 120].map(lengthClass)).toEqual([
    'Tiny',
    'Short',
    'Medium',
    'Long',
    'XL',
  ]);
});

test('any name makes a plain file name', () => {
  expect(['../a/b', '...', 'x\u202egnp.exe'].map(fileStem)).toEqual(['a b', 'Level', 'x gnp.exe']);
});
