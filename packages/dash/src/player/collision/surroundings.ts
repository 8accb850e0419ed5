import { service } from 'tickwork';
import type { Columns, EntityId, Values, World } from 'tickwork';
import { Box, SpatialIndex } from 'tickwork/scene';
import { roles } from '../../catalogue/kind.ts';
import { LevelSettings } from '../../settings.ts';
import { GROUND } from '../components.ts';
import { Broken, Collider } from './components.ts';
import { ShapeReader } from './shape-reader.ts';
import { Shape } from './shape.ts';

/** The game files objects in squares of this size, by their centres. */
const SECTION = 100;
const ROWS = 0x1_0000;
/** Objects with extended collision come after all the sections. */
const EVERYWHERE = Number.MAX_SAFE_INTEGER;
const SLOPE = roles.indexOf('slope');
const SOLID = roles.indexOf('solid');

/** Objects are met in order of section, and then of the level's file. */
export function comesAfter(shape: Shape, section: number, id: EntityId): boolean {
  return shape.section > section || (shape.section === section && shape.id > id);
}

/** A list of shapes that is refilled without allocating. Read `shapes` up to `length`. */
export class ShapeList {
  readonly shapes: Shape[] = [];
  length = 0;

  /** The shape that `keep` would add. */
  get spare(): Shape {
    return (this.shapes[this.length] ??= new Shape());
  }

  /** Adds the spare shape in its place. */
  keep(): void {
    const { shapes } = this;
    const added = shapes[this.length];
    let at = this.length++;
    for (; at > 0 && comesAfter(shapes[at - 1], added.section, added.id); at--)
      shapes[at] = shapes[at - 1];
    shapes[at] = added;
  }
}

/** Finds the colliders around a player. */
export class Surroundings extends ShapeReader {
  readonly #world: World;
  readonly #colliders: Columns<typeof Collider.fields>;
  readonly #settings: Values<typeof LevelSettings.fields>;
  readonly #index: SpatialIndex;
  readonly #area = new Box();

  constructor(world: World) {
    super(world);
    this.#world = world;
    this.#colliders = world.columns(Collider);
    this.#settings = world.resource(LevelSettings);
    this.#index = new SpatialIndex(world, {
      component: Collider,
      halfWidth: (id) => this.#reach(id, 'halfWidth'),
      halfHeight: (id) => this.#reach(id, 'halfHeight'),
    });
  }

  sectionAt(x: number, y: number): number {
    const inRows = this.#settings.dynamicHeight || this.#settings.platformer;
    const row = inRows ? Math.min(Math.max(0, Math.floor(y / SECTION)), ROWS - 2) : 0;
    return Math.max(0, Math.floor(x / SECTION)) * ROWS + row;
  }

  /**
   * Fills a list with whatever may touch a box, given in the player's axes. With `home`, it leaves
   * out what is filed neither in that section nor next to it, however far its hitbox reaches.
   */
  find(box: Box, sideways: boolean, list: ShapeList, home?: number): ShapeList {
    const area = this.#area;
    area.left = sideways ? box.bottom : box.left;
    area.right = sideways ? box.top : box.right;
    area.bottom = (sideways ? box.left : box.bottom) - GROUND;
    area.top = (sideways ? box.right : box.top) - GROUND;
    const { ids, length } = this.#index.search(area);
    list.length = 0;
    for (let i = 0; i < length; i++) {
      const shape = this.read(ids[i], sideways, list.spare);
      if (shape.breakable && this.#world.rowOf(shape.id, Broken) >= 0) continue;
      const extended = this.#colliders.extended[this.#world.rowOf(shape.id, Collider)] !== 0;
      shape.section = extended ? EVERYWHERE : this.sectionAt(shape.pose.x, shape.pose.y);
      if (home === undefined || extended || areNeighbours(shape.section, home)) list.keep();
    }
    return list;
  }

  /** A slope acts within twice its size, and a box that a trigger turns may stay upright. */
  #reach(id: EntityId, side: 'halfWidth' | 'halfHeight'): number {
    const own = this.#colliders;
    const row = this.#world.rowOf(id, Collider);
    const longer = Math.max(Math.abs(own.halfWidth[row]), Math.abs(own.halfHeight[row]));
    if (own.role[row] === SLOPE) return 2 * longer;
    if (own.role[row] === SOLID) return longer;
    return Math.abs(own[side][row]) + Math.abs(own.offsetX[row]);
  }
}

function areNeighbours(a: number, b: number): boolean {
  const columns = Math.floor(a / ROWS) - Math.floor(b / ROWS);
  return Math.abs(columns) <= 1 && Math.abs(a - b - columns * ROWS) <= 1;
}

export const Nearby = service('Nearby', (world) => new Surroundings(world));
