import type { AnyComponent, Entity } from 'tickwork';
import { createCustomWall, CustomWall } from '../rules/custom-walls.ts';
import type { WallKind } from '../rules/custom-walls.ts';
import { PolyNode, PolyWallSettings, WallShape } from './components.ts';
import { borderRadius, capRadius } from './defaults.ts';
import { POSITION, SPEED, THICKNESS, wallShape } from './inheritance.ts';
import { DualAngle, DualLimit } from './parameters/duals.ts';
import { NumberParameter } from './parameters/parameter.ts';
import { applyPaint, QuadVertex } from './parameters/vertex.ts';
import type { PaintOptions } from './parameters/vertex.ts';
import { Part } from './part.ts';
import type { Owner } from './part.ts';
import { link, spawnNode } from './tree.ts';

/** How a piece of the centre polygon starts out. What is left out is inherited. */
export interface PivotOptions extends PaintOptions {
  readonly originAngle?: number | undefined;
  readonly extentAngle?: number | undefined;
  readonly offset?: number | undefined;
}

/** How a wall or layer starts out. What is left out is inherited. */
export interface WallOptions extends PivotOptions {
  readonly thickness?: number | undefined;
  readonly speed?: number | undefined;
  readonly position?: number | undefined;
  readonly originLimit?: number | undefined;
  readonly extentLimit?: number | undefined;
}

/** What has four vertices: a wall, a mock player, or a layer of either. */
export abstract class Painted extends Part {
  get vertex(): QuadVertex {
    return new QuadVertex(this);
  }

  /** The handle of the custom wall that shows it, which `sort` changes. A layer's is 0. */
  get handle(): number {
    return this.world.columns(PolyNode).quad[this.id];
  }

  get collides(): boolean {
    return this.world.columns(CustomWall).collides[this.handle] === 1;
  }

  get deadly(): boolean {
    return this.world.columns(CustomWall).deadly[this.handle] === 1;
  }
}

/** The parameters of a wall, which a layer has too. */
export class LayerWall extends Painted {
  get thickness(): NumberParameter {
    return new NumberParameter(this, wallShape, THICKNESS);
  }

  /** In units a frame, from the origin limit towards the extent. */
  get speed(): NumberParameter {
    return new NumberParameter(this, wallShape, SPEED);
  }

  /** The radius of the leading edge. It starts from the origin limit, not from the layer's position. */
  get position(): NumberParameter {
    return new NumberParameter(this, wallShape, POSITION);
  }

  get angle(): DualAngle {
    return new DualAngle(this);
  }

  get limit(): DualLimit {
    return new DualLimit(this);
  }
}

/** Spawns something with a wall's parameters, which no layer lists. */
export function spawnShaped(
  parent: Owner,
  options: WallOptions,
  ...parts: AnyComponent[]
): LayerWall {
  const { world, entity } = parent;
  const wall = new LayerWall({
    world,
    entity: spawnNode(world, entity, entity, WallShape, ...parts),
  });
  wall.thickness.set(options.thickness);
  wall.speed.set(options.speed);
  wall.position.set(options.position);
  wall.angle.set(options.originAngle, options.extentAngle, options.offset);
  wall.limit.set(options.originLimit, options.extentLimit);
  applyPaint(wall, options);
  return wall;
}

/** Gives a wall or mock player a custom wall, and lists it in a layer. */
export function enlist({ world, entity }: Owner, member: Entity, kind: WallKind): void {
  const id = world.idOf(member);
  try {
    const quad = createCustomWall(world, kind);
    world.columns(PolyNode).quad[id] = quad;
  } catch (error) {
    world.destroy(id);
    throw error;
  }
  link(world, world.idOf(entity), 'members', id);
}

export function spawnWall(layer: Owner, kind: WallKind, options: WallOptions): LayerWall {
  const wall = spawnShaped(layer, options);
  enlist(layer, wall.entity, kind);
  if (layer.world.resource(PolyWallSettings).freezesWalls) {
    const { thickness, speed, position, angle, limit, vertex } = wall;
    for (const part of [thickness, speed, position, angle, limit, vertex]) part.softFreeze();
  }
  return wall;
}

const zero = (): number => 0;
const endless = (): number => Infinity;
const cap = ({ world }: Owner): number => capRadius(world);
const border = ({ world }: Owner): number => borderRadius(world);

/** A still wall that fills its limits. They are definitions, which outrank whatever its layer has. */
export function spawnPivot(
  layer: Owner,
  piece: 'cap' | 'border',
  options: PivotOptions,
): LayerWall {
  const wall = spawnShaped(layer, { ...options, position: 0 });
  enlist(layer, wall.entity, 'nonSolid');
  wall.speed.define(zero);
  wall.thickness.define(endless);
  if (piece === 'cap') wall.limit.define(cap, zero);
  else wall.limit.define(border, cap);
  return wall;
}
