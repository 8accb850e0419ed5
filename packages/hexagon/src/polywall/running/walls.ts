import { service } from 'tickwork';
import type { Columns, EntityId, World } from 'tickwork';
import { WallShape } from '../components.ts';
import {
  EXTENT_ANGLE,
  FIRST_LIMIT,
  hasFunctions,
  OFFSET,
  ORIGIN_ANGLE,
  paint,
  POSITION,
  SECOND_LIMIT,
  SPEED,
  THICKNESS,
  wallShape,
} from '../inheritance.ts';
import { destroyMember } from '../tree.ts';
import { Pass } from './pass.ts';
import type { Job } from './pass.ts';
import { movePlainWalls } from './plain.ts';

class WallPass extends Pass {
  readonly #own: Columns<typeof WallShape.fields>;
  #frames = Number.NaN;
  #layerDefines = false;

  constructor(world: World) {
    super(world, wallShape);
    this.#own = world.columns(WallShape);
  }

  start(layer: EntityId, depth: number, job: Job, frames: number): void {
    this.#frames = frames;
    this.run(layer, depth, job);
  }

  protected override shortcut(first: EntityId, others: EntityId[]): number {
    const { world, brush, inherited } = this;
    this.#layerDefines = hasFunctions(wallShape, inherited);
    const isPlain = !this.#layerDefines && !hasFunctions(paint, brush.layerLook.row);
    if (!isPlain || !brush.moves) return super.shortcut(first, others);
    return movePlainWalls(world, first, inherited, this.#frames, brush, others);
  }

  protected visit(id: EntityId): void {
    if (!this.brush.moves || this.#advance(id)) this.brush.draw(id, 4);
    else destroyMember(this.world, id);
  }

  /** As `measure` where nothing is defined, and several times quicker. */
  #measureValues(id: EntityId): void {
    const { shape, inherited } = this;
    const own = this.#own;
    const set = this.nodes.ownShape[id];
    const crossed = this.nodes.crossed[id];
    shape[THICKNESS] = set & (1 << THICKNESS) ? own.thickness[id] : inherited[THICKNESS];
    shape[SPEED] = set & (1 << SPEED) ? own.speed[id] : inherited[SPEED];
    shape[ORIGIN_ANGLE] = set & (1 << ORIGIN_ANGLE) ? own.originAngle[id] : inherited[ORIGIN_ANGLE];
    shape[EXTENT_ANGLE] = set & (1 << EXTENT_ANGLE) ? own.extentAngle[id] : inherited[EXTENT_ANGLE];
    shape[OFFSET] = set & (1 << OFFSET) ? own.offset[id] : inherited[OFFSET];
    shape[FIRST_LIMIT] =
      set & (1 << FIRST_LIMIT) ? own.firstLimit[id] : inherited[FIRST_LIMIT + crossed];
    shape[SECOND_LIMIT] =
      set & (1 << SECOND_LIMIT) ? own.secondLimit[id] : inherited[SECOND_LIMIT - crossed];
    shape[POSITION] = set & (1 << POSITION) ? own.position[id] : shape[FIRST_LIMIT];
  }

  /** Moves a wall and gives its corners to the brush. Returns false if it is to be culled. */
  #advance(id: EntityId): boolean {
    if (this.#layerDefines || this.nodes.ownDefinitions[id] !== 0) this.measure(id);
    else this.#measureValues(id);
    const { shape, nodes } = this;
    const swapped = nodes.swapped[id];
    const origin = shape[FIRST_LIMIT + swapped];
    const extent = shape[SECOND_LIMIT - swapped];
    const inwards = origin >= extent;
    const direction = inwards ? 1 : -1;
    const outer = inwards ? origin : extent;
    const inner = inwards ? extent : origin;

    const position = shape[POSITION] - this.#frames * shape[SPEED] * direction;
    const margin = Math.abs(shape[THICKNESS]);
    if (!(position < outer + margin && position > inner - margin)) return false;
    this.#own.position[id] = position;
    nodes.ownShape[id] |= 1 << POSITION;

    const { radii, angles } = this.brush;
    const tail = position + shape[THICKNESS] * direction;
    radii[0] = radii[1] = position > outer ? outer : position < inner ? inner : position;
    radii[2] = radii[3] = tail > outer ? outer : tail < inner ? inner : tail;
    angles[0] = angles[3] = shape[ORIGIN_ANGLE] + shape[OFFSET];
    angles[1] = angles[2] = shape[EXTENT_ANGLE] + shape[OFFSET];
    return true;
  }
}

/** Moves and fills walls. It holds only scratch space. */
export const Walls = service('PolyWall pass', (world) => new WallPass(world));
