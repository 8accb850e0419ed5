import { service } from 'tickwork';
import type { Columns, EntityId, World } from 'tickwork';
import { Groups } from '../groups/groups.ts';
import type { GroupRegistry } from '../groups/groups.ts';
import { Sprite } from '../sprite.ts';
import type { HsvShift, Paint } from './hsv.ts';
import { ColorOverlay } from './overlay.ts';
import { Palette } from './palette.ts';
import type { ChannelColors } from './palette.ts';

/** Which of a sprite's two channels colours a part of its image. */
export type ColorPart = 'base' | 'detail';

/** A last change to a sprite's colour that depends on the sprite itself, such as where it is. */
export type PaintEffect = (id: EntityId, part: ColorPart, paint: Paint) => void;

interface SetLook {
  stamp: number;
  opacity: number;
  readonly overlays: number[];
}

const PART_CELLS = { both: 0, base: 1, detail: 2 };
const WHITE = 0xffffff;

/** Works out the final colour of sprites, from their channels, their groups and their own fields. */
export class Painter {
  /** Applied in order to every sprite painted. Keep it empty while there is nothing to apply. */
  readonly effects: PaintEffect[] = [];
  readonly #palette: ChannelColors;
  readonly #groups: GroupRegistry;
  readonly #sprites: Columns<typeof Sprite.fields>;
  readonly #overlays: Columns<typeof ColorOverlay.fields>;
  readonly #shifts: Record<ColorPart, readonly HsvShift[]>;
  readonly #looks: SetLook[] = [];
  #stamp = 0;

  constructor(world: World) {
    this.#palette = world.service(Palette);
    this.#groups = world.service(Groups);
    this.#sprites = world.columns(Sprite);
    this.#overlays = world.columns(ColorOverlay);
    this.#shifts = { base: world.pool(Sprite, 'hsv'), detail: world.pool(Sprite, 'detailHsv') };
  }

  /** Forgets what was worked out so far, the palette included. Call it once a frame. */
  refresh(): this {
    this.#palette.refresh();
    this.#stamp++;
    return this;
  }

  /** Puts an effect in the list or takes it out, unless that is already so. */
  use(effect: PaintEffect, used: boolean): void {
    const at = this.effects.indexOf(effect);
    if (used && at < 0) this.effects.push(effect);
    if (!used && at >= 0) this.effects.splice(at, 1);
  }

  /** The product of the opacities of any entity's groups. */
  groupOpacityOf(id: EntityId): number {
    return this.#lookOf(this.#groups.setOf(id)).opacity;
  }

  /** A sprite's opacity before its channels have their say. */
  opacityOf(id: EntityId): number {
    return this.#sprites.opacity[id] * this.groupOpacityOf(id);
  }

  blends(id: EntityId, part: ColorPart = 'base'): boolean {
    const sprites = this.#sprites;
    const channel = part === 'base' ? sprites.channel[id] : sprites.detailChannel[id];
    return sprites.blending[id] !== 0 || this.#palette.of(channel).blending;
  }

  paint(id: EntityId, part: ColorPart, paint: Paint): Paint {
    const sprites = this.#sprites;
    const base = part === 'base';
    paint.copy(this.#palette.of(base ? sprites.channel[id] : sprites.detailChannel[id]) as Paint);

    const look = this.#lookOf(this.#groups.setOf(id));
    for (const row of look.overlays) {
      const parts = this.#overlays.parts[row];
      if (parts === PART_CELLS.both || parts === PART_CELLS[part]) {
        this.#palette.applyOverlay(row, paint);
      }
    }

    const shift = base ? sprites.hsv[id] : sprites.detailHsv[id];
    if (shift !== 0) paint.shift(this.#shifts[part][shift]);

    const tint = sprites.tint[id];
    if (tint !== WHITE) {
      const { red, green, blue } = paint;
      paint.setPacked(tint).setColor(paint.red * red, paint.green * green, paint.blue * blue);
    }
    paint.opacity *= sprites.opacity[id] * look.opacity;
    paint.blending ||= sprites.blending[id] !== 0;
    for (const effect of this.effects) effect(id, part, paint);
    return paint;
  }

  #lookOf(set: number): SetLook {
    while (this.#looks.length <= set) this.#looks.push({ stamp: -1, opacity: 1, overlays: [] });
    const look = this.#looks[set];
    if (look.stamp === this.#stamp) return look;
    look.stamp = this.#stamp;
    look.opacity = 1;
    look.overlays.length = 0;
    for (const group of this.#groups.groupsIn(set)) {
      look.opacity *= this.#groups.opacityOf(group);
      look.overlays.push(...this.#palette.overlaysOn(group));
    }
    const { rank } = this.#overlays;
    if (look.overlays.length > 1) look.overlays.sort((a, b) => rank[a] - rank[b]);
    return look;
  }
}

/** The world's painter of sprites. */
export const SpritePainter = service('SpritePainter', (world) => new Painter(world));
