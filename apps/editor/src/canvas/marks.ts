// What the editor draws over the level of its own accord.
import type { HitboxPen, HitboxRole, LevelObject } from 'tickwork/level';
import type { Point } from 'tickwork/scene';
import type { ObjectId } from '../document/difference.ts';
import type { Editor } from '../model/editor.ts';
import type { Feature } from '../model/feature.ts';
import { through } from '../model/transform.ts';
import { viewOptions } from '../model/view-options.ts';
import { ink } from './sketch.ts';
import type { Sketch, Stroke } from './sketch.ts';
import { isWashed } from './wash.ts';

const CIRCLE = Array.from({ length: 24 }, (_, step) => ({
  x: Math.cos((step * Math.PI) / 12),
  y: Math.sin((step * Math.PI) / 12),
}));
const HITBOX_COLORS: Readonly<Record<HitboxRole, string>> = {
  solid: ink.plain,
  hazard: '#ff3050',
  sensor: ink.good,
  player: ink.warning,
};

/** Outlines objects, all in one stroke. */
export function outlineObjects(
  sketch: Sketch,
  editor: Editor,
  ids: readonly ObjectId[],
  stroke: Stroke,
): void {
  const { context, viewport } = sketch;
  const [across, down] = [viewport.scale, -viewport.scale * viewport.up];
  context.beginPath();
  for (const id of ids) {
    const object = editor.doc.get(id);
    if (!object) continue;
    const outline = editor.workbench.looks.outlineOf(object);
    const { x, y } = viewport.toScreen(outline);
    const [a, b, c, d] = [
      outline.a * across,
      outline.b * down,
      outline.c * across,
      outline.d * down,
    ];
    context.moveTo(x - a - c, y - b - d);
    context.lineTo(x + a - c, y + b - d);
    context.lineTo(x + a + c, y + b + d);
    context.lineTo(x - a + c, y - b + d);
    context.closePath();
  }
  sketch.finish(stroke);
}

/** A pen for hitboxes, which puts each point through `place` to find it on the canvas. */
export function hitboxPen(sketch: Sketch, place: (point: Point) => Point): HitboxPen {
  const polygon: HitboxPen['polygon'] = (role, corners) => {
    sketch.context.beginPath();
    for (const { x, y } of corners.map(place)) sketch.context.lineTo(x, y);
    sketch.context.closePath();
    sketch.finish({ color: HITBOX_COLORS[role], width: 1.25 });
  };
  return {
    polygon,
    box: (role, { left, bottom, right, top }) =>
      polygon(role, [
        { x: left, y: bottom },
        { x: right, y: bottom },
        { x: right, y: top },
        { x: left, y: top },
      ]),
    circle: (role, x, y, radius) =>
      polygon(
        role,
        CIRCLE.map((unit) => ({ x: x + unit.x * radius, y: y + unit.y * radius })),
      ),
  };
}

function drawHitboxes(
  sketch: Sketch,
  { editing, doc, workbench, viewport }: Editor,
  ids: readonly ObjectId[],
): void {
  for (const id of ids) {
    const object = doc.get(id) as LevelObject;
    const place = (point: Point): Point => {
      const pose = workbench.looks.poseOf(object);
      const { x, y } = through(pose, point);
      return viewport.toScreen({ x: pose.x + x, y: pose.y + y });
    };
    editing.hitbox?.(object, hitboxPen(sketch, place));
  }
}

function drawLimits(sketch: Sketch, editor: Editor, ids: readonly ObjectId[]): void {
  const { editing, doc, selection, viewport } = editor;
  const { x: left, width } = viewport.area;
  for (const id of editing.limits ? ids : []) {
    const object = doc.get(id) as LevelObject;
    for (const y of editing.limits?.(object, selection.has(id)) ?? []) {
      sketch.line(
        { x: object.x ?? 0, y },
        { x: left + width, y },
        { color: ink.warning, dash: [8, 5] },
      );
    }
  }
}

function drawSelection(sketch: Sketch, editor: Editor): void {
  const { selection, index } = editor;
  if (!isWashed(editor).value)
    outlineObjects(sketch, editor, selection.ids, { color: ink.good, fill: '#5cf2a51f' });
  const whole = selection.size > 1 && index.around(selection.ids);
  if (whole) sketch.rect(whole, { color: '#5cf2a599', width: 1, dash: [4, 4] });
}

/** The selection, hitboxes and corridors. */
export const marks: Feature = {
  name: 'marks',
  overlay(sketch, editor) {
    const inView = editor.index.within(editor.viewport.area);
    if (viewOptions.hitboxes.value) drawHitboxes(sketch, editor, inView);
    drawLimits(sketch, editor, inView);
    drawSelection(sketch, editor);
  },
};
