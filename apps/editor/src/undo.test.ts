import * as fc from 'fast-check';
import { checkLevel, writeLevel } from 'tickwork/level';
import { expect, test, vi } from 'vitest';
import { basics } from './commands/index.ts';
import { layers } from './layers/index.tsx';
import { openEditor } from './testing/editor.ts';
import { drag, press } from './testing/pointer.ts';
import { handlesOf } from './tools/handles.ts';
import { tools } from './tools/index.tsx';
import { toolRunnerOf } from './tools/runner.ts';

const place = fc.tuple(fc.integer({ min: -30, max: 200 }), fc.integer({ min: -30, max: 120 }));
const keys = fc.record({ shift: fc.boolean(), alt: fc.boolean(), mod: fc.boolean() });
const stroke = fc.array(place, { minLength: 1, maxLength: 3 });
const object = fc.record(
  {
    type: fc.constantFrom('block', 'spike', 'gentleSlope', 'move', 'startPosition', 'unknown'),
    x: fc.double({ min: 0, max: 180, noNaN: true }),
    y: fc.integer({ min: 0, max: 90 }),
    rotation: fc.integer({ min: -720, max: 720 }),
    groups: fc.array(fc.integer({ min: 1, max: 3 }), { maxLength: 2 }),
    channel: fc.integer({ min: 1, max: 3 }),
  },
  { requiredKeys: ['type'] },
);
/** Those that ask a question need a page, and those that show things change no level. */
const commandIds = [...basics.commands, ...layers.commands]
  .filter(({ id, title }) => !title.endsWith('…') && !/^(view|help)\./.test(id))
  .map(({ id }) => id);
const parts = fc.record(
  {
    name: fc.string(),
    settings: fc.record({ mini: fc.boolean() }),
    channels: fc.array(fc.record({ id: fc.integer({ min: 1, max: 9 }), blending: fc.boolean() })),
    files: fc.option(fc.record({ 'main.lua': fc.string() }), { nil: undefined }),
  },
  { requiredKeys: [] },
);

const actions = {
  command: [fc.constantFrom(...commandIds), (editor, id) => editor.run(id)],
  select: [
    fc.nat(255),
    ({ doc, selection }, mask) => selection.set(doc.ids.filter((id) => mask & (1 << (id % 8)))),
  ],
  set: [parts, ({ doc }, patch) => doc.set(patch)],
  group: [
    fc.nat(5),
    ({ doc, selection }, group) =>
      doc.update(selection.ids, (each) => ({ ...each, groups: [group] })),
  ],
  stroke: [
    fc.tuple(fc.constantFrom('select', 'build', 'erase'), object, stroke, keys, fc.boolean()),
    (editor, [tool, brush, places, held, completes]) => {
      editor.tool.value = tool;
      editor.brush.value = { name: '', objects: [brush] };
      (completes ? drag : press)(editor, places, held);
      toolRunnerOf(editor).cancel();
    },
  ],
  handle: [
    fc.tuple(fc.nat(), place, keys),
    (editor, [index, to, held]) => {
      editor.tool.value = 'transform';
      const handles = handlesOf(editor);
      const handle = handles[index % handles.length];
      if (handle) drag(editor, [[handle.x, handle.y], to], held);
    },
  ],
};
const action = fc.oneof(
  ...Object.entries(actions).map(([name, [value]]) => ({
    arbitrary: fc.tuple(fc.constant(name), value),
    weight: name === 'command' ? 4 : 1,
  })),
);

test('any edits, all undone, give the first document, and all redone, the last', async () => {
  const bugs = vi.spyOn(console, 'error');
  let steps = 0;
  const property = fc.asyncProperty(
    fc.array(object, { minLength: 2 }),
    fc.array(action, { maxLength: 40, size: 'max' }),
    async (objects, script) => {
      const sliders = [{ bindings: [{ object: 1, field: 'x' }] }];
      const editor = await openEditor({ objects, sliders }, [basics, tools, layers]);
      const { doc, index, workbench } = editor;
      const first = writeLevel(doc.toLevel());
      for (const [name, value] of script) actions[name][1](editor, value);
      while (doc.steps.redo) doc.redo();
      const last = writeLevel(doc.toLevel());
      checkLevel(doc.toLevel(), editor.kit);

      for (; doc.steps.undo; steps++) doc.undo();
      expect(writeLevel(doc.toLevel())).toBe(first);
      while (doc.steps.redo) doc.redo();
      expect(writeLevel(doc.toLevel())).toBe(last);
      for (const id of doc.ids)
        expect(index.within(workbench.looks.boundsOf(doc.get(id)))).toContain(id);
      expect(index.within({ x: -1e12, y: -1e12, width: 2e12, height: 2e12 })).toHaveLength(
        doc.count,
      );
    },
  );
  await fc.assert(property, { numRuns: 150 });
  expect(steps).toBeGreaterThan(500);
  expect(bugs).not.toHaveBeenCalled();
  bugs.mockRestore();
});
