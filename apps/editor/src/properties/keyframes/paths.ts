import { signal } from '@preact/signals';
import { math } from 'tickwork';
import type { LevelObject } from 'tickwork/level';
import type { Point } from 'tickwork/scene';
import { ink } from '../../canvas/sketch.ts';
import type { Sketch } from '../../canvas/sketch.ts';
import type { ObjectId } from '../../document/difference.ts';
import type { Editor } from '../../model/editor.ts';
import { perEditor } from '../../model/feature.ts';
import { areaAround, centerOf, contains } from '../../model/geometry.ts';
import { idsIn } from '../census.ts';
import { parentOf } from '../groups/membership.ts';
import { paintObjects } from '../paint-objects.ts';
import { pathOf } from './animations.ts';
import { animationsIn, framesOf } from './commands.ts';

const POINTS_IN_A_LEG = 12;
/** Objects of preview art that are painted in one go. */
const MOST_PAINTED = 3000;
/** Keyframes in view beyond which only the selected animations are drawn. */
const MOST_TRACED = 1000;
/** Pixels by which a path may reach into the view while its keyframes are outside it. */
const MARGIN = 200;

/** The moment at which the selected animation is shown, while its track is pointed at. */
export const previewTime = perEditor(() => signal<number | undefined>(undefined));

/** The objects that an animation moves, and the one that stands for them. */
interface Art {
  readonly members: readonly ObjectId[];
  readonly parent: LevelObject;
}

type Placed = Pick<LevelObject, 'x' | 'y' | 'rotation' | 'scaleX' | 'scaleY'>;

/** The group that a keyframe names, or else the first that its animation does. */
export function artOf(
  editor: Editor,
  frames: readonly LevelObject[],
  index: number,
): Art | undefined {
  const groupOf = (frame?: LevelObject): number => Number(frame?.options?.group ?? 0);
  const group = groupOf(frames[index]) || groupOf(frames.find(groupOf));
  const members = [...idsIn(editor).membersOf(group)];
  const parent = editor.doc.get(
    (members.length === 1 ? members[0] : parentOf(editor, group)) ?? -1,
  );
  return parent && { members, parent };
}

/** Paints art with its parent at a place, turned and scaled as that differs from the first keyframe. */
function paintArt(
  sketch: Sketch,
  editor: Editor,
  art: Art,
  first: Placed,
  place: Placed,
  opacity: number,
): void {
  const { context, viewport } = sketch;
  const from = viewport.toScreen({ x: art.parent.x ?? 0, y: art.parent.y ?? 0 });
  const to = viewport.toScreen({ x: place.x ?? 0, y: place.y ?? 0 });
  context.save();
  context.translate(to.x, to.y);
  context.rotate(((place.rotation ?? 0) - (first.rotation ?? 0)) * math.DEGREE);
  context.scale(
    (place.scaleX ?? 1) / (first.scaleX || 1),
    (place.scaleY ?? 1) / (first.scaleY || 1),
  );
  context.translate(-from.x, -from.y);
  paintObjects(sketch, editor, art.members, opacity);
  context.restore();
}

/** Points along a path that are evenly spaced within each leg, whatever its easing. */
function traceOf(frames: readonly LevelObject[]): Point[] {
  const steady = frames.map((frame) => ({
    ...frame,
    options: { ...frame.options, easing: 'linear' },
  }));
  const path = pathOf(steady);
  return path.times.flatMap((time, leg) => {
    const { x = 0, y = 0, options } = frames[leg % frames.length];
    const length = (path.times[leg + 1] ?? time) - time;
    const inner = options?.curve && length > 0 ? POINTS_IN_A_LEG - 1 : 0;
    const along = (_: unknown, i: number): Point =>
      path.at(time + (length * (i + 1)) / POINTS_IN_A_LEG);
    return [{ x, y }, ...Array.from({ length: inner }, along)];
  });
}

function isInView({ index, viewport }: Editor, ids: readonly ObjectId[]): boolean {
  const [own, view] = [index.around(ids), viewport.area];
  if (!own) return false;
  const reach = (side: 'width' | 'height'): number =>
    (own[side] + view[side]) / 2 + MARGIN / viewport.scale;
  return contains(areaAround(centerOf(own), reach('width'), reach('height')), viewport.center);
}

/** Draws the way that each animation takes, and the art of the keyframes that preview it. */
export function drawAnimations(sketch: Sketch, editor: Editor): void {
  let [room, traced] = [MOST_PAINTED, 0];
  for (const ids of animationsIn(editor).value.values()) {
    if (!isInView(editor, ids)) continue;
    const frames = framesOf(editor, ids);
    if (!frames.some((frame) => editor.layers.shows(frame))) continue;
    const selected = ids.some((id) => editor.selection.has(id));
    if (!selected && (traced += ids.length) > MOST_TRACED) continue;
    const previewed = [...frames.keys()].filter((index) => frames[index].options?.previewArt);
    const onTop = (index: number): number =>
      frames[index].options?.autoLayer ? index : -index - 1;
    for (const index of previewed.toSorted((a, b) => onTop(a) - onTop(b))) {
      const art = artOf(editor, frames, index);
      if (!art || (room -= art.members.length) < 0) continue;
      paintArt(
        sketch,
        editor,
        art,
        frames[0],
        frames[index],
        frames[index].options?.reference ? 0.3 : 0.75,
      );
    }
    sketch.path(traceOf(frames), {
      color: selected ? ink.good : `${ink.good}80`,
      width: selected ? 2 : 1.5,
    });
    if (!selected) continue;
    frames.forEach(({ x = 0, y = 0 }, index) =>
      sketch.text(String(index + 1), { x, y }, ink.good, 32),
    );
    const time = previewTime(editor).value;
    if (time === undefined) continue;
    const [point, art] = [pathOf(frames).at(time), artOf(editor, frames, 0)];
    if (art && art.members.length <= MOST_PAINTED)
      paintArt(sketch, editor, art, frames[0], point, 1);
    sketch.dot(point, 5, { fill: ink.good, color: ink.plain });
  }
}
