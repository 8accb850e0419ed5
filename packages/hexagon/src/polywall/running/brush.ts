import { math } from 'tickwork';
import type { Columns, EntityId, World } from 'tickwork';
import { functionsByPlace } from 'tickwork/motion';
import { rgba } from '../../rules/color.ts';
import { CustomWall } from '../../rules/custom-walls.ts';
import { PolyNode, TRANSFORMATIONS } from '../components.ts';
import {
  COLOR_DEFINITIONS,
  createRow,
  inherit,
  paint,
  PAINT_VALUES,
  resolve,
  TRANSFORMATION_DEFINITIONS,
} from '../inheritance.ts';
import { Channel } from '../parameters/channel.ts';
import { Corner, TransformationParameter } from '../parameters/transformation.ts';
import type { Transformation } from '../parameters/transformation.ts';

const POLAR = 0;
const CARTESIAN = 1;
const COLOR = 2;

/** A sine and cosine, kept because the walls of a layer mostly share their angles. */
class Direction {
  angle = Number.NaN;
  x = Number.NaN;
  y = Number.NaN;

  turnTo(angle: number): void {
    if (angle === this.angle) return;
    this.angle = angle;
    this.x = math.cos(angle);
    this.y = math.sin(angle);
  }
}

/** Resolved paint, and what follows from it. */
class Look {
  readonly row = createRow(paint);
  readonly colors = new Uint32Array(4);

  settle(): void {
    const { row, colors } = this;
    for (let at = 0; at < PAINT_VALUES; at += 4) {
      colors[at >> 2] = rgba(row[at], row[at + 1], row[at + 2], row[at + 3]);
    }
  }
}

/** Takes the corners of one wall or mock player after another, and writes their custom walls. */
export class Brush {
  /** By vertex, for the caller to fill in. */
  readonly radii = new Float64Array(4);
  readonly angles = new Float64Array(4);
  readonly layerLook = new Look();
  moves = false;
  fills = false;

  readonly #world: World;
  readonly #nodes: Columns<typeof PolyNode.fields>;
  readonly #quads: Columns<typeof CustomWall.fields>;
  readonly #functions: readonly unknown[];
  readonly #ownLook = new Look();
  readonly #origin = new Direction();
  readonly #extent = new Direction();
  readonly #corner = new Corner();
  readonly #xs = new Float64Array(4);
  readonly #ys = new Float64Array(4);
  readonly #colors = new Uint32Array(4);

  constructor(world: World) {
    this.#world = world;
    this.#nodes = world.columns(PolyNode);
    this.#quads = world.columns(CustomWall);
    this.#functions = functionsByPlace(world);
  }

  enter(layer: EntityId): void {
    resolve(this.#world, layer, paint, this.layerLook.row);
    this.layerLook.settle();
  }

  /** It holds until the next call. */
  lookOf(id: EntityId): Look {
    const nodes = this.#nodes;
    if ((nodes.ownColors[id] | nodes.ownFunctions[id]) === 0) return this.layerLook;
    const look = this.#ownLook;
    look.row.set(this.layerLook.row);
    inherit(this.#world, id, paint, look.row);
    look.settle();
    return look;
  }

  /** With three vertices, the fourth repeats the third. */
  draw(id: EntityId, count: 3 | 4): void {
    const { row } = this.lookOf(id);
    const corner = this.#corner;
    const xs = this.#xs;
    const ys = this.#ys;
    const colors = this.#colors;
    for (let vertex = 0; vertex < count; vertex++) {
      if (this.moves) this.#place(id, row, vertex);
      else corner.radius = corner.angle = corner.x = corner.y = Number.NaN;
      xs[vertex] = corner.x;
      ys[vertex] = corner.y;
      if (this.fills) this.#color(id, row, vertex);
    }
    const quad = this.#nodes.quad[id];
    const quads = this.#quads;
    if (this.fills) {
      quads.color0[quad] = colors[0];
      quads.color1[quad] = colors[1];
      quads.color2[quad] = colors[2];
      quads.color3[quad] = colors[count - 1];
    }
    if (!this.moves) return;
    quads.x0[quad] = xs[0];
    quads.y0[quad] = ys[0];
    quads.x1[quad] = xs[1];
    quads.y1[quad] = ys[1];
    quads.x2[quad] = xs[2];
    quads.y2[quad] = ys[2];
    quads.x3[quad] = xs[count - 1];
    quads.y3[quad] = ys[count - 1];
  }

  #place(id: EntityId, row: Float64Array, vertex: number): void {
    const corner = this.#corner;
    corner.radius = this.radii[vertex];
    corner.angle = this.angles[vertex];
    this.#transformation(id, row, vertex, POLAR)?.(corner);
    const direction = vertex === 1 || vertex === 2 ? this.#extent : this.#origin;
    direction.turnTo(corner.angle);
    corner.x = corner.radius * direction.x;
    corner.y = corner.radius * direction.y;
    this.#transformation(id, row, vertex, CARTESIAN)?.(corner);
  }

  #color(id: EntityId, row: Float64Array, vertex: number): void {
    const corner = this.#corner;
    if (row[PAINT_VALUES + COLOR_DEFINITIONS + vertex] === 0) {
      corner.red = row[4 * vertex];
      corner.green = row[4 * vertex + 1];
      corner.blue = row[4 * vertex + 2];
      corner.alpha = row[4 * vertex + 3];
    } else {
      const owner = { world: this.#world, entity: this.#world.entityOf(id) };
      [corner.red, corner.green, corner.blue, corner.alpha] = new Channel(owner, vertex).from(row);
    }
    this.#transformation(id, row, vertex, COLOR)?.(corner);
    this.#colors[vertex] = rgba(corner.red, corner.green, corner.blue, corner.alpha);
  }

  #transformation(
    id: EntityId,
    row: Float64Array,
    vertex: number,
    kind: number,
  ): Transformation | undefined {
    const at = PAINT_VALUES + 3 * vertex + kind;
    if (row[at + TRANSFORMATION_DEFINITIONS] === 0) {
      return this.#functions[row[at] | 0] as Transformation | undefined;
    }
    const owner = { world: this.#world, entity: this.#world.entityOf(id) };
    return new TransformationParameter(owner, vertex, TRANSFORMATIONS[kind]).from(row);
  }
}
