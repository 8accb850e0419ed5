import type { Area, LevelObject, ObjectLook } from 'tickwork/level';
import { emptyWorld } from '../api/build-world.ts';
import type { Board } from '../board/board.ts';
import type { Attributes, Layer } from '../board/family.ts';
import { kinds } from '../kinds/all.ts';
import { boardOf } from '../rules/the-board.ts';
import { albumOf } from '../view/art/pictures.ts';

const LAYERS: Readonly<Record<Layer, number>> = { floor: 0, item: 1, stone: 2, actor: 3 };
/** A rectangle of more cells than this is drawn as one stretched picture. */
const MOST_CELLS = 4000;

let workshop: Board | undefined;

/** Makes the object's piece for a moment, so that it is drawn by the same rules as in play. */
function pictureOf({ type, options = {} }: LevelObject): ObjectLook {
  workshop ??= boardOf(emptyWorld({}));
  const plain = Object.entries(options).filter(([, value]) => typeof value !== 'object');
  const piece = workshop.make(type, Object.fromEntries(plain) as Attributes);
  // An oxyd whose colour is chosen shows it.
  if (type === 'st-oxyd' && Number(options.color ?? -1) >= 0) piece.state = 'open';
  const marker = piece.is('invisible');
  const image = albumOf(piece).imageOf(piece);
  const look = { image, layer: LAYERS[piece.kind.layer], marker, opacity: marker ? 0.6 : 1 };
  piece.remove();
  workshop.world.flush();
  return look;
}

/** Floors are dragged out as rectangles. So is a stone that has been given a size. */
export function areaOf({ type, x = 0, y = 0, options = {} }: LevelObject): Area | undefined {
  const { width = 1, height = 1 } = options as Partial<Area>;
  const isArea = kinds.get(type)?.layer === 'floor' || width * height > 1;
  return isArea ? { x: Math.floor(x), y: Math.floor(y), width, height } : undefined;
}

/** A copy that covers the whole cells nearest to an area. */
export function withArea(object: LevelObject, area: Area): LevelObject {
  const [width, height] = [area.width, area.height].map((side) => Math.max(1, Math.round(side)));
  const [x, y] = [Math.round(area.x) + 0.5, Math.round(area.y) + 0.5];
  return { ...object, x, y, options: { ...object.options, width, height } };
}

/** One picture for each cell that an object covers. */
export function look(object: LevelObject): ObjectLook | ObjectLook[] | undefined {
  if (!kinds.has(object.type)) return undefined;
  const picture = pictureOf(object);
  const { x = 0, y = 0 } = object;
  const area = areaOf(object);
  // Only an actor can stand between the middles of cells.
  if (!area && kinds.get(object.type)?.layer !== 'actor') {
    return [{ ...picture, offsetX: Math.floor(x) + 0.5 - x, offsetY: Math.floor(y) + 0.5 - y }];
  }
  const { width = 1, height = 1 } = area ?? {};
  if (width * height > MOST_CELLS) return picture;
  return Array.from({ length: width * height }, (_, cell) => ({
    ...picture,
    width: 1,
    height: 1,
    offsetX: (cell % width) - (width - 1) / 2,
    offsetY: Math.floor(cell / width) - (height - 1) / 2,
  }));
}
