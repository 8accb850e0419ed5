import { defineKit } from 'tickwork/level';
import { plugin } from 'tickwork';
import { render } from 'tickwork/render';
import { describe, expect, test } from 'vitest';
import { App } from '../app.ts';
import { basics } from '../commands/index.ts';
import { layers } from '../layers/index.tsx';
import { filterOf } from '../model/filter.ts';
import { openEditor } from '../testing/editor.ts';
import { drag, press } from '../testing/pointer.ts';
import { toasts } from '../ui/toasts.ts';
import { handlesOf } from './handles.ts';
import { tools } from './index.tsx';

const features = [basics, tools, layers];
const at = (type, x, y = 15, rest = {}) => ({ type, x, y, ...rest });
const row = [at('block', 15), at('block', 45), at('spike', 75)];
const open = (objects = row) => openEditor({ objects }, features);
const objectsOf = ({ doc }) => doc.toLevel().objects;

function take(editor, ...objects) {
  editor.brush.value = { name: '', objects };
  editor.tool.value = 'build';
  return editor;
}

describe('building', () => {
  test('a quick swipe leaves no gaps and no doubles, and is one step', async () => {
    const editor = take(await open([at('block', 45)]), { type: 'block' });
    drag(editor, [
      [10, 10],
      [110, 20],
      [10, 10],
    ]);
    expect(objectsOf(editor).map(({ x }) => x)).toEqual([45, 15, 75, 105]);
    editor.run('undo');
    expect(objectsOf(editor)).toHaveLength(1);
  });

  test('Shift fills a rectangle, and the keys turn the brush within its cell', async () => {
    const editor = take(await open([]), { type: 'flatSpike', y: -8 });
    editor.run('arrange.turnRight');
    drag(
      editor,
      [
        [10, 10],
        [40, 70],
      ],
      { shift: true },
    );
    expect(objectsOf(editor)).toHaveLength(6);
    expect(objectsOf(editor)[0]).toEqual(at('flatSpike', 7, 15, { rotation: 90 }));
  });

  test('goes on the current layer, unless that is locked', async () => {
    const editor = take(await open([]), { type: 'block' });
    editor.layers.current.value = 3;
    drag(editor, [[10, 10]]);
    editor.layers.toggleLock(3);
    drag(editor, [[40, 10]]);
    expect(objectsOf(editor)).toEqual([at('block', 15, 15, { editorLayer: 3 })]);
    expect([toasts.value.at(-1).message, editor.doc.inGesture]).toEqual([
      expect.stringContaining('locked'),
      false,
    ]);
  });
});

describe('selecting', () => {
  test('a box selects, Shift adds and takes away, and a click on nothing clears', async () => {
    const editor = await open();
    const after = (places, keys) => (drag(editor, places, keys), editor.selection.ids);
    expect(
      after([
        [-20, 50],
        [50, 20],
      ]),
    ).toEqual([0, 1]);
    expect(after([[75, 15]], { shift: true })).toEqual([0, 1, 2]);
    expect(after([[15, 15]], { shift: true })).toEqual([1, 2]);
    expect(after([[300, 300]])).toEqual([]);
  });

  test('clicks go from the small to the large that lies over it', async () => {
    const editor = await open([
      at('block', 15),
      at('block', 15, 15, { scaleX: 9, scaleY: 9, layer: 9 }),
    ]);
    expect([1, 2, 3].map(() => (drag(editor, [[15, 15]]), editor.selection.ids[0]))).toEqual([
      0, 1, 0,
    ]);
  });

  test('linked objects come together, and their copies are linked only to each other', async () => {
    const editor = await open();
    editor.selection.set([0, 2]);
    editor.run('arrange.link');
    editor.selection.clear();
    drag(
      editor,
      [
        [15, 15],
        [15, 75],
      ],
      { alt: true },
    );
    expect(objectsOf(editor).map(({ linked }) => linked?.link)).toEqual([1, undefined, 1, 2, 2]);
  });

  test('a drag moves by whole cells, or freely with Mod, and Escape takes it back', async () => {
    const editor = await open([at('yellowPad', 15, 2)]);
    drag(editor, [
      [15, 2],
      [52, 9],
    ]);
    expect(objectsOf(editor)).toEqual([at('yellowPad', 45, 2)]);
    drag(
      editor,
      [
        [45, 2],
        [52, 9],
      ],
      { mod: true },
    );
    press(editor, [
      [52, 9],
      [200, 9],
    ]);
    editor.run('select.none');
    expect([objectsOf(editor), editor.doc.steps.redo]).toEqual([[at('yellowPad', 52, 9)], '']);
  });
});

