import { expect, test } from 'vitest';
import { component, plugin } from 'tickwork';
import { spawnedGroup } from 'tickwork/scene';
import { trigger } from 'tickwork/triggers';
import { defineKit } from '../define-kit.ts';
import { mapObjectIds } from './ids.ts';
import { lintLevel } from './lint.ts';

const bell = trigger('bell', { doc: 'Spawns.', fields: { after: spawnedGroup }, fire() {} });
const Lever = component('Lever', {
  name: 'text',
  targets: { type: 'list', of: { type: 'text', refers: 'name' } },
});
const kit = defineKit('test', {
  rules: plugin('rules', {}),
  objects: { crate: {}, lever: { options: Lever } },
  triggers: [bell],
});

const crate = (...groups) => ({ type: 'crate', groups });
const placed = (type, options) => ({ type, options });
const waiting = (group, type, options) => ({
  type,
  options,
  groups: group ? [group] : [],
  activation: { by: 'spawn' },
});
const levelOf = (objects, more) => ({ settings: {}, channels: [], objects, ...more });
const lint = async (objects, more) =>
  (await lintLevel(levelOf(objects, more), kit)).map(({ rule, objects }) => [rule, ...objects]);

test('triggers aimed at one empty group are one problem', async () => {
  const objects = [crate(1), placed('move', { group: 1 }), placed('move', { group: 2 })];
  expect(await lintLevel(levelOf([...objects, objects[2]]), kit)).toEqual([
    {
      rule: 'empty-group',
      message: 'Group 2 is empty, but is named by 2 move triggers.',
      objects: [2, 3],
    },
  ]);
});

test('a control id is not taken for a group', async () => {
  const stops = [placed('stop', { target: 5, byControlId: true }), placed('stop', { target: 5 })];
  expect(await lint(stops)).toEqual([['empty-group', 1]]);
});

test('a trigger needs its target, but not its centre', async () => {
  expect(await lint([crate(1), placed('rotate', { group: 1 }), { type: 'rotate' }])).toEqual([
    ['no-target', 2],
  ]);
});

test('a centre is one object, or has one parent', async () => {
  const turn = placed('rotate', { group: 1, center: 1 });
  const parent = { ...crate(1), parentOf: [1] };
  expect(await lint([crate(1), turn])).toEqual([]);
  expect(await lint([crate(1), crate(1), turn])).toEqual([['crowded-centre', 2]]);
  expect(await lint([crate(1), parent, turn])).toEqual([]);
  expect(await lint([parent, parent, turn])).toEqual([['several-parents', 0, 1]]);
});

test('of a chain that nothing spawns, only the head is reported', async () => {
  const chain = [waiting(1, 'spawn', { group: 2 }), waiting(2, 'shake'), waiting(0, 'shake')];
  expect(await lint(chain)).toEqual([
    ['never-spawned', 0],
    ['never-spawned', 2],
  ]);
  expect(await lint([...chain, placed('bell', { after: 1 })])).toEqual([['never-spawned', 2]]);
});

test('moving a group does not spawn it', async () => {
  expect(await lint([waiting(1, 'shake'), placed('move', { group: 1 })])).toEqual([
    ['never-spawned', 0],
  ]);
});

test('a loop needs something to start it', async () => {
  const loop = [waiting(1, 'spawn', { group: 2 }), waiting(2, 'spawn', { group: 1 })];
  expect(await lint(loop)).toEqual([['loop-never-started', 0, 1]]);
  expect(await lint([...loop, placed('count', { group: 2, activate: true })])).toEqual([]);
});

test('a spawned group has a trigger that waits for it', async () => {
  expect(await lint([{ type: 'shake', groups: [1] }, placed('spawn', { group: 1 })])).toEqual([
    ['spawns-nothing', 1],
  ]);
});

test('remaps are followed down a chain, and only into what is spawned', async () => {
  const objects = [
    placed('spawn', { group: 1, remap: [{ from: 80, to: 3 }] }),
    waiting(1, 'spawn', { group: 2, remap: [{ from: 90, to: 80 }] }),
    waiting(2, 'spawn', { group: 90 }),
    waiting(3, 'shake'),
  ];
  expect(await lint(objects)).toEqual([]);
  expect(await lint([...objects, placed('move', { group: 90 })])).toEqual([['empty-group', 4]]);
});

test('a name must be some object’s, unless a script could give it', async () => {
  const levers = [placed('lever', { name: 'a' }), placed('lever', { targets: ['a', 'b', 'c*'] })];
  expect(await lint(levers)).toEqual([['missing-name', 1]]);
  expect(await lint(levers, { files: { 'level.lua': '' } })).toEqual([]);
});

test('types, channels and sliders are checked too', async () => {
  const channels = [1, 2, 3].map((id) => ({ id, copy: id === 3 ? 2 : id + 1 }));
  const sliders = [{ bindings: [{ object: 1 }, { object: 0 }, { group: 4 }] }];
  const findings = await lintLevel(levelOf([{ type: 'ghost' }], { channels, sliders }), kit);
  expect(findings.map(({ message }) => message)).toEqual([
    'The test kit has no type "ghost", which leaves 1 object with nothing to do.',
    'Group 4 is empty, but is named by the level.',
    "Channels 2, 3 copy each other's colours in a circle.",
    'Slider 1 drives object 1, which the level does not have.',
  ]);
});

test('ids are replaced at any depth, and what has none is not copied', () => {
  const object = { ...waiting(1, 'sequence', { steps: [{ group: 1 }, { group: 2 }] }), channel: 1 };
  const mapped = mapObjectIds(kit, object, (id, { refers }) =>
    refers === 'group' && id === 1 ? 9 : id,
  );
  expect(mapped).toEqual({
    ...object,
    groups: [9],
    options: { steps: [{ group: 9 }, { group: 2 }] },
  });
  expect(mapped.activation).toBe(object.activation);
  expect(mapObjectIds(kit, object, (id) => id)).toBe(object);
});
