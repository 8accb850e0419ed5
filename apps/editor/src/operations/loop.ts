import { TickworkError } from 'tickwork';
import type { LevelObject } from 'tickwork/level';
import { keyframe, spawn, TriggerRules } from 'tickwork/triggers';
import type { Activation } from 'tickwork/triggers';
import { patched } from '../document/values.ts';
import type { Editor } from '../model/editor.ts';
import { tidy } from '../model/geometry.ts';
import { freeGroups, inGroup } from './groups.ts';

type Placed = LevelObject & { activation?: Activation };

/** An ordered spawn waits a second for each so many units. */
const SPEED = TriggerRules.fields.orderedSpeed.default;
const LOOPING = { by: 'spawn', multi: true } as const;

/** For how many seconds a trigger is at work. */
function secondsOf({ options = {} }: LevelObject): number {
  const parts = [options.duration, options.fadeIn, options.hold, options.fadeOut];
  return parts.reduce(
    (sum: number, part) => sum + (typeof part === 'number' ? Math.max(part, 0) : 0),
    0,
  );
}

/**
 * Makes the selected triggers repeat for ever, as far apart in time as they stand. It adds a spawn
 * trigger that starts them, and one after the last has ended that starts them again.
 */
export function createLoop(editor: Editor): { group: number; seconds: number } {
  const { doc, kit, selection, workbench } = editor;
  const ids = selection.ids.filter((_, index) => {
    const { type, activation }: Placed = selection.objects[index];
    const trigger = kit.objectType(type)?.trigger;
    // One that another trigger spawns is already repeated by whatever spawns it.
    return trigger && trigger !== keyframe && !trigger.activation.by && activation?.by !== 'spawn';
  });
  const triggers = ids.flatMap((id) => doc.get(id) ?? []);
  if (triggers.length === 0) {
    throw new TickworkError('Select some triggers that are not already fired by spawn.');
  }
  const { size } = workbench.grid;
  const most = (of: (trigger: LevelObject) => number): number =>
    triggers.reduce((highest, each) => Math.max(highest, of(each)), -Infinity);
  const start = -most(({ x = 0 }) => -x);
  const end = tidy(most((each) => (each.x ?? 0) + (secondsOf(each) * SPEED || size)));
  const [group] = freeGroups(editor, 1);
  const starter = patched<Placed>(
    {
      type: spawn.name,
      x: start,
      y: most(({ y = 0 }) => y) + size,
      options: { group, ordered: true },
    },
    { editorLayer: triggers[0].editorLayer },
  );
  const repeater = { ...starter, x: end, groups: [group], activation: LOOPING };
  doc.edit('Create Loop', () => {
    doc.update(ids, (trigger: Placed): Placed => {
      return { ...inGroup(trigger, group), activation: { ...trigger.activation, ...LOOPING } };
    });
    selection.add(doc.add([starter, repeater]));
  });
  return { group, seconds: (end - start) / SPEED };
}
