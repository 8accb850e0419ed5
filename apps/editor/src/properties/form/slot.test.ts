import * as fc from 'fast-check';
import { describeField } from 'tickwork';
import { checkLevel } from 'tickwork/level';
import { describe, expect, test } from 'vitest';
import { openEditor } from '../../testing/editor.ts';
import { PARTICLE_TABS } from '../particles/layout.ts';
import { builtInLayout } from '../triggers/layouts.ts';
import { arrange } from './arrange.ts';
import { enterNumber, nudge } from './numbers.ts';
import { MIXED } from './slot.ts';
import { objectsSlot, settingsSlot, sharedOptions } from './sources.ts';

async function edit(...objects) {
  const editor = await openEditor({ objects });
  const { doc } = editor;
  const types = objects.map(({ type }) => type);
  const slot = (path = '') =>
    path
      .split('.')
      .filter(Boolean)
      .reduce(
        (each, name) => each.part(name),
        objectsSlot(editor, doc.ids, sharedOptions(editor, types)),
      );
  return { editor, doc, slot, now: () => doc.toLevel().objects };
}

const move = (options) => ({ type: 'move', options });

describe('a slot of several objects', () => {
  test('is mixed where they differ, and an absent value is the default', async () => {
    const { slot } = await edit(move({ x: 1, easingRate: 2 }), move({ x: 2 }));
    expect(slot('options.x').value).toBe(MIXED);
    expect(slot('options.easingRate').value).toBe(2);
    expect(slot('options.easingRate').isChanged).toBe(false);
  });

  test('sets them all in one step, and leaves their other fields alone', async () => {
    const { doc, slot, now } = await edit(
      { type: 'block', hsv: { value: 0.5 } },
      { type: 'spike' },
    );
    const before = now();
    slot('hsv.hue').set(90);
    expect(now().map(({ hsv }) => hsv)).toEqual([{ value: 0.5, hue: 90 }, { hue: 90 }]);
    expect(doc.steps.undo).toBe('Change hue');
    doc.undo();
    expect(now()).toEqual(before);
  });

  test('leaves a default out of the level, with the records that it empties', async () => {
    const { slot, now } = await edit(move({ x: 5 }), move({ x: 6, y: 1 }));
    slot('options.x').set(0);
    expect(now()).toStrictEqual([{ type: 'move' }, move({ y: 1 })]);
  });

  test("keeps a 0 where the type's own default is something else", async () => {
    const { editor, slot, now } = await edit({ type: 'spike' });
    const { order } = editor.workbench.looks.of({ type: 'spike' })[0];
    expect(order).toBeGreaterThan(0);
    expect(slot('order').value).toBe(order);
    slot('order').set(0);
    expect(now()[0].order).toBe(0);
  });

  test('has only the options that the types share', async () => {
    const { slot } = await edit(move({}), { type: 'alpha' });
    expect(Object.keys(slot('options').fields)).toContain('group');
    expect(Object.keys(slot('options').fields)).not.toContain('opacity');
  });

  test('changes an item of a list', async () => {
    const { slot, now } = await edit({
      type: 'spawn',
      options: { remap: [{ from: 1 }, { from: 2 }] },
    });
    slot('options.remap').item(1).part('to').set(7);
    slot('options.remap').item(0).part('from').reset();
    expect(now()[0].options.remap).toEqual([{}, { from: 2, to: 7 }]);
  });
});

test("a platformer's song loops until it is told not to", async () => {
  const editor = await openEditor({ settings: { platformer: true } });
  expect(settingsSlot(editor).part('songLoop').value).toBe(true);
  settingsSlot(editor).part('songLoop').set(false);
  expect(editor.doc.parts.settings).toEqual({ platformer: true, songLoop: false });
});

