import { noEntity, UsageError } from 'tickwork';
import type { World } from 'tickwork';
import type { WallKind } from '../rules/custom-walls.ts';
import { distribute, proportionalize, regularize } from './arrange.ts';
import { Branch } from './branch.ts';
import { PolyLayer, PolyWallSettings } from './components.ts';
import { MockPlayer, spawnMock } from './mock-player.ts';
import type { Owner } from './part.ts';
import { sortQuads } from './running/sort.ts';
import { Walls } from './running/walls.ts';
import { destroyLayer, link, refuseWhileRunning, sublayerFrom } from './tree.ts';
import { spawnPivot, spawnShaped, spawnWall, LayerWall } from './wall.ts';
import type { PivotOptions, WallOptions } from './wall.ts';

const kinds = { s: 'solid', n: 'nonSolid', d: 'deadly' } satisfies Record<string, WallKind>;

/** A standard wall pushes with its sides and kills with its front; `n` is non-solid, `d` deadly. */
export type WallType = keyof typeof kinds;

/** What comes of making a wall in each layer at a depth: at depth 0, the wall. */
type Made<Depth> = Depth extends 0 ? LayerWall : LayerWall | undefined;

function spawnLayer(parent: Owner, parentPlayers: Owner, options: WallOptions): PolyWall {
  const layer = new PolyWall(spawnShaped(parent, options, PolyLayer));
  const players = spawnMock(parentPlayers, layer, {}, PolyLayer);
  layer.world.set(layer.entity, PolyLayer, { players: players.entity });
  return layer;
}

function adopt(parent: Owner, child: Owner, index: number): void {
  const { world } = parent;
  const holder = world.idOf(parent.entity);
  const follower = sublayerFrom(world, holder, index);
  world.set(child.entity, PolyLayer, { index });
  link(world, holder, 'layers', world.idOf(child.entity), follower);
}

/**
 * A layer of walls, which inherit its parameters live, as its sublayers do. A method that takes a
 * `depth` acts on every layer that many steps below this one, and on none in between.
 */
export class PolyWall extends LayerWall {
  /** Its layer of mock players. */
  get P(): MockPlayer {
    return new MockPlayer({
      world: this.world,
      entity: this.world.get(this.id, PolyLayer).players,
    });
  }

  /** The sublayers, by index. */
  get L(): ReadonlyMap<number, PolyWall> {
    return this.#branch.sublayers();
  }

  /** Its walls, oldest first. */
  get W(): LayerWall[] {
    return this.#branch.members();
  }

  at(index: number): PolyWall | undefined {
    return this.#branch.at(index);
  }

  /** Bare parameters that inherit from this layer. Nothing draws them. */
  construct(options: WallOptions = {}): LayerWall {
    return spawnShaped(this, options);
  }

  /** A layer that inherits from this one but is no sublayer of it: the root of a new tree. */
  new(options: WallOptions = {}): PolyWall {
    return spawnLayer(this, this.P, options);
  }

  /** Makes a sublayer, under an index that is not in use. */
  add(index: number, options?: WallOptions): PolyWall {
    if (!Number.isFinite(index)) {
      throw new UsageError(`The index of a layer is a finite number, not ${index}.`);
    }
    if (this.at(index)) throw new UsageError(`There is a layer ${index} already. Remove it first.`);
    const layer = this.new(options);
    adopt(this, layer, index);
    adopt(this.P, layer.P, index);
    return layer;
  }

