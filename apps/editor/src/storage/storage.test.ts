// oxlint-disable-next-line import/no-unassigned-import
import 'fake-indexeddb/auto';
import * as fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { closeDatabase, database, upgrades } from './database.ts';
import { assemble, deleteLevel, entryOf, isVerified, keepRun, listLevels } from './levels.ts';
import { readStored, retitle, revisionsOf, runsOf } from './levels.ts';
import { recoverDrafts, stashDraft } from './rescue.ts';
import { surplusOf } from './thinning.ts';
import { createLevel, LevelWriter } from './writer.ts';

const measures = { seconds: 5, coins: 2, cover: { width: 0, cells: '' } };
const blocks = (count, y = 0) => Array.from({ length: count }, (_, x) => ({ type: 'block', x, y }));
const levelOf = (objects) => ({ kit: 'dash', name: 'One', settings: {}, channels: [], objects });
const stored = async (id) => (await readStored(id)).level;

beforeEach(() => {
  vi.stubGlobal('indexedDB', new IDBFactory());
  const items = {};
  const methods = {
    setItem: (key, value) => (items[key] = value),
    getItem: (key) => items[key] ?? null,
    removeItem: (key) => delete items[key],
  };
  vi.stubGlobal('localStorage', Object.setPrototypeOf(items, methods));
});
afterEach(() => (vi.restoreAllMocks(), closeDatabase()));

test('any edits are read back as they were, and no chunk is left over', async () => {
  const edit = fc.tuple(fc.nat(3000), fc.nat(700), fc.nat(700));
  const holds = fc.asyncProperty(fc.array(edit, { minLength: 6, maxLength: 9 }), async (edits) => {
    let level = levelOf(blocks(2000));
    const writer = await createLevel(level, measures);
    for (const [step, [at, removed, added]] of edits.entries()) {
      level = {
        ...level,
        objects: level.objects.toSpliced(at, removed, ...blocks(added, step + 1)),
      };
      await writer.save(level, measures);
    }
    expect(await stored(writer.id)).toEqual(level);
    const revisions = await revisionsOf(writer.id);
    const used = new Set(revisions.flatMap(({ chunks }) => [...chunks]));
    expect(await (await database()).count('chunks')).toBe(used.size);
    expect((await assemble(writer.id, revisions.at(-1))).level.objects).toEqual(blocks(2000));
    await deleteLevel(writer.id);
  });
  await fc.assert(holds, { numRuns: 8 });
});

test('a small edit to a level that was read writes one chunk, wherever it is', async () => {
  const read = await readStored((await createLevel(levelOf(blocks(5000)), measures)).id);
  const { objects } = read.level;
  const [block] = blocks(1, 9);
  const freshAfter = (changed) =>
    new LevelWriter(read).draftOf(levelOf(changed), measures).draft.fresh.length;
  expect(freshAfter(objects)).toBe(0);
  expect(freshAfter([...objects, block])).toBe(1);
  expect(freshAfter(objects.with(2000, block))).toBe(1);
  expect(freshAfter(objects.slice(1))).toBe(1);
  expect(freshAfter(objects.toSpliced(2000, 1))).toBe(1);
  expect(freshAfter(objects.toSpliced(2000, 0, block))).toBe(1);
});

test('objects that are added one by one do not make a chunk each', async () => {
  const all = blocks(300);
  const writer = await createLevel(levelOf([]), measures);
  for (let count = 10; count <= 300; count += 10)
    await writer.save(levelOf(all.slice(0, count)), measures);
  expect(writer.chunks.length).toBeLessThanOrEqual(4);
});

test('of two writers on one level, the later is refused and writes nothing', async () => {
  const { id } = await createLevel(levelOf(blocks(1)), measures);
  const [first, second] = [
    new LevelWriter(await readStored(id)),
    new LevelWriter(await readStored(id)),
  ];
  const saves = [
    first.save(levelOf(blocks(2)), measures),
    second.save(levelOf(blocks(3)), measures),
  ];
  expect(await Promise.all(saves)).toEqual([true, false]);
  expect((await stored(id)).objects).toEqual(blocks(2));
  await deleteLevel(id);
  expect(await first.save(levelOf(blocks(4)), measures)).toBe(false);
});

