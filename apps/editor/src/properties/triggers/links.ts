import { describeField } from 'tickwork';
import type { FieldSpec } from 'tickwork';
import { visitIds } from 'tickwork/level';
import type { IdField, LevelObject } from 'tickwork/level';
import type { Point } from 'tickwork/scene';
import { ink } from '../../canvas/sketch.ts';
import type { Sketch } from '../../canvas/sketch.ts';
import type { ObjectId } from '../../document/difference.ts';
import type { Editor } from '../../model/editor.ts';
import { centerOf } from '../../model/geometry.ts';
import { counted } from '../../model/words.ts';
import { idsIn, typesIn } from '../census.ts';
import type { Bag } from '../form/slot.ts';

/** With more selected, the lines would hide the level. */
const MOST_SELECTED = 24;
/** A larger group gets one frame in place of an arrow for each object. */
const MOST_ARROWS = 12;
/** Pixels by which an arrow stops short, so as not to cover what it points at. */
const CLEARANCE = 12;
const INCOMING = { color: `${ink.plain}80`, dash: [4, 4], width: 1 };

/** A group that an object's options name. */
interface Link {
  readonly group: number;
  readonly use: IdField['use'];
}

function linksOf({ kit }: Editor, { type, options = {} }: LevelObject): Link[] {
  const links = new Map<number, Link>();
  visitIds(kit.objectType(type)?.options ?? {}, options, (group, { refers, use }) => {
    if (refers === 'group' && !links.has(group)) links.set(group, { group, use });
  });
  return [...links.values()];
}

function namesIn(spec: FieldSpec, value: unknown): unknown[] {
  const field = describeField(spec);
  if (!value) return [];
  if (field.type === 'list') return (value as unknown[]).flatMap((item) => namesIn(field.of, item));
  if (field.type !== 'record')
    return field.type === 'text' && field.refers === 'name' ? [value] : [];
  return Object.entries(field.fields).flatMap(([name, each]) =>
    namesIn(each, (value as Bag)[name]),
  );
}

/** The objects that an object's options name, in a kit whose objects have names. */
export function targetsByName(editor: Editor, { type, options }: LevelObject): ObjectId[] {
  const { nameOption } = editor.editing;
  const fields = editor.kit.objectType(type)?.options ?? {};
  const names = nameOption ? namesIn({ type: 'record', fields }, options) : [];
  if (!nameOption || names.length === 0) return [];
  return typesIn(editor)
    .where(() => true)
    .filter((id) => names.includes(editor.doc.get(id)?.options?.[nameOption]));
}

function inkFor({ use }: Link): string {
  return use === 'spawn' || use === 'switch'
    ? ink.good
    : use === 'anchor'
      ? '#e08cff'
      : ink.warning;
}

function middleOf({ index }: Editor, id: ObjectId): Point {
  return centerOf(index.boundsOf(id) ?? { x: 0, y: 0, width: 0, height: 0 });
}

function point(
  sketch: Sketch,
  from: Point,
  to: Point,
  stroke: Parameters<Sketch['arrow']>[2],
): void {
  const share = CLEARANCE / (Math.hypot(to.x - from.x, to.y - from.y) * sketch.viewport.scale);
  const at = (t: number): Point => ({
    x: from.x + (to.x - from.x) * t,
    y: from.y + (to.y - from.y) * t,
  });
  if (share < 0.4) sketch.arrow(at(share), at(1 - share), stroke);
}

function drawLink(sketch: Sketch, editor: Editor, from: Point, link: Link): void {
  const members = [...idsIn(editor).membersOf(link.group)];
  const color = inkFor(link);
  const area = members.length > MOST_ARROWS && editor.index.around(members);
  if (!area) return members.forEach((id) => point(sketch, from, middleOf(editor, id), { color }));
  const nearest = {
    x: Math.min(Math.max(from.x, area.x), area.x + area.width),
    y: Math.min(Math.max(from.y, area.y), area.y + area.height),
  };
  sketch.rect(area, { color, dash: [6, 4] });
  point(sketch, from, nearest, { color });
  const caption = `Group ${link.group}: ${counted(members.length, 'object')}`;
  return sketch.text(
    caption,
    { x: area.x + area.width / 2, y: area.y },
    color,
    -12 * sketch.viewport.up,
  );
}

/** Arrows from the selected objects to the groups that they name, and from what names theirs. */
export function drawLinks(sketch: Sketch, editor: Editor): void {
  const { selection } = editor;
  if (selection.size > MOST_SELECTED) return;
  const reached = new Set<number>();
  selection.objects.forEach((object, at) => {
    const middle = middleOf(editor, selection.ids[at]);
    for (const link of linksOf(editor, object)) drawLink(sketch, editor, middle, link);
    for (const id of targetsByName(editor, object))
      point(sketch, middle, middleOf(editor, id), { color: ink.warning });
    for (const group of object.groups ?? []) {
      if (reached.has(group)) continue;
      reached.add(group);
      const sources = [...idsIn(editor).usersOf('group', group)].filter((id) => !selection.has(id));
      for (const id of sources.slice(0, MOST_ARROWS))
        point(sketch, middleOf(editor, id), middle, INCOMING);
    }
  });
}
