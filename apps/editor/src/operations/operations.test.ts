import { expect, test } from 'vitest';
import { readVariable } from 'tickwork/triggers';
import { openEditor } from '../testing/editor.ts';
import { operations } from './feature.ts';

const block = (x, ...groups) => ({ type: 'block', x, y: 15, ...(groups.length > 0 && { groups }) });
const trigger = (type, options, more) => ({ type, options, ...more });

/** Runs a command on some of the objects, checks that one undo takes it back, and gives the level. */
async function after(command, objects, selected = objects.keys(), parts = {}) {
  const editor = await openEditor({ objects, ...parts }, [operations]);
  const before = editor.doc.toLevel();
  editor.selection.set(selected);
  editor.commands.find(({ id }) => id === command).run(editor);
  const level = editor.doc.toLevel();
  editor.doc.undo();
  expect(editor.doc.toLevel()).toEqual(before);
  return { ...level, editor };
}

test('ReGroup takes the lowest free numbers, and the rest of the level follows', async () => {
  const objects = [block(0, 50, 70), block(0, 1), trigger('move', { group: 50, target: 2 })];
  const stop = trigger('stop', { target: 50, byControlId: true });
  const parts = { settings: { spawnGroup: 70 }, sliders: [{ bindings: [{ group: 50 }] }] };
  const level = await after('groups.regroup', [...objects, stop], [0], parts);
  expect(level).toMatchObject({
    objects: [block(0, 3, 4), block(0, 1), trigger('move', { group: 3, target: 2 }), stop],
    settings: { spawnGroup: 4 },
    sliders: [{ bindings: [{ group: 3 }] }],
  });
});

test('remaps follow a group, unless their numbers are items too', async () => {
  const remap = [
    { from: 50, to: 60 },
    { from: 70, to: 80 },
  ];
  const objects = [
    block(0, 50, 60, 70, 80),
    trigger('spawn', { remap }),
    trigger('pickup', { item: 70 }),
  ];
  expect((await after('groups.regroup', objects, [0])).objects).toEqual([
    block(0, 1, 2, 70, 80),
    trigger('spawn', { remap: [{ from: 1, to: 2 }, remap[1]] }),
    objects[2],
  ]);
});

test('Build Helper frees a copy from its original, but keeps its aims at the outside', async () => {
  const pair = [{ ...block(0, 1), parentOf: [1] }, trigger('follow', { group: 1, target: 2 })];
  const { objects } = await after('groups.separate', [...pair, ...pair, block(0, 2)], [2, 3]);
  expect(objects).toEqual([
    ...pair,
    { ...block(0, 3), parentOf: [3] },
    trigger('follow', { group: 3, target: 2 }),
    block(0, 2),
  ]);
});

test('New GroupX gives each column the next free group', async () => {
  const { objects } = await after('groups.newX', [block(90), block(30, 2), block(60), block(30)]);
  expect(objects.map(({ groups }) => groups)).toEqual([[4], [2, 1], [3], [1]]);
});

test('a level that has run out of groups is left as it was', async () => {
  const objects = Array.from({ length: 9999 }, (_, index) => block(index, index + 1));
  await expect(after('groups.newX', objects, [0])).rejects.toThrow('the level has 0');
});

test('Create Loop repeats triggers for as long as the last of them lasts', async () => {
  const objects = [
    trigger('pickup', { item: 1, count: 1 }, { x: 30 }),
    trigger('move', { group: 1, x: 9, duration: 0.5 }, { x: 30 }),
    block(9000, 1),
  ];
  const { editor, ...level } = await after('groups.loop', objects);
  const world = await editor.kit.start(level);
  world.step(240 * 5);
  expect(readVariable(world, 'item', 1)).toBe(10);
});

test('Align X spaces objects evenly between the outermost', async () => {
  const { objects } = await after('align.x', [block(100), block(10), block(20), block(21)]);
  expect(objects.map(({ x }) => x)).toEqual([100, 10, 40, 70]);
});

test('Reset Unused keeps what is drawn, named, copied or special', async () => {
  const channels = [
    { id: 1 },
    { id: 2, copy: 3 },
    { id: 3 },
    { id: 4 },
    { id: 5 },
    { id: 6, copy: 7 },
    { id: 7 },
    { id: 1000 },
  ];
  const objects = [
    { type: 'block:207' },
    { type: 'block', channel: 2 },
    trigger('color', { channel: 4 }),
  ];
  const level = await after('level.resetUnused', objects, [], { channels });
  expect(level.channels.map(({ id }) => id)).toEqual([1, 2, 3, 4, 1000]);
});

test('Paste+Color brings the channels of what was copied into another level', async () => {
  const channels = [
    { id: 2, copy: 3 },
    { id: 3, color: '#ff0000' },
    { id: 4, color: '#00ff00' },
  ];
  const objects = [{ type: 'block:207', channel: 2, detailChannel: 5 }];
  await after('edit.copyWithColors', objects, [0], { channels });
  const own = [3, 4, 5].map((id) => ({ id, color: '#0000ff' }));
  const level = await after('edit.pasteWithColors', [], [], { channels: own });
  expect(level.objects).toMatchObject(objects);
  expect(level.channels).toEqual([channels[1], own[1], channels[0]]);
});

test('Create Extras adds what a rock lacks, once', async () => {
  const rock = { type: 'decoration:1434', x: 45, y: 15, rotation: 90 };
  const filler = { ...rock, type: 'decoration:1445' };
  const { objects } = await after('level.extras', [rock, filler, block(0)]);
  expect(objects.slice(3)).toEqual([{ ...rock, type: 'decoration:1453' }]);
});

test('Uncheck Portals needs no selection', async () => {
  const { objects } = await after(
    'level.uncheckPortals',
    [trigger('shipPortal', { checked: true })],
    [],
  );
  expect(objects).toEqual([{ type: 'shipPortal' }]);
});

test('selecting to one side passes over locked layers', async () => {
  const objects = [block(-30), block(30), { ...block(60), editorLayer: 1 }];
  const editor = await openEditor({ objects }, [operations]);
  editor.layers.toggleLock(1);
  editor.run('select.right');
  expect(editor.selection.ids).toEqual([1]);
  editor.run('level.unlockLayers');
  editor.run('select.right');
  expect(editor.selection.ids).toEqual([1, 2]);
  editor.run('select.left');
  expect(editor.selection.ids).toEqual([0]);
});