test('a save that fails half way leaves the last one whole, and can be tried again', async () => {
  const writer = await createLevel(levelOf(blocks(700)), measures);
  const { put } = IDBObjectStore.prototype;
  let room = 1;
  const spy = vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (...given) {
    if (room-- <= 0) throw new DOMException('', 'QuotaExceededError');
    return put.apply(this, given);
  });
  const next = levelOf(blocks(900, 1));
  await expect(writer.save(next, measures)).rejects.toMatchObject({ name: 'QuotaExceededError' });
  expect((await stored(writer.id)).objects).toEqual(blocks(700));
  expect(await (await database()).count('chunks')).toBe(3);
  spy.mockRestore();
  await writer.save(next, measures);
  expect(await stored(writer.id)).toEqual(next);
});

test('a stashed draft is recovered, beside what another tab saved meanwhile', async () => {
  const level = levelOf(blocks(600));
  const writer = await createLevel(level, measures);
  const stash = (count) => {
    const longer = levelOf([...level.objects, ...blocks(count, 1)]);
    stashDraft(writer.draftOf(longer, measures).draft);
  };
  const listed = async () =>
    Object.fromEntries((await listLevels()).map(({ name, objects }) => [name, objects]));
  stash(1);
  const full = vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(() => {
    throw new DOMException('', 'QuotaExceededError');
  });
  expect((await recoverDrafts())[0].level.objects).toHaveLength(601);
  full.mockRestore();
  await recoverDrafts();
  expect(await listed()).toEqual({ One: 601 });

  await retitle(writer.id, { name: 'Two' });
  stash(2);
  await recoverDrafts();
  expect(await listed()).toEqual({ Two: 601, 'One (from another tab)': 602 });
  expect(Object.keys(localStorage)).toEqual([]);
});

test('runs add up their coins, outlast a new name, and go with an edit', async () => {
  const level = levelOf(blocks(3));
  const writer = await createLevel(level, measures);
  const { id, chunks } = writer;
  const keep = (ticks, coins) => keepRun(id, chunks, { replay: { ticks }, coins });
  expect(isVerified(await keep(9, [0]))).toBe(false);
  expect(isVerified(await keep(8, [1]))).toBe(true);
  expect(await runsOf(id)).toHaveLength(2);
  await keep(10, [0, 1]);
  await writer.save({ ...level, name: 'Other' }, measures);
  expect(await runsOf(id)).toEqual([{ replay: { ticks: 10 }, coins: [0, 1] }]);

  await writer.save({ ...level, settings: { speed: '2x' } }, measures);
  expect([isVerified(await entryOf(id)), await runsOf(id)]).toEqual([false, []]);
  expect(await keep(10, [0, 1])).toBeUndefined();
});

test('old revisions thin out, but the first and the last of each sitting stay', () => {
  const day = 86_400_000;
  const times = [0, 1, 2].flatMap((days) =>
    Array.from({ length: 400 }, (_, at) => days * day + at * 2000),
  );
  let kept = [];
  for (const time of times) {
    const surplus = surplusOf((kept = [...kept, { time }]), time);
    kept = kept.filter((each) => !surplus.includes(each));
  }
  const left = kept.map(({ time }) => time);
  expect(left.slice(0, 3)).toEqual([0, times[399], times[799]]);
  expect(left.slice(-5)).toEqual(times.slice(-5));
  expect(left.length).toBeLessThan(32);
});

test('a later version upgrades the database and keeps its levels', async () => {
  const { id } = await createLevel(levelOf(blocks(3)), measures);
  await closeDatabase();
  const upgraded = await database([...upgrades, (opened) => opened.createObjectStore('more')]);
  expect([...upgraded.objectStoreNames]).toContain('more');
  expect((await stored(id)).objects).toHaveLength(3);
});
