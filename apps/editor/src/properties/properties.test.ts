import * as fc from 'fast-check';
import { withDefaults } from 'tickwork';
import { Emitter } from 'tickwork/scene';
import { describe, expect, test } from 'vitest';
import { openEditor } from '../testing/editor.ts';
import { idsIn, typesIn } from './census.ts';
import { channelSlot, paintOfChannel } from './colors/channels.ts';
import { hexOf, hexToHsv, hsvToHex, parseHex } from './colors/hsv.ts';
import { groupFor, joinGroup, leaveGroup, setParent } from './groups/membership.ts';
import { gripsOf } from './particles/grips.ts';
import { differenceOf, pathProblem, placeOfError, renameFile } from './scripts/files.ts';
import { sampleSlider } from './sliders/sample.ts';
import { trySliders } from './sliders/trial.ts';
import { targetsByName } from './triggers/links.ts';

const block = (groups, more) => ({ type: 'block', groups, ...more });

describe('ids', () => {
  test('the next free one is named by no object, trigger, remap, setting or slider', async () => {
    const editor = await openEditor({
      settings: { spawnGroup: 4 },
      channels: [{ id: 1, copy: 2 }],
      sliders: [{ bindings: [{ group: 5, field: 'x' }] }],
      objects: [block([1]), { type: 'spawn', options: { group: 2, remap: [{ from: 3, to: 7 }] } }],
    });
    expect(['group', 'channel', 'item'].map((kind) => idsIn(editor).nextFree(kind))).toEqual([
      6, 4, 1,
    ]);
  });

  test('the census follows any edits and undos', async () => {
    const editor = await openEditor({
      objects: [block([1]), { type: 'move', options: { group: 1 } }],
    });
    const { doc } = editor;
    const [ids, types] = [idsIn(editor), typesIn(editor)];
    const steps = [
      (_, group) => doc.add([block([group])]),
      (id) => doc.remove([id]),
      (id, group) => joinGroup(editor, [id], group),
      (id, group) => leaveGroup(editor, [id], group),
      (id, group) =>
        doc.update([id], (each) => ({ ...each, type: 'move', options: { group, target: 1 } })),
      (id, x) => doc.update([id], (each) => ({ ...each, x })),
      () => doc.undo(),
      () => doc.redo(),
    ];
    const where = (passes) => new Set(doc.ids.filter((id) => passes(doc.get(id))));
    fc.assert(
      fc.property(
        fc.constantFrom(...steps),
        fc.nat(),
        fc.integer({ min: 1, max: 3 }),
        (step, pick, group) => {
          step(doc.ids[pick % doc.count] ?? 0, group);
          expect(ids.membersOf(group)).toEqual(where(({ groups }) => groups?.includes(group)));
          expect(ids.usersOf('group', group)).toEqual(
            where(({ options = {} }) => Object.values(options).includes(group)),
          );
          expect(new Set(types.where((type) => type === 'move'))).toEqual(
            where(({ type }) => type === 'move'),
          );
        },
      ),
      { numRuns: 400 },
    );
  });

  test('a group has one parent, who gives that up on leaving it', async () => {
    const editor = await openEditor({ objects: [block([1], { parentOf: [1] }), block([1, 2])] });
    setParent(editor, 1, 1);
    expect(editor.doc.toLevel().objects.map(({ parentOf }) => parentOf)).toEqual([undefined, [1]]);
    leaveGroup(editor, [1], 1);
    expect(editor.doc.get(1)).toStrictEqual(block([2]));
  });

  test('picking an object takes its smallest group, or gives it one', async () => {
    const editor = await openEditor({
      objects: [block([1, 2]), block([1, 2]), block([1]), block([])],
    });
    expect([
      groupFor(editor, 0, false),
      groupFor(editor, 3, false),
      groupFor(editor, 0, true),
    ]).toEqual([2, 3, 4]);
    expect(editor.doc.get(0).groups).toEqual([1, 2, 4]);
  });
});

