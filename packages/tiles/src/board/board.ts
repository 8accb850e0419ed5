import { UsageError } from 'tickwork';
import type { AnyComponent, Columns, Entity, EntityId, Values, World } from 'tickwork';
import { Interpolated, Transform } from 'tickwork/scene';
import { Actor } from './actor.ts';
import { AttributeStore } from './attributes.ts';
import { Catalogue } from './catalogue.ts';
import { STEP_X, STEP_Y } from './directions.ts';
import type { Direction } from './directions.ts';
import type { Attributes, GridLayer } from './family.ts';
import type { Kind } from './kind.ts';
import { Laws } from './laws.ts';
import { Light } from './light.ts';
import { Piece } from './piece.ts';
import { Signals } from './signals.ts';
import { Body, Cell, Grid, Notice, NOWHERE, Players, Tile } from './state.ts';

/** What a level may hold. The largest real one is 153 by 133, and the busiest has 38 actors. */
export const tileLimits = { side: 1000, cells: 100_000, pieces: 500_000, actors: 500 } as const;

/** The grid of one world, and the pieces on it. It holds only caches. */
export class Board {
  readonly world: World;
  readonly grid: Values<typeof Grid.fields>;
  readonly laws: Values<typeof Laws.fields>;
  readonly players: Values<typeof Players.fields>;
  /** Indexed by the number of a cell. */
  readonly cells: Columns<typeof Cell.fields>;
  /** Indexed by the id of a piece. */
  readonly tiles: Columns<typeof Tile.fields>;
  readonly bodies: Columns<typeof Body.fields>;
  readonly catalogue: Catalogue;
  readonly attributes: AttributeStore;
  readonly light: Light;
  readonly signals: Signals;
  /** The texts that documents name by key. They never change. */
  readonly strings = new Map<string, string>();
  readonly #handles: (Piece | undefined)[] = [];
  #actors: readonly Actor[] | undefined;

  constructor(world: World, kinds: ReadonlyMap<string, Kind>) {
    this.world = world;
    this.grid = world.resource(Grid);
    this.laws = world.resource(Laws);
    this.players = world.resource(Players);
    this.cells = world.columns(Cell);
    this.tiles = world.columns(Tile);
    this.bodies = world.columns(Body);
    this.catalogue = new Catalogue(world, kinds);
    this.attributes = new AttributeStore(this);
    this.light = new Light(this);
    this.signals = new Signals(this);
    world.onRestore(() => {
      this.#actors = undefined;
      this.#handles.length = 0;
    });
  }

  /** The number of the cell that holds a point, or `NOWHERE`. */
  cellAt(x: number, y: number): number {
    const { width, height } = this.grid;
    return x >= 0 && x < width && y >= 0 && y < height
      ? Math.floor(y) * width + Math.floor(x)
      : NOWHERE;
  }

  columnOf(cell: number): number {
    return cell % this.grid.width;
  }

  rowOf(cell: number): number {
    return Math.floor(cell / this.grid.width);
  }

  /** The cell at an offset from another. */
  offset(cell: number, dx: number, dy: number): number {
    return cell === NOWHERE
      ? NOWHERE
      : this.cellAt(this.columnOf(cell) + dx, this.rowOf(cell) + dy);
  }

  step(cell: number, direction: Direction): number {
    return this.offset(cell, STEP_X[direction], STEP_Y[direction]);
  }

  /** Whether a cell is in the outermost ring. */
  isBorder(cell: number): boolean {
    return this.offset(cell, -1, -1) === NOWHERE || this.offset(cell, 1, 1) === NOWHERE;
  }

  /** Whether a stone could be put there. */
  isVacant(cell: number): boolean {
    return cell !== NOWHERE && this.cells.stone[cell] === 0;
  }

  at(layer: GridLayer, cell: number): Piece | undefined {
    return cell === NOWHERE ? undefined : this.pieceOf(this.cells[layer][cell]);
  }

  floorAt(cell: number): Piece | undefined {
    return cell === NOWHERE ? undefined : this.pieceOf(this.cells.floor[cell]);
  }

  itemAt(cell: number): Piece | undefined {
    return cell === NOWHERE ? undefined : this.pieceOf(this.cells.item[cell]);
  }

  stoneAt(cell: number): Piece | undefined {
    return cell === NOWHERE ? undefined : this.pieceOf(this.cells.stone[cell]);
  }

  /** The piece with an id from a column, where 0 is none. */
  pieceOf(id: EntityId): Piece | undefined {
    return id === 0
      ? undefined
      : (this.#handles[id] ?? this.#handleFor(this.world.entityOf(id), id));
  }

  /** The piece that an entity field names, if it still exists. */
  find(entity: Entity): Piece | undefined {
    return this.world.isAlive(entity) ? this.pieceOf(this.world.idOf(entity)) : undefined;
  }

  named(name: string): Piece | undefined {
    return this.attributes.named(name);
  }

  /** The pieces on the grid that have a tag, by id. */
  tagged(tag: AnyComponent): Piece[] {
    const placed = this.world.query(tag).entities.filter((id) => this.tiles.cell[id] !== NOWHERE);
    return placed.map((id) => this.pieceOf(id) as Piece);
  }

  /** Those in play, in the order in which they were placed. A change makes a new list. */
  get actors(): readonly Actor[] {
    this.#actors ??= (this.tagged(Body) as Actor[]).toSorted(
      (a, b) => this.bodies.order[a.row] - this.bodies.order[b.row],
    );
    return this.#actors;
  }