  radd(depth: number, index: number, options?: WallOptions): void {
    for (const layer of this.#branch.layersAt(depth)) layer.add(index, options);
  }

  /** Removes a sublayer, if there is one, with all that it holds. */
  remove(index: number): void {
    refuseWhileRunning(this.world, 'remove layers');
    const layer = this.at(index);
    if (layer) destroyLayer(this.world, layer.id);
  }

  rremove(depth: number, index: number): void {
    for (const layer of this.#branch.layersAt(depth)) layer.remove(index);
  }

  /** Removes all sublayers of the layers at a depth. */
  xremove(depth = 0): void {
    refuseWhileRunning(this.world, 'remove layers');
    for (const layer of this.#branch.layersAt(depth >= 1 ? depth + 1 : 1)) {
      destroyLayer(this.world, layer.id);
    }
  }

  /** Removes one of this layer's walls. Any other is left alone. */
  wremove(wall: LayerWall): void {
    this.#branch.removeMember(wall);
  }

  /** Removes every wall at a depth. */
  wxremove(depth = 0): void {
    this.#branch.removeMembers(depth);
  }

  /** Makes a wall in each layer at a depth. At depth 0, returns it. */
  wall<Depth extends number>(depth: Depth, type: WallType, options: WallOptions = {}): Made<Depth> {
    if (!Object.hasOwn(kinds, type)) {
      throw new UsageError(`The type of a wall is "s", "n" or "d", not "${type}".`);
    }
    return this.#make(depth, (layer) => spawnWall(layer, kinds[type], options));
  }

  sWall<Depth extends number = 0>(depth?: Depth, options?: WallOptions): Made<Depth> {
    return this.wall(depth as Depth, 's', options);
  }

  nWall<Depth extends number = 0>(depth?: Depth, options?: WallOptions): Made<Depth> {
    return this.wall(depth as Depth, 'n', options);
  }

  dWall<Depth extends number = 0>(depth?: Depth, options?: WallOptions): Made<Depth> {
    return this.wall(depth as Depth, 'd', options);
  }

  /** A non-solid imitation of a section of the centre polygon, which follows the pulse. */
  pivotCap<Depth extends number = 0>(depth?: Depth, options: PivotOptions = {}): Made<Depth> {
    return this.#make(depth, (layer) => spawnPivot(layer, 'cap', options));
  }

  /** As `pivotCap`, of the polygon's border. */
  pivotBorder<Depth extends number = 0>(depth?: Depth, options: PivotOptions = {}): Made<Depth> {
    return this.#make(depth, (layer) => spawnPivot(layer, 'border', options));
  }

  hasWalls(depth = 0): boolean {
    return this.#branch.hasMembers(depth);
  }

  /** Replaces the sublayers of the layers at a depth with new ones, numbered from 0. */
  template(depth: number, count: number, options?: WallOptions): void {
    if (!Number.isInteger(count) || count < 0) {
      throw new UsageError(`template needs a whole number of layers, not ${count}.`);
    }
    this.xremove(depth);
    for (const layer of this.#branch.layersAt(depth)) {
      for (let index = 0; index < count; index++) layer.add(index, options);
    }
  }

  /** Makes sublayers the sides of a regular polygon, with side 0 centred on `offset`. */
  regularize(depth: number, sides: number, offset = 0): void {
    regularize(this.#branch.layersAt(depth), sides, offset);
  }

  /** Spreads the offset angles of sublayers evenly over a turn. */
  distribute(depth: number, count: number, offset = 0): void {
    distribute(this.#branch.layersAt(depth), count, offset);
  }

  /** Divides a turn among sublayers by a ratio, and returns how many that is. */
  proportionalize(depth: number, offset = 0, ...ratio: readonly number[]): number {
    proportionalize(this.#branch.layersAt(depth), ratio, offset);
    return ratio.length;
  }

  /** Advances the walls at a depth by frames of 1/60 s, and culls those beyond their limits. */
  move(depth: number, frames: number): void {
    this.world.service(Walls).start(this.id, depth, 'move', frames);
  }

  /** Colours the walls at a depth. */
  fill(depth = 0): void {
    this.world.service(Walls).start(this.id, depth, 'fill', 0);
  }

  /** `move` and `fill` in one, so that colour transformations know where each corner is. */
  run(depth: number, frames: number): void {
    this.world.service(Walls).start(this.id, depth, 'run', frames);
  }

  /** Has what exists now, down to a depth, drawn in order: higher indices and deeper layers on top. */
  sort(depth = 0, descending = false): void {
    sortQuads(this.world, this.id, depth, descending);
  }

  #make<Depth extends number>(
    depth: Depth | undefined,
    make: (layer: Owner) => LayerWall,
  ): Made<Depth> {
    return this.#branch.make(depth ?? 0, make) as Made<Depth>;
  }

  get #branch(): Branch<PolyWall, LayerWall> {
    return new Branch(this, this.id, { Layer: PolyWall, Member: LayerWall });
  }
}

/** The layer that all of a world's layers descend from. Call its `new` for a root of your own. */
export function polyWall(world: World): PolyWall {
  const settings = world.resource(PolyWallSettings);
  const nobody = { world, entity: noEntity };
  if (!world.isAlive(settings.base)) settings.base = spawnLayer(nobody, nobody, {}).entity;
  return new PolyWall({ world, entity: settings.base });
}

/** From now on, each new wall keeps what it inherits at the moment that it is made. */
export function freezeAllWallParametersUponCreation(world: World): void {
  world.resource(PolyWallSettings).freezesWalls = true;
}

/** Gives mock players a straight base, as the real player has. */
export function enableAccurateMockPlayers(world: World): void {
  world.resource(PolyWallSettings).accurateMocks = true;
}
