import type { Columns, EntityId, World } from 'tickwork';
import {
  Detail,
  Entrances,
  Groups,
  Hidden,
  Pose,
  Poses,
  Sprite,
  SpritePainter,
  Ui,
  UI_LAYER,
  VisibilityLinks,
} from 'tickwork/scene';
import type { ColorPart, IdList, Paint } from 'tickwork/scene';
import { compose } from '../view.ts';
import type { View } from '../view.ts';

/** Which sprites are shown, where and in what colour, once the scenery has had its say. */
export class Staging {
  /** Whether nothing in this frame would keep a sprite from the fast path. */
  idle = true;
  readonly #world: World;
  readonly #view: View;
  readonly #screen: View;
  readonly #sprites: Columns<typeof Sprite.fields>;
  readonly #groups;
  readonly #poses;
  readonly #painter;
  readonly #usher;
  readonly #ui;
  readonly #links;
  readonly #detail;
  readonly #linksInView = new Set<number>();
  readonly #onScreen = new Pose();
  /** Whether enter effects act on the sprite last placed. */
  #ushered = false;

  constructor(world: World, view: View, screen: View) {
    this.#world = world;
    this.#view = view;
    this.#screen = screen;
    this.#sprites = world.columns(Sprite);
    this.#groups = world.service(Groups);
    this.#poses = world.service(Poses);
    this.#painter = world.service(SpritePainter);
    this.#usher = world.service(Entrances);
    this.#ui = world.service(Ui);
    this.#links = world.service(VisibilityLinks);
    this.#detail = world.service(Detail);
  }

  begin(): void {
    const { active } = this.#usher.aim(this.#view.box);
    const panels = this.#ui.all().length;
    this.idle = !active && panels === 0 && !this.#detail.low && this.#painter.effects.length === 0;
  }

  /** Adds the frozen sprites that may be seen although they are not near the camera. */
  addDistant(found: IdList): void {
    const linked = this.#linksInView;
    // Nothing but a move can bring a linked sprite in from beyond the screen.
    if (this.#usher.moves && this.#links.all().length > 0) {
      for (let i = 0; i < found.length; i++) linked.add(this.#links.of(found.ids[i])?.group ?? 0);
      for (const group of linked) this.#addMembers(group, found);
      linked.clear();
    }
    for (const { group } of this.#ui.all()) this.#addMembers(group, found);
  }

  shows(id: EntityId): boolean {
    if (this.#detail.low && this.#sprites.highDetail[id]) return false;
    return this.#world.rowOf(id, Hidden) < 0 && this.#groups.isActive(id);
  }

  layerOf(id: EntityId): number {
    return this.#sprites.layer[id] + (this.#ui.of(id) ? UI_LAYER : 0);
  }

  /** Where in the level to draw a sprite of this size. */
  place(id: EntityId, pose: Pose, alpha: number, halfWidth: number, halfHeight: number): Pose {
    this.#poses.readBlended(id, pose, alpha);
    const fixed = this.#ui.of(id) !== undefined;
    this.#ushered = this.#usher.active && !fixed;
    if (fixed) {
      compose(this.#screen.toClip, this.#ui.place(id, pose, this.#screen.box), this.#onScreen);
      return compose(this.#view.fromClip, this.#onScreen, pose);
    }
    if (!this.#ushered) return pose;
    return this.#usher.place(
      id,
      pose,
      Math.abs(pose.a) * halfWidth + Math.abs(pose.c) * halfHeight,
    );
  }

  /** The colour of a part of the sprite last placed. */
  paint(id: EntityId, part: ColorPart, paint: Paint): Paint {
    this.#painter.paint(id, part, paint);
    return this.#ushered ? this.#usher.color(part, paint) : paint;
  }

  #addMembers(group: number, found: IdList): void {
    const world = this.#world;
    for (const id of this.#groups.membersOf(group)) {
      if (id < world.firstLooseId && world.rowOf(id, Sprite) >= 0) found.push(id);
    }
  }
}
