// Operations that hand out group numbers. Which fields hold one comes from the kit's descriptions.
import { TickworkError } from 'tickwork';
import { mapIds, mapObjectIds, sliderFields, visitLevelIds, visitObjectIds } from 'tickwork/level';
import type { IdField, IdVisitor, LevelObject } from 'tickwork/level';
import { groupId } from 'tickwork/scene';
import type { Editor } from '../model/editor.ts';

/** A spawn's remaps do not say what kind of id they replace, so any of theirs may be a group. */
function mayBeGroup({ refers }: IdField): boolean {
  return refers === 'group' || refers === 'any';
}

function visitAll({ doc, kit }: Editor, visit: IdVisitor): void {
  visitLevelIds(kit, doc.parts, visit);
  for (const object of doc.toLevel().objects) visitObjectIds(kit, object, visit);
}

function groupsInUse(editor: Editor): Set<number> {
  const used = new Set<number>();
  visitAll(editor, (id, field) => mayBeGroup(field) && used.add(id));
  return used;
}

/** The lowest numbers that are not taken. */
function lowestFree(taken: ReadonlySet<number>, count: number): number[] {
  const free: number[] = [];
  for (let id = 1; id <= groupId.max && free.length < count; id++)
    if (!taken.has(id)) free.push(id);
  if (free.length === count) return free;
  throw new TickworkError(`That needs ${count} free groups, and the level has ${free.length}.`);
}

/** The lowest groups that nothing in the level is in or names. */
export function freeGroups(editor: Editor, count: number): number[] {
  return lowestFree(groupsInUse(editor), count);
}

/** The ids in remaps that cannot be told to be groups, since triggers use them as other ids too. */
function doubtfulIds({ kit }: Editor, objects: readonly LevelObject[]): Set<number> {
  const others = new Set<number>();
  const pairs: [from: number, to: number][] = [];
  for (const { type, options } of objects) {
    const kind = kit.objectType(type);
    if (!kind?.trigger || !options) continue;
    let from = 0;
    mapIds(kind.options, options, (id, { refers, name }) => {
      if (refers === 'any' && name === 'from') from = id;
      else if (refers === 'any') pairs.push([from, id]);
      else if (refers !== 'group' && !kind.trigger?.unmapped.includes(name)) others.add(id);
    });
  }
  const doubtful = new Set(pairs.map(([from]) => from).filter((from) => others.has(from)));
  for (const id of doubtful) {
    for (const [from, to] of pairs) if (from === id || to === id) doubtful.add(from).add(to);
  }
  return doubtful;
}

function renumbering(groups: Iterable<number>, taken: ReadonlySet<number>): Map<number, number> {
  const sorted = [...groups].toSorted((a, b) => a - b);
  const free = lowestFree(taken, sorted.length);
  return new Map(sorted.map((group, index) => [group, free[index]]));
}

function replacer(numbers: ReadonlyMap<number, number>): IdVisitor<number | undefined> {
  return (id, field) => (mayBeGroup(field) ? numbers.get(id) : id);
}

/** How many groups got another number, and how many had to be left alone. */
export interface Renumbered {
  readonly changed: number;
  readonly doubtful: number;
}

function choose(
  editor: Editor,
  scope: readonly LevelObject[],
  concerns: (field: IdField) => boolean,
): { groups: number[]; doubtful: number } {
  const found = new Set<number>();
  for (const object of editor.selection.objects) {
    visitObjectIds(editor.kit, object, (id, field) => {
      if (field.refers === 'group' && id > 0 && concerns(field)) found.add(id);
    });
  }
  const doubtful = doubtfulIds(editor, scope);
  const groups = [...found].filter((id) => !doubtful.has(id));
  return { groups, doubtful: found.size - groups.length };
}

/** Gives the selection's groups the lowest free numbers throughout the level, which plays as before. */
export function regroup(editor: Editor): Renumbered {
  const { doc, kit } = editor;
  const { groups, doubtful } = choose(editor, doc.toLevel().objects, () => true);
  const taken = groupsInUse(editor);
  for (const group of groups) taken.delete(group);
  const numbers = renumbering(groups, taken);
  const replace = replacer(numbers);
  doc.edit('ReGroup', () => {
    doc.update(doc.ids, (object) => mapObjectIds(kit, object, replace));
    doc.set({
      settings: mapIds(kit.settings, doc.parts.settings, replace),
      sliders: doc.parts.sliders?.map((slider) => mapIds(sliderFields, slider, replace)),
    });
  });
  return { changed: [...numbers].filter(([from, to]) => from !== to).length, doubtful };
}

/** Moves the selected objects to unused groups, and the selected triggers' aims with them. */
export function separateGroups(editor: Editor): Renumbered {
  const { doc, kit, selection } = editor;
  const scope = doc.toLevel().objects;
  const { groups, doubtful } = choose(editor, scope, ({ use }) => use === 'member');
  const replace = replacer(renumbering(groups, groupsInUse(editor)));
  doc.edit('Build Helper', () =>
    doc.update(selection.ids, (object) => mapObjectIds(kit, object, replace)),
  );
  return { changed: groups.length, doubtful };
}

export function inGroup(object: LevelObject, group: number): LevelObject {
  return { ...object, groups: [...(object.groups ?? []), group] };
}

/** Gives each column or row of the selection a new group, from the left or the bottom. Returns them. */
export function groupAlong(editor: Editor, axis: 'x' | 'y'): number[] {
  const { doc, selection, workbench } = editor;
  const sign = axis === 'y' && workbench.grid.yDown ? -1 : 1;
  const placeOf = (object: LevelObject): number => (object[axis] ?? 0) * sign;
  const places = [...new Set(selection.objects.map(placeOf))].toSorted((a, b) => a - b);
  const free = freeGroups(editor, places.length);
  const groups = new Map(places.map((place, index) => [place, free[index]]));
  doc.edit('New groups', () =>
    doc.update(selection.ids, (object) => inGroup(object, groups.get(placeOf(object)) as number)),
  );
  return free;
}
