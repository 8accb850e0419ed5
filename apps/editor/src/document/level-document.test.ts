import { describe, expect, test } from 'vitest';
import { LevelDocument } from './level-document.ts';
import { Selection } from './selection.ts';

const at = (x) => ({ type: 'block', x });
const open = (parts = {}) =>
  new LevelDocument({
    kit: 'dash',
    name: 'A',
    settings: {},
    channels: [],
    objects: [at(0), at(1), at(2)],
    ...parts,
  });
const xs = (doc) => doc.toLevel().objects.map(({ x }) => x);

describe('a gesture', () => {
  test('is one step, however many edits it makes', () => {
    const doc = open();
    const gesture = doc.begin('Drag');
    for (const x of [5, 6, 7]) doc.update([1], () => at(x));
    doc.set({ name: 'B' });
    gesture.commit();
    expect([xs(doc), doc.steps.undo]).toEqual([[0, 7, 2], 'Drag']);
    doc.undo();
    expect([xs(doc), doc.parts.name, doc.steps]).toEqual([
      [0, 1, 2],
      'A',
      { undo: '', redo: 'Drag' },
    ]);
  });

  test('that is cancelled leaves the history as it found it', () => {
    const doc = open();
    doc.remove([0]);
    doc.undo();
    const gesture = doc.begin('Drag');
    doc.add([at(9)]);
    gesture.cancel();
    gesture.commit();
    expect([xs(doc), doc.steps]).toEqual([[0, 1, 2], { undo: '', redo: 'Delete' }]);
  });

  test('that adds and removes the same object is no step', () => {
    const doc = open();
    const gesture = doc.begin('Drag');
    doc.remove(doc.add([at(9)]));
    gesture.commit();
    expect(doc.steps.undo).toBe('');
  });
});

test('an edit that throws changes nothing, and tells nobody', () => {
  const doc = open();
  const heard = [];
  doc.subscribe((change) => heard.push(change));
  const failing = () =>
    doc.edit('Half', () => {
      doc.remove([1]);
      doc.set({ name: 'B' });
      throw new Error('No');
    });
  expect(failing).toThrow('No');
  expect([xs(doc), doc.parts.name, doc.steps.undo, heard]).toEqual([[0, 1, 2], 'A', '', []]);
});

test('steps with the same key merge until something comes between', () => {
  const doc = open();
  const type = (name) => doc.edit('Rename', () => doc.set({ name }), 'name');
  type('Ab');
  type('Abc');
  doc.remove([0]);
  type('Abcd');
  const names = [1, 2, 3].map(() => (doc.undo(), doc.parts.name));
  expect(names).toEqual(['Abc', 'Abc', 'A']);
});

test('listeners hear what changed, in the direction that it did', () => {
  const doc = open();
  const heard = [];
  doc.subscribe(({ cause, objects, parts }) =>
    heard.push([cause, [...objects].map(([id, { after }]) => [id, after]), [...parts]]),
  );
  doc.edit('Both', () => (doc.remove([1]), doc.set({ name: 'B', settings: {} })));
  doc.undo();
  expect(heard).toEqual([
    ['edit', [[1, undefined]], ['name']],
    ['undo', [[1, at(1)]], ['name']],
  ]);
});

test("a slider's binding follows its object, and goes and returns with it", () => {
  const doc = open({ sliders: [{ bindings: [{ object: 2, field: 'x' }, { channel: 1 }] }] });
  const bindings = () => doc.toLevel().sliders[0].bindings;
  doc.remove([0]);
  expect(bindings()[0].object).toBe(1);
  doc.reorder([2], 'first');
  expect(bindings()[0].object).toBe(0);
  doc.remove([2]);
  expect(bindings()).toEqual([{ channel: 1 }]);
  doc.undo();
  expect(bindings()).toHaveLength(2);
});

test("a selection is in the level's order, and loses what is deleted", () => {
  const doc = open();
  const selection = new Selection(doc);
  selection.set([2, 0, 1, 99]);
  doc.reorder([0], 'last');
  expect(selection.ids).toEqual([1, 2, 0]);
  doc.remove([2]);
  expect(selection.objects).toEqual([at(1), at(0)]);
});