describe('the handles', () => {
  async function pull(label, index, [right, up], keys) {
    const editor = await open([at('block', 15), at('block', 45)]);
    editor.selection.set([0, 1]);
    editor.tool.value = 'transform';
    const { x, y } = handlesOf(editor).filter((handle) => handle.label === label)[index];
    drag(
      editor,
      [
        [x, y],
        [x + right, y + up],
      ],
      keys,
    );
    return editor;
  }

  test('a corner scales from the opposite one, or with Alt from the middle', async () => {
    const twice = { scaleX: 2, scaleY: 2 };
    expect(objectsOf(await pull('Scale', 2, [60, 0]))[1]).toEqual(at('block', 90, 30, twice));
    expect(objectsOf(await pull('Scale', 2, [30, 0], { alt: true }))[1]).toEqual(
      at('block', 60, 15, twice),
    );
  });

  test('a diamond slants', async () => {
    const [first] = objectsOf(await pull('Slant', 1, [30, 0]));
    expect(first).toEqual(at('block', 30, 15, { skew: 45, scaleY: expect.closeTo(Math.SQRT2) }));
  });

  test('a turn goes about the anchor', async () => {
    const editor = await pull('Anchor', 0, [-30, -15]);
    const { x, y } = handlesOf(editor).find(({ label }) => label === 'Rotate');
    drag(editor, [
      [x, y],
      [y, -x],
    ]);
    expect(objectsOf(editor)[1]).toEqual(at('block', 15, -45, { rotation: 90 }));
  });
});

test('a quarter turn keeps an even row on the grid', async () => {
  const editor = await open();
  editor.selection.set([0, 1]);
  editor.run('arrange.turnRight');
  for (const { x, y } of objectsOf(editor)) expect({ x, y }).toEqual(editor.snap({ x, y }));
});

test('erasing takes one object from each place, and only what the filter allows', async () => {
  const editor = await open([...row, at('block', 15)]);
  editor.tool.value = 'erase';
  filterOf(editor).value = { kind: 'solid' };
  drag(editor, [
    [10, 15],
    [80, 15],
  ]);
  expect(objectsOf(editor)).toEqual([row[0], row[2]]);
});

test('objects and values are pasted into another level', async () => {
  const styled = at('block', 15, 15, { channel: 4, groups: [7] });
  const [from, to] = [await open([styled]), await open([at('spike', 75), at('spike', 105)])];
  from.selection.set([0]);
  for (const id of ['edit.copy', 'edit.copyValues']) from.run(id);
  for (const [id, command] of ['edit.pasteColor', 'edit.pasteState'].entries()) {
    to.selection.set([id]);
    to.run(command);
  }
  to.pointer.value = { x: 190, y: 50 };
  to.run('edit.paste');
  expect(objectsOf(to)).toEqual([
    at('spike', 75, 15, { channel: 4 }),
    at('spike', 105, 15, { channel: 4, groups: [7] }),
    { ...styled, x: 195, y: 45 },
  ]);
});

describe('a kit of tiles', () => {
  const kit = defineKit('board', {
    rules: plugin('none', {}),
    objects: { grass: {}, ice: {}, rock: {} },
  });
  const editing = {
    grid: { size: 1, yDown: true, strict: true },
    slot: ({ type }) => (type === 'grass' || type === 'ice' ? 'floor' : undefined),
    areaOf: ({ type, x = 0, y = 0, options }) =>
      type === 'pond' ? { x, y, width: 1, height: 1, ...options } : undefined,
    withArea: (object, { x, y, ...options }) => ({ ...object, x, y, options }),
  };
  const entry = {
    name: 'board',
    load: async () => kit,
    loadView: async () => ({ plugin: render, controls: {} }),
    loadEditing: async () => editing,
  };
  const board = async (objects) => {
    const app = new App([entry], features);
    return app.open({ ...(await app.newLevel('board')), objects });
  };

  test('a floor replaces the floor in its cell, and nothing else', async () => {
    const editor = take(
      await board([at('grass', 0.5, 0.5), at('rock', 0.5, 0.5), at('grass', 1.5, 0.5)]),
      { type: 'ice' },
    );
    drag(editor, [[0.9, 0.2]], { mod: true });
    expect(objectsOf(editor)).toEqual([
      at('rock', 0.5, 0.5),
      at('grass', 1.5, 0.5),
      at('ice', 0.5, 0.5),
    ]);
    editor.run('move.Down');
    expect(objectsOf(editor)[2].y).toBe(1.5);
  });

  test('a rectangle is dragged out, and resized by a corner', async () => {
    const editor = take(await board([]), { type: 'pond' });
    drag(editor, [
      [1.2, 1.2],
      [3.5, 2.5],
    ]);
    expect(objectsOf(editor)).toEqual([at('pond', 1, 1, { options: { width: 3, height: 2 } })]);
    editor.tool.value = 'select';
    drag(editor, [
      [1, 1],
      [-0.1, 2.2],
    ]);
    expect(objectsOf(editor)).toEqual([at('pond', 0, 2, { options: { width: 4, height: 1 } })]);
  });
});