  /** It goes by where they are, since the `cell` of one that has been warped lags by a step. */
  actorsIn(cell: number): Actor[] {
    return this.actors.filter(({ x, y }) => this.cellAt(x, y) === cell);
  }

  /** The piece that holds a player's inventory. */
  packOf(player: number): Piece | undefined {
    return player < 0
      ? undefined
      : this.find(player === 0 ? this.players.blackPack : this.players.whitePack);
  }

  /** Shows the player a text. */
  say(text: string, isDocument = false): void {
    Object.assign(this.world.resource(Notice), { text, isDocument, since: this.world.tick });
  }

  /** Makes a piece that is nowhere yet. */
  make(name: string, attributes?: Attributes): Piece {
    const { world } = this;
    const kind = this.catalogue.named(name);
    const { tag, stored, state } = kind.family;
    if (world.countOf(Tile) >= tileLimits.pieces) {
      throw new UsageError(`A level may have ${tileLimits.pieces} objects at most.`);
    }
    const entity = world.spawnNow(Tile);
    const id = world.idOf(entity);
    this.catalogue.assign(id, kind);
    if (tag) world.addNow(entity, tag);
    if (kind.layer === 'actor') world.addNow(entity, Body, Transform, Interpolated);
    const piece = this.#handleFor(entity, id);
    if (state) piece.state = state;
    if (stored) for (const [key, value] of kind.defaults) stored[key]?.set(piece, value);
    if (attributes) piece.set(attributes);
    return piece;
  }

  /** Makes a piece and places it. */
  add(kind: string, cell: number, attributes?: Attributes): Piece {
    return this.place(this.make(kind, attributes), cell);
  }

  /** Puts a new piece in the place of whatever its layer has there. Off the grid, it is lost. */
  place(piece: Piece, cell: number): Piece {
    this.put(piece, cell);
    if (this.grid.started && cell !== NOWHERE) piece.family.placed?.(piece);
    return piece;
  }

  /** Brings a new actor into play. */
  placeActor(actor: Actor, x: number, y: number): Actor {
    const cell = this.cellAt(x, y);
    if (cell === NOWHERE) throw new UsageError(`An actor at (${x}, ${y}) is outside the world.`);
    if (this.actors.length >= tileLimits.actors) {
      throw new UsageError(`A level may have ${tileLimits.actors} actors at most.`);
    }
    const radius = actor.number('radius');
    const body = { x, y, homeX: x, homeY: y, radius, mass: Math.max(0.01, actor.number('mass')) };
    this.world.set(actor.entity, Body, { ...body, order: this.grid.actorsMade++ });
    this.tiles.cell[actor.id] = cell;
    this.#actors = undefined;
    if (this.grid.started) actor.family.placed?.(actor);
    return actor;
  }

  /** Moves a piece, which keeps its state, in the place of whatever its layer has there. */
  put(piece: Piece, cell: number): void {
    if (cell === NOWHERE) return this.remove(piece);
    const layer = piece.kind.layer as GridLayer;
    this.lift(piece);
    this.at(layer, cell)?.remove();
    this.cells[layer][cell] = piece.id;
    this.tiles.cell[piece.id] = cell;
    this.#noteChange(layer, cell);
  }

  /** Takes a piece off the grid, and keeps it. */
  lift(piece: Piece): void {
    const { cell, kind } = piece;
    if (cell === NOWHERE) return;
    this.tiles.cell[piece.id] = NOWHERE;
    if (kind.layer === 'actor') return void (this.#actors = undefined);
    this.#noteChange(kind.layer, cell);
    this.cells[kind.layer][cell] = 0;
    if (kind.layer === 'item') this.tiles.light[piece.id] = 0;
  }

  /** Destroys a piece that is on the grid or nowhere, with all that it holds. */
  remove(piece: Piece): void {
    if (!piece.exists) return;
    const { tiles } = this;
    this.lift(piece);
    tiles.due[piece.id] = 0;
    for (let id = tiles.contents[piece.id]; id !== 0;) {
      const held = this.pieceOf(id) as Piece;
      id = tiles.next[id];
      this.remove(held);
    }
    this.world.destroy(piece.entity);
  }

  /** Has a cell's pieces hear `cellChanged` at the end of the tick. */
  markChanged(cell: number): void {
    const { grid } = this;
    if (cell === NOWHERE) return;
    this.cells.changed[cell] = 1;
    grid.changedFrom = grid.changedTo === 0 ? cell : Math.min(grid.changedFrom, cell);
    grid.changedTo = Math.max(grid.changedTo, cell + 1);
  }

  #noteChange(layer: GridLayer, cell: number): void {
    if (!this.grid.started) return;
    if (layer !== 'floor') this.light.disturb(cell);
    this.markChanged(cell);
  }

  #handleFor(entity: Entity, id: EntityId): Piece {
    const isActor = this.catalogue.at(this.tiles.kind[id]).layer === 'actor';
    const handle = isActor ? new Actor(this, entity, id) : new Piece(this, entity, id);
    // Filled up to there, so that the array stays a plain one.
    while (this.#handles.length < id) this.#handles.push(undefined);
    this.#handles[id] = handle;
    return handle;
  }
}
