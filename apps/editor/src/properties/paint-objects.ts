// Pictures of objects on a 2D canvas, for the marks that show a level's art where it is not.
import type { LevelObject, ObjectLook } from 'tickwork/level';
import type { ImageDescription, ImagePart } from 'tickwork/render';
import type { Sketch } from '../canvas/sketch.ts';
import type { ObjectId } from '../document/difference.ts';
import type { Editor } from '../model/editor.ts';
import { perEditor } from '../model/feature.ts';
import { paintOfChannel } from './colors/channels.ts';
import { hexOf } from './colors/hsv.ts';

/** Along a picture's longer side. */
const PIXELS = 96;
const MOST_KEPT = 300;

type Tints = Readonly<Record<'base' | 'detail', string>>;

const pictures = perEditor(() => new Map<string, OffscreenCanvas>());

function blank({ width, height }: ImageDescription): OffscreenCanvasRenderingContext2D {
  const scale = PIXELS / Math.max(width, height, 1e-6);
  const canvas = new OffscreenCanvas(Math.ceil(width * scale) || 1, Math.ceil(height * scale) || 1);
  return canvas.getContext('2d') as OffscreenCanvasRenderingContext2D;
}

function paintPart(
  image: ImageDescription,
  { paint, color = 'base' }: ImagePart,
  tints: Tints,
): OffscreenCanvas {
  const plain = blank(image);
  const { width, height } = plain.canvas;
  plain.setTransform(width / image.width, 0, 0, -height / image.height, width / 2, height / 2);
  plain.fillStyle = plain.strokeStyle = '#fff';
  paint(plain as unknown as CanvasRenderingContext2D, width / image.width, 0);
  if (color === 'fixed') return plain.canvas;
  const tinted = blank(image);
  tinted.fillStyle = tints[color];
  tinted.fillRect(0, 0, width, height);
  for (const operation of ['multiply', 'destination-in'] as const) {
    tinted.globalCompositeOperation = operation;
    tinted.drawImage(plain.canvas, 0, 0);
  }
  return tinted.canvas;
}

/** An image of the kit's art in two colours, standing still and without its glow. */
export function pictureOf(
  editor: Editor,
  name: string,
  tints: Tints = { base: '#fff', detail: '#fff' },
): OffscreenCanvas | undefined {
  const [kept, key] = [pictures(editor), `${tints.base} ${tints.detail} ${name}`];
  const image = editor.workbench.looks.art(name);
  if (!image || kept.has(key)) return kept.get(key);
  const context = blank(image);
  for (const part of 'parts' in image ? image.parts : [image]) {
    if (!part.glow) context.drawImage(paintPart(image, part, tints), 0, 0);
  }
  if (kept.size >= MOST_KEPT) kept.clear();
  kept.set(key, context.canvas);
  return context.canvas;
}

function paintLook(
  { context, viewport }: Sketch,
  editor: Editor,
  object: LevelObject,
  look: ObjectLook,
): void {
  const { looks } = editor.workbench;
  const tint = (channel = 0): string => look.tint ?? hexOf(paintOfChannel(editor, channel));
  const name = look.marker ? '' : (look.image ?? '');
  const image = name === '' ? undefined : looks.art(name);
  const picture =
    image &&
    pictureOf(editor, name, { base: tint(look.channel), detail: tint(look.detailChannel) });
  if (!picture) return;
  const pose = looks.poseOf(object);
  const { x, y } = viewport.toScreen(pose);
  const [across, down] = [viewport.scale, -viewport.scale * viewport.up];
  const { width = image.width, height = image.height, offsetX = 0, offsetY = 0 } = look;
  context.save();
  context.transform(pose.a * across, pose.b * down, pose.c * across, pose.d * down, x, y);
  context.translate(offsetX, offsetY);
  context.scale(1, -viewport.up);
  context.drawImage(picture, -width / 2, -height / 2, width, height);
  context.restore();
}

/** Paints objects where they stand, through whatever transform the context has. */
export function paintObjects(
  sketch: Sketch,
  editor: Editor,
  ids: readonly ObjectId[],
  opacity: number,
): void {
  const objects = ids
    .map((id) => editor.doc.get(id) as LevelObject)
    .filter(({ hidden }) => !hidden);
  const all = objects.flatMap((object) =>
    editor.workbench.looks.of(object).map((look) => ({ object, look })),
  );
  const depth = ({ layer = 0, order = 0 }: ObjectLook): number => layer * 0x10000 + order;
  sketch.context.globalAlpha = opacity;
  for (const { object, look } of all.toSorted((a, b) => depth(a.look) - depth(b.look)))
    paintLook(sketch, editor, object, look);
  sketch.context.globalAlpha = 1;
}
