import { visitObjectIds } from 'tickwork/level';
import type { LevelObject } from 'tickwork/level';
import type { ObjectId } from '../../document/difference.ts';
import { patched } from '../../document/values.ts';
import type { Editor } from '../../model/editor.ts';
import { idsIn } from '../census.ts';

function without(list: readonly number[] = [], group: number): number[] | undefined {
  const rest = list.filter((each) => each !== group);
  return rest.length > 0 ? rest : undefined;
}

function joined(list: readonly number[] = [], group: number): readonly number[] {
  return list.includes(group) ? list : [...list, group];
}

export function joinGroup({ doc }: Editor, ids: readonly ObjectId[], group: number): void {
  doc.edit(`Add to group ${group}`, () =>
    doc.update(ids, (object) => ({ ...object, groups: joined(object.groups, group) })),
  );
}

export function leaveGroup({ doc }: Editor, ids: readonly ObjectId[], group: number): void {
  const leave = (object: LevelObject): LevelObject =>
    patched(object, {
      groups: without(object.groups, group),
      parentOf: without(object.parentOf, group),
    });
  doc.edit(`Remove from group ${group}`, () => doc.update(ids, leave));
}

/** Makes a member its group's only parent. With no member, the group has none. */
export function setParent(editor: Editor, group: number, parent: ObjectId | undefined): void {
  const change = (object: LevelObject, id: ObjectId): LevelObject =>
    patched(object, { parentOf: (id === parent ? joined : without)(object.parentOf, group) });
  const members = [...idsIn(editor).membersOf(group)];
  editor.doc.edit(`Change the parent of group ${group}`, () => editor.doc.update(members, change));
}

export function parentOf(editor: Editor, group: number): ObjectId | undefined {
  const members = [...idsIn(editor).membersOf(group)];
  return members.find((id) => editor.doc.get(id)?.parentOf?.includes(group));
}

/**
 * The group by which a trigger reaches an object: the smallest that it is in. If it is in none, or
 * has to be meant `alone` and no group means it, it is given a new one.
 */
export function groupFor(editor: Editor, id: ObjectId, alone: boolean): number {
  const { groups = [], parentOf: led = [] } = editor.doc.get(id) ?? {};
  const sizeOf = (group: number): number => idsIn(editor).membersOf(group).size;
  const fitting = groups.filter((group) => !alone || sizeOf(group) === 1 || led.includes(group));
  const group =
    fitting.toSorted((a, b) => sizeOf(a) - sizeOf(b))[0] ?? idsIn(editor).nextFree('group');
  joinGroup(editor, [id], group);
  return group;
}

/** The first id of a kind that an object names, or is coloured by. */
export function idOn(
  { kit, workbench }: Editor,
  object: LevelObject,
  kind: string,
): number | undefined {
  const found: number[] = [];
  visitObjectIds(kit, object, (id, { refers }) => void (refers === kind && found.push(id)));
  return found[0] ?? ((kind === 'channel' && workbench.looks.of(object)[0].channel) || undefined);
}
