import { UsageError } from 'tickwork';
import type { Entity } from 'tickwork';
import { Actor } from '../board/actor.ts';
import { tie } from '../board/bands.ts';
import type { Board } from '../board/board.ts';
import type { Direction } from '../board/directions.ts';
import type { Attributes, GridLayer, Layer, Value } from '../board/family.ts';
import type { Piece } from '../board/piece.ts';
import type { Callback } from '../board/signals.ts';
import { NOWHERE } from '../board/state.ts';
import { closeOxyds, shuffleOxyds } from '../families/stones/oxyd.ts';
import { floorIn, resize } from '../rules/begin.ts';

/** A column and a row, or a step in each. */
export type Pair = readonly [x: number, y: number];

/** A place on one layer of the grid. */
export type Spot = readonly [layer: GridLayer, x: number, y: number];

/** One call may place no more. It is ten times the largest level. */
const MOST_AT_ONCE = 1_000_000;

function keyOf(x: number, y: number): string {
  return `${Math.floor(x)} ${Math.floor(y)}`;
}

function checkCount(count: number): void {
  if (count > MOST_AT_ONCE)
    throw new UsageError(`One call cannot place over ${MOST_AT_ONCE} objects.`);
}

/**
 * Builds a level, and changes it during play. It is Enigma's level API, with types. Coordinates count
 * tiles from the top left, and are rounded down for all but actors. What is placed outside is lost.
 */
export class LevelApi {
  readonly board: Board;
  /** The look of oxyds that are given none. */
  oxydFlavor = 'b';
  /** How often the board has been emptied by `createWorld`. */
  worldsMade = 0;
  /** How many times each scramble is applied. */
  scrambleIntensity = 10;
  /** The places beyond the edge in which items and stones were put, and so lost. */
  readonly strays = { item: new Set<string>(), stone: new Set<string>() };
  readonly #defaults = new Map<string, Attributes>();
  readonly #callbacks = new Map<string, Callback>();
  readonly #unplaced = new Set<Entity>();
  readonly #scrambles: (readonly [x: number, y: number, direction: Direction])[] = [];
  #oxydsDealt = 0;

  constructor(board: Board) {
    this.board = board;
    board.signals.findCallback = (name) => this.#callbacks.get(name);
  }

  get width(): number {
    return this.board.grid.width;
  }

  get height(): number {
    return this.board.grid.height;
  }

  /** Starts afresh, with a metal floor, no default attributes and no oxyds. */
  createWorld(width: number, height: number): void {
    resize(this.board, width, height);
    this.worldsMade++;
    this.#defaults.clear();
    this.strays.item.clear();
    this.strays.stone.clear();
    this.#oxydsDealt = 0;
    this.oxydFlavor = 'b';
  }

  /** Gives these attributes to every object of a kind that is made from now on. */
  setDefaultAttributes(kind: string, attributes: Attributes): void {
    this.#defaults.set(kind, { ...this.#defaults.get(kind), ...attributes });
  }

  /** Makes an object, to be given to `place`. */
  makeObject(kind: string, attributes?: Attributes): Piece {
    const piece = this.#make(kind, attributes);
    this.#unplaced.add(piece.entity);
    return piece;
  }

  /** Puts an object from `makeObject` into the level. */
  place(piece: Piece, x: number, y: number): Piece {
    if (!this.#unplaced.delete(piece.entity))
      throw new UsageError('This object has been placed before.');
    return this.#put(piece, x, y);
  }

  setFloor(kind: string, x: number, y: number, attributes?: Attributes): Piece {
    return this.#set('floor', kind, x, y, attributes);
  }

  setItem(kind: string, x: number, y: number, attributes?: Attributes): Piece {
    return this.#set('item', kind, x, y, attributes);
  }

  setStone(kind: string, x: number, y: number, attributes?: Attributes): Piece {
    return this.#set('stone', kind, x, y, attributes);
  }

  setActor(kind: string, x: number, y: number, attributes?: Attributes): Actor {
    return this.#set('actor', kind, x, y, attributes) as Actor;
  }

  setStones(kind: string, places: readonly Pair[], attributes?: Attributes): void {
    for (const [x, y] of places) this.setStone(kind, x, y, attributes);
  }

  /** Fills a rectangle, or else the whole level. */
  fillFloor(
    kind: string,
    x = 0,
    y = 0,
    width = this.width,
    height = this.height,
    attributes?: Attributes,
  ): void {
    this.#cover(width, height, (i, j) => this.setFloor(kind, x + i, y + j, attributes));
  }

  fillItems(
    kind: string,
    x: number,
    y: number,
    width: number,
    height: number,
    attributes?: Attributes,
  ): void {
    this.#cover(width, height, (i, j) => this.setItem(kind, x + i, y + j, attributes));
  }

  fillStones(
    kind: string,
    x: number,
    y: number,
    width: number,
    height: number,
    attributes?: Attributes,
  ): void {
    this.#cover(width, height, (i, j) => this.setStone(kind, x + i, y + j, attributes));
  }

  /** The first kind is in the top left corner. */
  drawCheckerboardFloor(
    first: string,
    second: string,
    x = 0,
    y = 0,
    width = this.width,
    height = this.height,
    attributes?: Attributes,
  ): void {
    this.#cover(width, height, (i, j) =>
      this.setFloor((i + j) % 2 === 0 ? first : second, x + i, y + j, attributes),
    );
  }

  /** Places some floors, each one step on from the last. */
  drawFloor(kind: string, start: Pair, step: Pair, count: number, attributes?: Attributes): void {
    this.#draw('floor', kind, start, step, count, attributes);
  }