describe('colours', () => {
  test('any colour comes back from the wheel as it went in', () => {
    const hex = fc.nat(0xffffff).map((color) => `#${color.toString(16).padStart(6, '0')}`);
    fc.assert(fc.property(hex, (color) => hsvToHex(hexToHsv(color)) === color));
  });

  test('grey keeps the hue that the wheel had', () => {
    expect(hexToHsv('#808080', { hue: 200, saturation: 1, value: 1 }).hue).toBe(200);
  });

  test('hex codes may be short, and need no sign', () => {
    expect([' F80', '#00ff7F', 'red', '#12345'].map(parseHex)).toEqual([
      '#ff8800',
      '#00ff7f',
      undefined,
      undefined,
    ]);
  });

  test('a swatch follows copies and their shifts, and an undo', async () => {
    const editor = await openEditor({ channels: [{ id: 2, copy: 1, hsv: { hue: 120 } }] });
    channelSlot(editor, 1).part('color').set('#ff0000');
    expect(hexOf(paintOfChannel(editor, 2))).toBe('#00ff00');
    editor.doc.undo();
    expect(hexOf(paintOfChannel(editor, 2))).toBe('#ffffff');
  });

  test("a channel's first change starts from the colour that the kit gives it", async () => {
    const editor = await openEditor();
    channelSlot(editor, 1000).part('opacity').set(0.5);
    expect(editor.doc.parts.channels).toEqual([{ id: 1000, color: '#287dff', opacity: 0.5 }]);
  });
});

test('a plot has three periods of what the slider does', () => {
  const { seconds, values } = sampleSlider({
    kind: 'sine',
    period: 4,
    timescale: 2,
    amplitude: 10,
    yOffset: 5,
  });
  expect(seconds).toBe(6);
  expect([20, 60, 80].map((point) => Math.round(values[point - 1]))).toEqual([15, -5, 5]);
  expect(sampleSlider({ kind: 'animator', to: 8, atEnd: 'remove' }).values.at(-1)).toBeCloseTo(8);
  expect(new Set(sampleSlider({ kind: 'perlin', timescale: 0 }).values).size).toBe(1);
});

test.each([
  { angle: -60, angleSpread: 20, speed: 100, spreadX: 10, spreadY: 4, gravityX: 8, gravityY: -200 },
  { mode: 'radius', angle: 170, angleSpread: 40, startRadius: 30, endRadius: 5 },
])("an emitter's grips stand for its settings", (given) => {
  const settings = withDefaults(Emitter.fields, given);
  const { mode: _, ...expected } = given;
  expect(Object.assign({}, ...gripsOf(settings).map((grip) => grip.at(grip)))).toEqual(expected);
});

test('a binding that would stop the level from starting is named', async () => {
  const bindings = [{ object: 1, field: 'y' }];
  const { kit, doc } = await openEditor({ objects: [block(), block()], sliders: [{ bindings }] });
  expect(await trySliders(kit, doc.toLevel())).toEqual([]);
  doc.set({ sliders: [{ bindings: [...bindings, { group: 1, field: 'size' }] }] });
  expect(await trySliders(kit, doc.toLevel())).toEqual([
    expect.stringMatching(/^Slider 1, binding 2: .*"size"/),
  ]);
});

test('links by name reach the objects that have it', async () => {
  const options = { name: 'text', targets: { type: 'list', of: { type: 'text', refers: 'name' } } };
  const named = (name, targets) => ({ type: 'block', options: { name, targets } });
  const editor = await openEditor({
    objects: [named('a', ['c', '']), named('b'), named('c'), named('')],
  });
  Object.assign(editor, {
    editing: { nameOption: 'name' },
    kit: { objectType: () => ({ options }) },
  });
  expect(targetsByName(editor, editor.doc.get(0))).toEqual([2]);
});

describe('files', () => {
  const files = { 'main.lua': 'a', 'lib/main.lua': 'b' };

  test.each(['', 'main.lua', '../up.lua', '/root.lua', 'a\\b', '__proto__', 'a'.repeat(300)])(
    'a bad name is refused (%#)',
    (path) => {
      expect(pathProblem(files, path)).toBeTypeOf('string');
    },
  );

  test('a good one is not, and a renamed file keeps its text', () => {
    expect(pathProblem(files, 'lib/constructor')).toBeUndefined();
    expect(renameFile(files, 'main.lua', 'b.lua')).toEqual({ 'b.lua': 'a', 'lib/main.lua': 'b' });
  });

  test('an error leads to its file and line', () => {
    expect(placeOfError(files, 'lib/main.lua:12: oops')).toEqual({
      path: 'lib/main.lua',
      line: 12,
    });
    expect(placeOfError(files, 'main.lua, line 3: oops')).toEqual({ path: 'main.lua', line: 3 });
    expect(placeOfError(files, 'oops')).toBeUndefined();
  });

  test('a difference turns one text into the other', () => {
    const text = fc.string({ unit: fc.constantFrom('a', 'b') });
    fc.assert(
      fc.property(text, text, (old, next) => {
        const { from, to, insert } = differenceOf(old, next) ?? { from: 0, to: 0, insert: '' };
        return old.slice(0, from) + insert + old.slice(to) === next;
      }),
    );
  });
});
