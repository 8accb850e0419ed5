import * as fc from 'fast-check';
import { Pose, Poses, Groups } from 'tickwork/scene';
import { expect, test } from 'vitest';
import { openEditor } from '../../testing/editor.ts';
import { pathOf, reverse } from './animations.ts';
import { animationsIn, keyframeCommands } from './commands.ts';

const frame = (x, y, options, more) => ({ type: 'keyframe', x, y, options, ...more });
const inOrder = (frames) => frames.toSorted((a, b) => a.options.index - b.options.index);

async function open() {
  const objects = [
    frame(90, 300, { animation: 1, index: 1, duration: 0.25 }),
    frame(30, 300, { animation: 1, index: 0, duration: 0.25, group: 5 }),
    frame(150, 360, { animation: 1, index: 2 }),
    { type: 'block', x: 900, y: 600, groups: [5] },
  ];
  const editor = await openEditor({ objects }, [{ name: 'keyframes', commands: keyframeCommands }]);
  editor.selection.set([0]);
  return editor;
}

/** How far the game has moved the block after a second. */
async function played({ kit, doc }) {
  const world = await kit.start(doc.toLevel());
  world.step(240);
  const { x, y } = world.service(Poses).read(world.service(Groups).membersOf(5)[0], new Pose());
  return [Math.round(x - 900), Math.round(y - 600)];
}

test('the trigger that is added plays the animation, and plays it backwards once it is reversed', async () => {
  const editor = await open();
  editor.run('keyframes.trigger');
  expect(await played(editor)).toEqual([120, 60]);
  editor.selection.set([2]);
  editor.run('keyframes.reverse');
  expect(await played(editor)).toEqual([-120, -60]);
});

test('a duplicate is an animation of its own, which the old trigger leaves alone', async () => {
  const editor = await open();
  editor.run('keyframes.trigger');
  editor.selection.set([0]);
  editor.run('keyframes.duplicate');
  expect([...animationsIn(editor).value.values()]).toEqual([[1, 0, 2], editor.selection.ids]);
  expect(await played(editor)).toEqual([120, 60]);
});

test('a keyframe is added halfway to the next, in one step', async () => {
  const editor = await open();
  const before = editor.doc.toLevel();
  editor.run('keyframes.add');
  expect(editor.selection.objects).toMatchObject([{ x: 120, y: 330 }]);
  expect(animationsIn(editor).value.get(1)).toEqual([1, 0, 4, 2]);
  editor.doc.undo();
  expect(editor.doc.toLevel()).toEqual(before);
});

test('all of an animation can be selected, and a part of it split off', async () => {
  const editor = await open();
  editor.run('keyframes.split');
  editor.selection.set([2]);
  editor.run('keyframes.select');
  expect(editor.selection.ids).toEqual([1, 2]);
});

test('a reversed animation is the same film run backwards', () => {
  const place = fc.integer({ min: -500, max: 500 });
  const options = fc.record({
    duration: fc.integer({ min: 1, max: 4 }),
    curve: fc.boolean(),
    spin: fc.constantFrom('shortest', 'clockwise', 'anticlockwise'),
    turns: fc.integer({ min: -2, max: 2 }),
    reference: fc.boolean(),
    timing: fc.constantFrom('time', 'even', 'distance'),
  });
  const frames = fc.uniqueArray(fc.tuple(place, place, options, fc.nat(170)), {
    minLength: 2,
    maxLength: 6,
    selector: ([x]) => x,
  });
  fc.assert(
    fc.property(frames, (given) => {
      const forwards = given.map(([x, y, own, rotation], index) =>
        frame(x, y, { ...own, index }, { rotation }),
      );
      const [there, back] = [pathOf(forwards), pathOf(inOrder(reverse(forwards)))];
      expect(back.duration).toBeCloseTo(there.duration);
      for (const share of [0.1, 0.37, 0.8]) {
        const [a, b] = [there.at(share * there.duration), back.at((1 - share) * there.duration)];
        expect(Math.hypot(a.x - b.x, a.y - b.y)).toBeLessThan(1e-4);
        expect(Math.cos(((a.rotation - b.rotation) * Math.PI) / 180)).toBeCloseTo(1);
      }
    }),
  );
});