  drawItems(kind: string, start: Pair, step: Pair, count: number, attributes?: Attributes): void {
    this.#draw('item', kind, start, step, count, attributes);
  }

  drawStones(kind: string, start: Pair, step: Pair, count: number, attributes?: Attributes): void {
    this.#draw('stone', kind, start, step, count, attributes);
  }

  /** Walls in a rectangle, or else the whole level. */
  drawBorder(kind: string, x = 0, y = 0, width = this.width, height = this.height): void {
    for (const row of [y, y + height - 1]) this.drawStones(kind, [x, row], [1, 0], width);
    for (const column of [x, x + width - 1]) this.drawStones(kind, [column, y], [0, 1], height);
  }

  /** Without a colour, oxyds get theirs in pairs, in the order of the calls. */
  oxyd(x: number, y: number, flavor = this.oxydFlavor, color = this.#oxydsDealt++ >> 1): Piece {
    return this.setStone('st-oxyd', x, y, { flavor, color });
  }

  /** Deals the colours of the closed oxyds anew. */
  shuffleOxyds(): void {
    shuffleOxyds(this.board);
  }

  closeOxyds(): void {
    closeOxyds(this.board);
  }

  /** What one layer has in a cell. */
  get(layer: GridLayer, x: number, y: number): Piece | undefined {
    const cell = this.board.cellAt(x, y);
    return layer === 'floor' && cell !== NOWHERE
      ? floorIn(this.board, cell)
      : this.board.at(layer, cell);
  }

  killStone(x: number, y: number): void {
    this.get('stone', x, y)?.remove();
    this.strays.stone.delete(keyOf(x, y));
  }

  killItem(x: number, y: number): void {
    this.get('item', x, y)?.remove();
    this.strays.item.delete(keyOf(x, y));
  }

  /** The object whose attribute `name` is this. */
  named(name: string): Piece | undefined {
    return this.board.named(name);
  }

  getAttribute(piece: Piece, name: string): Value | undefined {
    return piece.exists ? piece.get(name) : undefined;
  }

  setAttributes(piece: Piece, attributes: Attributes): void {
    piece.set(attributes);
  }

  /** Sends a message to an object, or to the one with a name. If there is none, nothing happens. */
  sendMessage(target: Piece | string | undefined, message: string, value?: Value): void {
    (typeof target === 'string' ? this.named(target) : target)?.send(message, value);
  }

  /** Has the object in one place signal to whatever is in another. */
  addSignal(from: Spot, [layer, x, y]: Spot, message = 'signal'): void {
    const source = this.get(...from);
    if (source)
      this.board.signals.connect(source, { layer, cell: this.board.cellAt(x, y), message });
  }

  /** Names a function, for objects whose `action` is `callback`. What it remembers is not rewound. */
  defineCallback(name: string, callback: Callback): void {
    this.#callbacks.set(name, callback);
  }

  /** Ties an actor to another, or to a stone. It pulls beyond `length`, and pushes within `minimum`. */
  addRubberBand(actor: Piece, anchor: Piece, strength = 10, length = 2, minimum = 0): void {
    if (!actor.exists || !anchor.exists) return;
    if (!(actor instanceof Actor))
      throw new UsageError('The first end of a rubber band must be an actor.');
    if (anchor.kind.layer !== 'stone' && anchor.kind.layer !== 'actor') {
      throw new UsageError('The second end of a rubber band must be an actor or a stone.');
    }
    tie(actor, anchor, { strength, length, minimum });
  }

  /** Has the row of puzzle stones that starts in a cell shifted at random before play. */
  addScramble(x: number, y: number, direction: Direction): void {
    this.#scrambles.push([x, y, direction]);
  }

  /** Carries out the scrambles. */
  scramble(): void {
    for (let round = 0; round < Math.min(this.scrambleIntensity, 100); round++) {
      for (const [x, y, direction] of this.#scrambles)
        this.get('stone', x, y)?.send('scramble', direction);
    }
  }

  #make(kind: string, attributes: Attributes | undefined): Piece {
    const defaults = this.#defaults.get(kind);
    return this.board.make(kind, defaults ? { ...defaults, ...attributes } : attributes);
  }

  #set(
    layer: Layer,
    kind: string,
    x: number,
    y: number,
    attributes: Attributes | undefined,
  ): Piece {
    if (this.board.catalogue.named(kind).layer === layer)
      return this.#put(this.#make(kind, attributes), x, y);
    throw new UsageError(`${kind} is not ${/^[ai]/.test(layer) ? 'an' : 'a'} ${layer}.`);
  }

  #put(piece: Piece, x: number, y: number): Piece {
    const { board } = this;
    if (piece instanceof Actor) return board.placeActor(piece, x, y);
    const cell = board.cellAt(x, y);
    const { layer } = piece.kind;
    const isStray =
      cell === NOWHERE && !board.grid.started && (layer === 'item' || layer === 'stone');
    if (isStray) this.strays[layer].add(keyOf(x, y));
    return board.place(piece, cell);
  }

  #cover(width: number, height: number, place: (i: number, j: number) => void): void {
    checkCount(Math.max(1, width) * height);
    for (let j = 0; j + 1 <= height; j++) for (let i = 0; i + 1 <= width; i++) place(i, j);
  }

  #draw(
    layer: Layer,
    kind: string,
    [x, y]: Pair,
    [dx, dy]: Pair,
    count: number,
    attributes: Attributes | undefined,
  ): void {
    checkCount(count);
    for (let i = 0; i + 1 <= count; i++) this.#set(layer, kind, x + i * dx, y + i * dy, attributes);
  }
}