describe('numbers', () => {
  test("a sum starts from each object's own", async () => {
    const { slot, now } = await edit({ type: 'block', x: 0.1 }, { type: 'block', x: 30 });
    expect(enterNumber(slot('x'), '+0.2')).toBeUndefined();
    expect(now().map(({ x }) => x)).toEqual([0.3, 30.2]);
  });

  test.each([
    ['*2', 'The most is 9999.'],
    ['-1', 'The least is 0.'],
    ['1.5', 'It must be a whole number.'],
    ['1/0', 'That sum has no answer.'],
    ['many', 'Type a number, or a sum such as 30*2 or +15.'],
  ])('%s changes none of them, and says why', async (typed, message) => {
    const { doc, slot } = await edit(move({ group: 1 }), move({ group: 6000 }));
    expect(enterNumber(slot('options.group'), typed)).toBe(message);
    expect(doc.revision).toBe(0);
  });

  test('a nudge stops at the limit', async () => {
    const { slot } = await edit({ type: 'alpha', options: { opacity: 0.2 } });
    nudge(slot('options.opacity'), -5);
    expect(slot('options.opacity').value).toBe(0);
  });

  test('whatever is typed into any field of any type, the level stays valid and undoes', async () => {
    const {
      editor: { kit },
    } = await edit();
    const types = kit.objectTypes.filter(({ options }) => Object.keys(options).length > 3);
    const typed = fc.oneof(
      fc.double().map(String),
      fc.integer().map(String),
      fc.constantFrom('', '*1e30', '-=1'),
    );
    const { editor, doc, now } = await edit(...types.map(({ name }) => ({ type: name })));
    const before = now();
    fc.assert(
      fc.property(fc.nat(types.length - 1), fc.nat(), typed, (id, pick, text) => {
        const { parts } = objectsSlot(editor, [id], types[id].options).part('options');
        const numbers = parts.filter(({ field }) => /\d/.test(field.type));
        if (numbers.length > 0) enterNumber(numbers[pick % numbers.length], text);
      }),
      { numRuns: 500 },
    );
    expect(now()).not.toEqual(before);
    checkLevel(doc.toLevel(), kit);
    while (doc.steps.undo) doc.undo();
    expect(now()).toStrictEqual(before);
  });
});

describe('layouts', () => {
  const names = (rows) =>
    rows.flatMap(({ slot, spread }) => (spread ? [slot.name, spread.name] : slot.name));

  test('show each option of each type exactly once, and name none that is not there', async () => {
    const { editor } = await edit();
    const types = [...new Map(editor.kit.objectTypes.map((type) => [type.options, type])).values()];
    const { doc } = editor;
    for (const { name, options, trigger } of types) {
      const layout = builtInLayout(trigger?.name ?? '') ?? {};
      const record = objectsSlot(editor, doc.add([{ type: name }]), options).part('options');
      const shown = arrange(record, layout, []).flatMap(({ rows }) => names(rows));
      expect(shown.toSorted()).toEqual(Object.keys(options).toSorted());

      const parts = [...(layout.sections ?? []), ...Object.values(layout.fields ?? {})];
      for (const [field, values] of parts.flatMap(({ when, unless }) =>
        Object.entries({ ...when, ...unless }),
      )) {
        const { type, options: allowed = type === 'bool' ? [true, false] : [0] } = describeField(
          trigger.fields[field],
        );
        expect(allowed).toEqual(expect.arrayContaining(values));
      }
      expect(
        Object.keys(layout.fields ?? {}).filter((field) => !(field in trigger.fields)),
      ).toEqual([]);
    }
  });

  test("the particle editor's tabs have every field of an emitter", async () => {
    const { slot } = await edit({ type: 'particles' });
    const sections = Object.entries(PARTICLE_TABS).map(([title, fields]) => ({ title, fields }));
    expect(arrange(slot('options'), { sections }, []).map(({ title }) => title)).toEqual(
      Object.keys(PARTICLE_TABS),
    );
  });

  test('a field is idle only while no selected object can use it', async () => {
    const idle = async (...modes) => {
      const { slot } = await edit(...modes.map((mode) => move({ mode })));
      const rows = arrange(slot('options'), builtInLayout('move'), []).flatMap(
        (section) => section.rows,
      );
      return names(rows.filter((row) => row.idle));
    };
    expect(await idle('offset')).toEqual(
      expect.arrayContaining(['target', 'distance', 'easingRate']),
    );
    expect(await idle('target')).toEqual(['x', 'y', 'easingRate', 'distance']);
    expect(await idle('offset', 'target')).toEqual(['easingRate']);
  });
});
