import { computed } from '@preact/signals';
import {
  ArrowLeftRight,
  CopyPlus,
  DiamondPlus,
  Play,
  Split,
  SquareDashedMousePointer,
} from 'lucide';
import type { LevelObject } from 'tickwork/level';
import { animateKeyframes } from 'tickwork/triggers';
import type { ObjectId } from '../../document/difference.ts';
import { withOptions } from '../../document/values.ts';
import type { Editor } from '../../model/editor.ts';
import { perEditor } from '../../model/feature.ts';
import type { Command } from '../../model/feature.ts';
import { typesIn } from '../census.ts';
import { groupFor } from '../groups/membership.ts';
import {
  animationOf,
  duplicate,
  following,
  KEYFRAME,
  optionsOf,
  renumber,
  reverse,
  sortIntoAnimations,
} from './animations.ts';

/** How many cells from the last one a new keyframe or animation is put. */
const APART = 3;
/** How long the way to a new keyframe takes, unless the one before it says. */
const USUAL_SECONDS = 0.5;

/** The level's animations by number, each with its keyframes in order. */
export const animationsIn = perEditor((editor) =>
  computed(() => {
    const ids = typesIn(editor).ordered((type) => type === KEYFRAME);
    return sortIntoAnimations(ids, (id) => editor.doc.get(id) as LevelObject);
  }),
);

export function framesOf({ doc }: Editor, ids: readonly ObjectId[]): LevelObject[] {
  return ids.map((id) => doc.get(id) as LevelObject);
}

/** The animations that have a keyframe selected. */
function selectedAnimations(editor: Editor): ObjectId[][] {
  const frames = editor.selection.objects.filter(({ type }) => type === KEYFRAME);
  const numbers = [...new Set(frames.map(animationOf))];
  return numbers.map((number) => animationsIn(editor).value.get(number) ?? []);
}

function freeAnimation(editor: Editor, after = 0): number {
  let number = after + 1;
  while (animationsIn(editor).value.has(number)) number++;
  return number;
}

function replace({ doc }: Editor, ids: readonly ObjectId[], frames: readonly LevelObject[]): void {
  const byId = new Map(ids.map((id, index) => [id, frames[index]]));
  doc.update(ids, (frame, id) => byId.get(id) ?? frame);
}

function addKeyframe(editor: Editor): void {
  const { doc, selection, workbench } = editor;
  const [ids] = selectedAnimations(editor);
  const frames = framesOf(editor, ids);
  const at = ids.findLastIndex((id) => selection.has(id));
  const [added] = doc.add([following(frames, at, APART * workbench.grid.size)]);
  // Only the last keyframe closes a loop, and the new one has taken that over if it is the last.
  const duration = frames[at].options?.duration ?? USUAL_SECONDS;
  doc.update([ids[at]], (frame) => withOptions(frame, { closeLoop: undefined, duration }));
  const all = ids.toSpliced(at + 1, 0, added);
  replace(editor, all, renumber(framesOf(editor, all)));
  selection.set([added]);
}

function duplicateAnimations(editor: Editor): void {
  let number = 0;
  const copies = selectedAnimations(editor).flatMap((ids) => {
    number = freeAnimation(editor, number);
    return duplicate(framesOf(editor, ids), number, APART * editor.workbench.grid.size);
  });
  editor.selection.set(editor.doc.add(copies));
}

function splitOff(editor: Editor): void {
  const ids = selectedAnimations(editor)
    .flat()
    .filter((id) => editor.selection.has(id));
  const animation = freeAnimation(editor);
  replace(
    editor,
    ids,
    renumber(framesOf(editor, ids)).map((frame) => withOptions(frame, { animation })),
  );
}

function addTrigger(editor: Editor): void {
  const [[first]] = selectedAnimations(editor);
  const frame = editor.doc.get(first) as LevelObject;
  const options = {
    keyframes: groupFor(editor, first, true),
    group: optionsOf(frame).group || undefined,
  };
  const place = editor.snap({
    x: frame.x ?? 0,
    y: (frame.y ?? 0) + 2 * editor.workbench.grid.size,
  });
  editor.insert([withOptions({ type: animateKeyframes.name, ...place }, options)]);
}

function command(
  id: string,
  title: string,
  icon: Command['icon'],
  change: (editor: Editor) => void,
): Command {
  return {
    id: `keyframes.${id}`,
    title,
    icon,
    available: ({ kit }) => kit.objectType(KEYFRAME) !== undefined,
    enabled: ({ selection }) => selection.objects.some(({ type }) => type === KEYFRAME),
    run: (editor) => editor.doc.edit(title, () => change(editor)),
  };
}

/** Each acts on the animations that have a keyframe selected. */
export const keyframeCommands: readonly Command[] = [
  command('add', 'Add a keyframe after this one', DiamondPlus, addKeyframe),
  command('select', 'Select all keyframes of the animation', SquareDashedMousePointer, (editor) =>
    editor.selection.set(selectedAnimations(editor).flat()),
  ),
  command('duplicate', 'Duplicate the animation', CopyPlus, duplicateAnimations),
  command('reverse', 'Reverse the animation', ArrowLeftRight, (editor) => {
    for (const ids of selectedAnimations(editor))
      replace(editor, ids, reverse(framesOf(editor, ids)));
  }),
  command('split', 'Make the selected keyframes a new animation', Split, splitOff),
  command('trigger', 'Add a trigger that plays the animation', Play, addTrigger),
];
