import type { EntityId, World } from 'tickwork';
import type { LevelObject, ObjectLook } from 'tickwork/level';
import type { ImageDescription } from 'tickwork/render';
import { Emitter, Label, Playback, Sprite, Transform } from 'tickwork/scene';
import { isSame } from '../document/values.ts';
import type { Workbench } from '../model/workbench.ts';

/** What moves by itself on the canvas. */
export interface Liveliness {
  readonly animations: boolean;
  readonly particles: boolean;
}

/** The entities that draw one object: one for each look. */
export interface Actor {
  object: LevelObject;
  /** Decides among sprites of the same layer and order. */
  rank: number;
  readonly looks: readonly ObjectLook[];
  readonly entities: readonly EntityId[];
  /** Whether it looks different from one moment to the next. */
  readonly lively: boolean;
}

const PLACEMENT = new Set(['x', 'y', 'rotation', 'scaleX', 'scaleY', 'skew', 'flipX', 'flipY']);
const STILL = Playback({
  speed: 0,
  length: 0,
  pause: 0,
  start: 0.35,
  randomStart: false,
  onCue: false,
});
const ORDERS = 65_536;

function isAnimated(image: ImageDescription | undefined): boolean {
  const parts = image && ('parts' in image ? image.parts : [image]);
  return parts?.some(({ animate, frames = 1 }) => animate || frames > 1) ?? false;
}

function differsOnlyInPlacement(a: LevelObject, b: LevelObject): boolean {
  const [left, right] = [a, b] as Record<string, unknown>[];
  for (const name in left) if (left[name] !== right[name] && !PLACEMENT.has(name)) return false;
  for (const name in right) if (!(name in left) && !PLACEMENT.has(name)) return false;
  return true;
}

/** Turns a level's objects into entities of a world that only draws. */
export class Cast {
  readonly #world: World;
  readonly #workbench: Workbench;

  constructor(world: World, workbench: Workbench) {
    this.#world = world;
    this.#workbench = workbench;
  }

  add(object: LevelObject, rank: number, { animations, particles }: Liveliness): Actor {
    const world = this.#world;
    const { looks: wardrobe, editing } = this.#workbench;
    const looks = wardrobe.of(object);
    let lively = false;
    const entities = looks.map((look, index) => {
      const {
        width: _w,
        height: _h,
        offsetX: _x,
        offsetY: _y,
        rotation: _r,
        textSize: _s,
        marker: _m,
        text,
        ...sprite
      } = look;
      const id = world.idOf(world.spawn(Transform, Sprite(sprite)));
      if (text) world.add(id, Label({ text, size: wardrobe.textSizeOf(look), outline: true }));
      if (index === 0) editing.dress?.(world, id, object);
      if (!particles && world.has(id, Emitter)) world.remove(id, Emitter);
      const animated = isAnimated(wardrobe.art(look.image ?? ''));
      if (animated && !animations) world.add(id, STILL);
      else if (world.has(id, Playback)) world.set(id, Playback, { onCue: false });
      lively ||= (animated && animations) || world.has(id, Emitter);
      return id;
    });
    const actor = { object, rank, looks, entities, lively };
    this.#place(actor);
    return actor;
  }

  remove({ entities }: Actor): void {
    for (const id of entities) this.#world.destroy(id);
  }

  /** Has an actor follow its object, unless more has changed than its placement. */
  tryMoving(actor: Actor, object: LevelObject): boolean {
    if (!differsOnlyInPlacement(actor.object, object)) return false;
    if (!isSame(actor.looks, this.#workbench.looks.of(object))) return false;
    actor.object = object;
    this.#place(actor);
    return true;
  }

  /** Multiplies the opacity of an actor's pictures, and that of its markers. */
  fade({ looks, entities }: Actor, pictures: number, markers = pictures): void {
    const { opacity } = this.#world.columns(Sprite);
    looks.forEach((look, index) => {
      opacity[entities[index]] = (look.opacity ?? 1) * (look.marker ? markers : pictures);
    });
  }

  /** In play, ties go by the level's order. Here entities come and go, so the ties are broken for them. */
  putInOrder(actors: Iterable<Actor>): void {
    const sprites: { id: EntityId; order: number; rank: number }[] = [];
    for (const { looks, entities, rank } of actors) {
      entities.forEach((id, index) => sprites.push({ id, order: looks[index].order ?? 0, rank }));
    }
    sprites.sort((a, b) => a.order - b.order || a.rank - b.rank);
    const { order } = this.#world.columns(Sprite);
    const squeeze = Math.min(1, ORDERS / sprites.length);
    sprites.forEach(({ id }, index) => (order[id] = Math.floor(index * squeeze) - ORDERS / 2));
  }

  #place({ object, looks, entities }: Actor): void {
    const { looks: wardrobe, editing, grid } = this.#workbench;
    const { rotation = 0, scaleX = 1, scaleY = 1, skew = 0, flipX, flipY } = object;
    const area = editing.areaOf?.(object);
    const { x, y, a, b, c, d } = wardrobe.poseOf(object, area);
    const placed = this.#world.columns(Transform);
    looks.forEach((look, index) => {
      const id = entities[index];
      const { offsetX = 0, offsetY = 0, width = area?.width, height = area?.height } = look;
      const image = look.image ? wardrobe.art(look.image) : undefined;
      placed.x[id] = x + a * offsetX + c * offsetY;
      placed.y[id] = (y + b * offsetX + d * offsetY) * (grid.yDown ? -1 : 1);
      placed.rotation[id] = rotation + (look.rotation ?? 0);
      placed.skew[id] = skew;
      placed.scaleX[id] = (flipX ? -scaleX : scaleX) * (image && width ? width / image.width : 1);
      placed.scaleY[id] =
        (flipY ? -scaleY : scaleY) * (image && height ? height / image.height : 1);
    });
  }
}
