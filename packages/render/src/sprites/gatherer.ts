import { Frozen } from 'tickwork';
import type { Columns, EntityId, Query, World } from 'tickwork';
import { Box, Label, SpatialIndex, Sprite, SpritePainter, Transform } from 'tickwork/scene';
import type { Painter } from 'tickwork/scene';
import type { Image, Images } from '../images.ts';
import { Crowd } from './crowd.ts';
import { DrawList, LABEL_PART, sortKey } from './draw-list.ts';
import type { Staging } from './staging.ts';

/** The index knows where things are now, but they are drawn up to a tick behind. */
const SEARCH_MARGIN = 1.1;

/** Lists the parts of a world's sprites that may be in view, in drawing order. */
export class Gatherer {
  /** All but the plain ones, which are in `crowd`. */
  readonly list = new DrawList();
  readonly crowd: Crowd;
  /** By the cells of `Sprite.image`. */
  readonly images: Image[] = [];
  readonly #world: World;
  readonly #named: Images;
  readonly #sprites: Columns<typeof Sprite.fields>;
  readonly #names: readonly string[];
  readonly #staging: Staging;
  readonly #painter: Painter;
  readonly #index: SpatialIndex;
  readonly #frozenLabels: Query;
  readonly #box = new Box();

  constructor(world: World, images: Images, staging: Staging) {
    this.#world = world;
    this.#named = images;
    this.#sprites = world.columns(Sprite);
    this.#names = world.pool(Sprite, 'image');
    this.#staging = staging;
    this.#painter = world.service(SpritePainter);
    this.crowd = new Crowd(world, this.images);
    this.#frozenLabels = world.query(Label, Sprite, Transform, Frozen);
    this.#findNewImages();
    this.#index = new SpatialIndex(world, {
      component: Sprite,
      halfWidth: (id) => this.images[this.#sprites.image[id]].reachX,
      halfHeight: (id) => this.images[this.#sprites.image[id]].reachY,
    });
  }

  /** Loose sprites and labels are all listed: drawing works out their poses, and culls them then. */
  gather({ left, bottom, right, top }: Box): DrawList {
    this.#findNewImages();
    const reachX = ((right - left) / 2) * SEARCH_MARGIN;
    const reachY = ((top - bottom) / 2) * SEARCH_MARGIN;
    const box = this.#box.around((left + right) / 2, (bottom + top) / 2, reachX, reachY);
    const frozen = this.#index.searchFrozen(box);
    this.#staging.addDistant(frozen);
    // A label's text may change, so the index cannot know its size.
    for (const id of this.#frozenLabels.entities) frozen.push(id);
    const { ids, length } = frozen.ascending();

    this.list.length = 0;
    for (let i = 0; i < length; i++) if (i === 0 || ids[i] !== ids[i - 1]) this.#add(ids[i]);
    this.crowd.refresh(this.#staging.idle);
    for (const id of this.crowd.others) this.#add(id);
    this.list.sort();
    return this.list;
  }

  #findNewImages(): void {
    const { images } = this;
    while (images.length < this.#names.length) {
      images.push(this.#named.get(this.#names[images.length]));
    }
  }

  #add(id: EntityId): void {
    if (!this.#staging.shows(id)) return;
    const layer = this.#staging.layerOf(id);
    const order = this.#sprites.order[id];
    const { parts } = this.images[this.#sprites.image[id]];
    for (let index = 0; index < parts.length; index++) {
      const { additive, color, glow, layerOffset } = parts[index];
      if (glow && this.#sprites.noGlow[id]) continue;
      const adds = additive || this.#painter.blends(id, color === 'detail' ? color : 'base');
      this.list.push(sortKey(layer + layerOffset, adds, order), id, index);
    }
    if (this.#world.rowOf(id, Label) >= 0) {
      this.list.push(sortKey(layer, this.#painter.blends(id), order), id, LABEL_PART);
    }
  }
}
