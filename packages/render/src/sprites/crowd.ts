import { Frozen, not } from 'tickwork';
import type { EntityId, Query, World } from 'tickwork';
import {
  Displacement,
  Grouped,
  Hidden,
  Label,
  Paint,
  Palette,
  Playback,
  Sprite,
  Transform,
} from 'tickwork/scene';
import type { Image, Part } from '../images.ts';
import { ColumnWatch } from './column-watch.ts';
import { DrawList, sortKey } from './draw-list.ts';

/** All that decides which sprites are plain, their order and their looks. */
const SPRITE_FIELDS = [
  'image',
  'layer',
  'order',
  'tint',
  'opacity',
  'blending',
  'channel',
  'hsv',
] as const;
const TRANSFORM_FIELDS = ['scaleX', 'scaleY', 'skew'] as const;
/** With more ids than this for each sprite, listing them anew is quicker than watching. */
const WIDEST_SPREAD = 8;
const NOBODY: readonly EntityId[] = [];

function isSimple({ color, animate, glow, frames }: Part): boolean {
  return color === 'base' && !animate && !glow && frames.length === 0;
}

function isSame(first: Readonly<Paint>, second: Readonly<Paint>): boolean {
  return (
    first.red === second.red &&
    first.green === second.green &&
    first.blue === second.blue &&
    first.opacity === second.opacity &&
    first.blending === second.blending
  );
}

/**
 * The plain sprites of a world in drawing order: loose ones of one still part, that nothing but
 * their own columns and their channel affects. The list is kept while they only move and turn.
 */
export class Crowd {
  readonly list = new DrawList();
  /** The loose sprites that are not plain. */
  readonly others: EntityId[] = [];
  /** Goes up whenever the list is made anew. */
  revision = 0;
  readonly #world: World;
  readonly #images: readonly Image[];
  readonly #loose: Query;
  readonly #bare: Query;
  readonly #spriteWatches = SPRITE_FIELDS.map(() => new ColumnWatch());
  readonly #transformWatches = TRANSFORM_FIELDS.map(() => new ColumnWatch());
  /** The channels in use, as they were when the list was made. */
  readonly #shades: { channel: number; paint: Paint }[] = [];
  readonly #channelSeenAt: number[] = [];
  #shadeCount = 0;
  #listedLoose = NOBODY;
  #listedBare = NOBODY;

  constructor(world: World, images: readonly Image[]) {
    const extras = [Frozen, Grouped, Displacement, Label, Hidden, Playback];
    this.#world = world;
    this.#images = images;
    this.#loose = world.query(Sprite, Transform, not(Frozen));
    this.#bare = world.query(Sprite, Transform, ...extras.map(not));
  }

  /** Unless `allowed`, no sprite counts as plain. */
  refresh(allowed: boolean): void {
    const loose = this.#loose.entities;
    const bare = allowed ? this.#bare.entities : NOBODY;
    const written = this.#wereWritten(bare);
    const regrouped = loose !== this.#listedLoose || bare !== this.#listedBare;
    if (written || regrouped || this.#wereRecolored()) this.#relist(loose, bare);
  }

  #wereWritten(ids: readonly EntityId[]): boolean {
    if (ids.length === 0) return false;
    const first = ids[0];
    const last = ids[ids.length - 1];
    if (last - first > ids.length * WIDEST_SPREAD) return true;
    const sprites = this.#world.columns(Sprite);
    const transforms = this.#world.columns(Transform);
    let written = false;
    for (let i = 0; i < SPRITE_FIELDS.length; i++) {
      if (this.#spriteWatches[i].changed(sprites[SPRITE_FIELDS[i]], first, last)) written = true;
    }
    for (let i = 0; i < TRANSFORM_FIELDS.length; i++) {
      const column = transforms[TRANSFORM_FIELDS[i]];
      if (this.#transformWatches[i].changed(column, first, last)) written = true;
    }
    return written;
  }

  #wereRecolored(): boolean {
    const palette = this.#world.service(Palette);
    for (let i = 0; i < this.#shadeCount; i++) {
      const { channel, paint } = this.#shades[i];
      if (!isSame(paint, palette.of(channel))) return true;
    }
    return false;
  }

  #relist(loose: readonly EntityId[], bare: readonly EntityId[]): void {
    const { list, others } = this;
    const { image, layer, order, channel, blending, hsv } = this.#world.columns(Sprite);
    const { skew } = this.#world.columns(Transform);
    const palette = this.#world.service(Palette);
    this.revision++;
    this.#listedLoose = loose;
    this.#listedBare = bare;
    list.length = this.#shadeCount = 0;
    let nextBare = 0;
    let otherCount = 0;
    for (let i = 0; i < loose.length; i++) {
      const id = loose[i];
      const { parts } = this.#images[image[id]];
      const isBare = nextBare < bare.length && bare[nextBare] === id;
      if (isBare) nextBare++;
      const simple = parts.length === 1 && isSimple(parts[0]);
      if (isBare && simple && hsv[id] === 0 && skew[id] === 0) {
        const { additive, layerOffset } = parts[0];
        const shade = palette.of(channel[id]);
        if (this.#channelSeenAt[channel[id]] !== this.revision) this.#remember(channel[id], shade);
        const adds = additive || blending[id] !== 0 || shade.blending;
        list.push(sortKey(layer[id] + layerOffset, adds, order[id]), id, 0);
      } else others[otherCount++] = id;
    }
    others.length = otherCount;
    list.sort();
  }

  #remember(channel: number, paint: Readonly<Paint>): void {
    const shade = (this.#shades[this.#shadeCount++] ??= { channel, paint: new Paint() });
    shade.channel = channel;
    shade.paint.copy(paint as Paint);
    this.#channelSeenAt[channel] = this.revision;
  }
}
