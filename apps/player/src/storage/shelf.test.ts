// oxlint-disable-next-line import/no-unassigned-import
import 'fake-indexeddb/auto';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { openDatabase, upgrades } from './database.ts';
import { describeLevel, Shelf } from './shelf.ts';
import { trouble } from './trouble.ts';

beforeEach(() => {
  globalThis.indexedDB = new IDBFactory();
  trouble.value = undefined;
});
afterEach(() => vi.restoreAllMocks());

function imported(text, index = 0) {
  const origin = { name: 'file', bytes: new TextEncoder().encode(text), index };
  return [describeLevel({ origin, level: { name: text }, inspection: { objects: 1 } }), origin];
}

async function visit() {
  const shelf = new Shelf();
  await shelf.ready;
  return shelf;
}

test('levels and scores are there on the next visit, and two tabs add up', async () => {
  const [one, two] = [await visit(), await visit()];
  const [level, file] = imported('a');
  await one.keep(level, file);
  await two.keep(...imported('a'));
  await one.addScore(level.id, { attempts: 2, best: 0.5 });
  await two.addScore(level.id, { attempts: 1, best: 0.2 });

  const later = await visit();
  expect(later.levels.value.map(({ id }) => id)).toEqual([level.id]);
  expect(later.scoreOf(level.id)).toEqual({ attempts: 3, best: 0.5, fastest: Infinity });
  expect([...(await later.readFile(level))]).toEqual([...file.bytes]);
});

test('a file goes when the last of its levels is removed', async () => {
  const shelf = await visit();
  const [[first, file], [second]] = [imported('save', 0), imported('save', 1)];
  await shelf.keep(first, file);
  await shelf.keep(second, file);
  await shelf.addScore(first.id, { attempts: 1 });
  await shelf.remove(first);
  expect(await shelf.readFile(second)).toHaveLength(4);
  await shelf.remove(second);
  await expect(shelf.readFile(second)).rejects.toThrow(/no longer has its file/);
  expect((await visit()).isEmpty).toBe(true);
});

test('a full disk is reported, and the level lasts for this visit', async () => {
  const shelf = await visit();
  vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementationOnce(() => {
    throw new DOMException('', 'QuotaExceededError');
  });
  const [level, file] = imported('big');
  await shelf.keep(level, file);
  expect(trouble.value).toMatch(/“big” cannot be saved: the storage is full/);
  expect(await shelf.readFile(level)).toBe(file.bytes);
  expect((await visit()).isEmpty).toBe(true);
});

test('without storage it says so, and still counts', async () => {
  globalThis.indexedDB = undefined;
  const shelf = await visit();
  expect(trouble.value).toMatch(/does not let the page store/);
  await shelf.addScore('level', { attempts: 1 });
  expect(shelf.scoreOf('level').attempts).toBe(1);
});

test('an upgrade runs only its new steps, keeps the data, and the older tab is told', async () => {
  const old = await visit();
  await old.keep(...imported('a'));
  const steps = [...upgrades, (database) => database.createObjectStore('more')];
  const upgraded = await openDatabase(() => {}, steps);
  expect([...upgraded.objectStoreNames]).toContain('more');
  expect(await upgraded.count('levels')).toBe(1);
  await old.addScore('level', { attempts: 1 });
  expect(trouble.value).toMatch(/a newer Tickwork/);
});
