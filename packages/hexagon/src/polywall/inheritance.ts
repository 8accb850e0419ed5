import type { Component, Entity, EntityId, World } from 'tickwork';
import { channelOf } from '../rules/color.ts';
import { effectiveSpeed, orbitRadius, Palette, Player, Rules } from '../rules/state.ts';
import {
  MockDefinitions,
  MockShape,
  PolyNode,
  VertexColors,
  VertexFunctions,
  WallDefinitions,
  WallShape,
} from './components.ts';
import * as defaults from './defaults.ts';

// Inheritance works on rows of numbers, with a cell for each field. A function is a number too: its
// place, where 0 is none. So definitions are inherited just as values are, and the nearest wins.

type Mask = 'ownShape' | 'ownDefinitions' | 'ownColors' | 'ownFunctions';

/** One field that a node may override. */
export interface Cell {
  readonly component: Component;
  readonly field: string;
  /** The field of `PolyNode`, and the bit of it, that say whether the node does. */
  readonly mask: Mask;
  readonly bit: number;
  /** Its index in a row. */
  readonly at: number;
}

/** Fields that are inherited along one line of ancestors. */
export interface Aspect {
  readonly line: 'parent' | 'painter';
  readonly values: readonly Cell[];
  readonly functions: readonly Cell[];
  /** Writes what holds where nothing is set. The row comes filled with 0. */
  start(world: World, row: Float64Array): void;
  /** Turns a parent's row into what a child starts from. */
  descend?(world: World, child: EntityId, row: Float64Array): void;
}

function cellsOf(component: Component, mask: Mask, first = 0): Cell[] {
  return Object.keys(component.fields).map((field, index) => {
    return { component, field, mask, bit: 1 << index, at: first + index };
  });
}

// Indices into a row of `wallShape`. Each one's definition is `WALL_VALUES` further on.
export const THICKNESS = 0;
export const SPEED = 1;
export const POSITION = 2;
export const ORIGIN_ANGLE = 3;
export const EXTENT_ANGLE = 4;
export const OFFSET = 5;
export const FIRST_LIMIT = 6;
export const SECOND_LIMIT = 7;
export const WALL_VALUES = 8;

function swapWithNext(row: Float64Array, at: number): void {
  const first = row[at];
  row[at] = row[at + 1];
  row[at + 1] = first;
}

export const wallShape: Aspect = {
  line: 'parent',
  values: cellsOf(WallShape as Component, 'ownShape'),
  functions: cellsOf(WallDefinitions, 'ownDefinitions', WALL_VALUES),
  start(world, row) {
    row[THICKNESS] = defaults.THICKNESS;
    row[SPEED] = defaults.BASE_SPEED * effectiveSpeed(world);
    row[FIRST_LIMIT] = world.resource(Rules).wallSpawnDistance;
    row[SECOND_LIMIT] = defaults.borderRadius(world);
  },
  descend(world, child, row) {
    // A position is not handed down: where there is none, the first limit stands in.
    row[POSITION] = Number.NaN;
    row[WALL_VALUES + POSITION] = 0;
    if (world.columns(PolyNode).crossed[child] === 0) return;
    swapWithNext(row, FIRST_LIMIT);
    swapWithNext(row, WALL_VALUES + FIRST_LIMIT);
  },
};

// Indices into a row of `mockShape`.
export const MOCK_ANGLE = 0;
export const MOCK_OFFSET = 1;
export const DISTANCE = 2;
export const HEIGHT = 3;
export const WIDTH = 4;
const MOCK_VALUES = 5;

export const mockShape: Aspect = {
  line: 'parent',
  values: cellsOf(MockShape as Component, 'ownShape'),
  functions: cellsOf(MockDefinitions, 'ownDefinitions', MOCK_VALUES),
  start(world, row) {
    row[MOCK_ANGLE] = world.resource(Player).angle;
    row[DISTANCE] = orbitRadius(world) + defaults.PLAYER_TIP;
    row[HEIGHT] = defaults.PLAYER_HEIGHT;
    row[WIDTH] = defaults.PLAYER_WIDTH;
  },
};

// A row of `paint` has 4 channels a vertex, and then these parts of `VertexFunctions`.
export const PAINT_VALUES = 16;
export const TRANSFORMATION_DEFINITIONS = 12;
export const COLOR_DEFINITIONS = 24;

export const paint: Aspect = {
  line: 'painter',
  values: cellsOf(VertexColors, 'ownColors'),
  functions: cellsOf(VertexFunctions, 'ownFunctions', PAINT_VALUES),
  start(world, row) {
    const { main } = world.resource(Palette);
    for (let at = 0; at < PAINT_VALUES; at++) row[at] = channelOf(main, at & 3);
  },
};

export function createRow({ values, functions }: Aspect): Float64Array {
  return new Float64Array(values.length + functions.length);
}

export function readOwn(world: World, id: EntityId, cell: Cell): number | undefined {
  const { component, field, mask, bit } = cell;
  if ((world.columns(PolyNode)[mask][id] & bit) === 0) return undefined;
  return world.columns(component)[field][world.rowOf(id, component)];
}

/** Sets a node's own value, or with `undefined` has it inherit again. */
export function writeOwn(world: World, id: EntityId, cell: Cell, value: number | undefined): void {
  const masks = world.columns(PolyNode)[cell.mask];
  if (value === undefined) {
    masks[id] &= ~cell.bit;
    return;
  }
  const { component, field } = cell;
  if (world.rowOf(id, component) < 0) world.addNow(id, component);
  world.columns(component)[field][world.rowOf(id, component)] = value;
  masks[id] |= cell.bit;
}

function override(world: World, id: EntityId, cells: readonly Cell[], row: Float64Array): void {
  const { component, mask } = cells[0];
  let bits = world.columns(PolyNode)[mask][id];
  if (bits === 0) return;
  const columns = world.columns(component);
  const held = world.rowOf(id, component);
  for (; bits !== 0; bits &= bits - 1) {
    const { at, field } = cells[31 - Math.clz32(bits & -bits)];
    row[at] = columns[field][held];
  }
}

/** Turns the row of a node's parent into the node's own. */
export function inherit(world: World, id: EntityId, aspect: Aspect, row: Float64Array): void {
  aspect.descend?.(world, id, row);
  override(world, id, aspect.values, row);
  override(world, id, aspect.functions, row);
}

/** Fills a row with what holds for a node now. */
export function resolve(world: World, id: EntityId, aspect: Aspect, row: Float64Array): void {
  const ancestor = world.columns(PolyNode)[aspect.line][id] as unknown as Entity;
  if (world.isAlive(ancestor)) {
    resolve(world, world.idOf(ancestor), aspect, row);
  } else {
    row.fill(0);
    aspect.start(world, row);
  }
  inherit(world, id, aspect, row);
}

/** Whether any of an aspect's functions is in force in a row. */
export function hasFunctions({ values }: Aspect, row: Float64Array): boolean {
  for (let at = values.length; at < row.length; at++) if (row[at] !== 0) return true;
  return false;
}
