import type { EntityId } from 'tickwork';
import type { Board } from './board.ts';
import type { Value } from './family.ts';
import type { Piece } from './piece.ts';
import { Tile } from './state.ts';

type Table = ReadonlyMap<string, Value>;

/** Reads and writes the `Tile.attributes` column, and finds pieces by name. */
export class AttributeStore {
  readonly #board: Board;
  /** By index into the column's pool, whose entries never change. */
  readonly #parsed: Table[] = [];
  #names: Map<string, Piece> | undefined;

  constructor(board: Board) {
    this.#board = board;
    board.world.onRestore(() => (this.#names = undefined));
  }

  of(id: EntityId): Table {
    const index = this.#board.tiles.attributes[id];
    return this.#parsed[index] ?? this.#parse(index);
  }

  /** An undefined value takes the attribute away. */
  change(piece: Piece, changes: readonly (readonly [string, Value | undefined])[]): void {
    const table = new Map(this.of(piece.id));
    for (const [name, value] of changes) {
      if (value === undefined) table.delete(name);
      else table.set(name, value);
      if (name === 'name' && value !== undefined) this.#christen(piece, String(value));
    }
    // Sorted, so that the hash does not depend on the order in which they were given.
    const entries = [...table].toSorted(([a], [b]) => (a < b ? -1 : 1));
    const attributes = entries.length > 0 ? JSON.stringify(Object.fromEntries(entries)) : '';
    this.#board.world.set(piece.entity, Tile, { attributes });
  }

  named(name: string): Piece | undefined {
    const piece = this.#index().get(name);
    return piece?.exists && piece.text('name') === name ? piece : undefined;
  }

  /** A name has one bearer, the latest. */
  #christen(piece: Piece, name: string): void {
    const bearer = this.named(name);
    if (bearer && bearer.id !== piece.id) this.change(bearer, [['name', undefined]]);
    this.#index().set(name, piece);
  }

  #index(): Map<string, Piece> {
    if (this.#names) return this.#names;
    this.#names = new Map();
    for (const id of this.#board.world.query(Tile).entities) {
      const name = this.of(id).get('name');
      const piece = name === undefined ? undefined : this.#board.pieceOf(id);
      if (piece) this.#names.set(String(name), piece);
    }
    return this.#names;
  }

  #parse(index: number): Table {
    const text = this.#board.world.pool(Tile, 'attributes')[index];
    const table = new Map(text ? Object.entries(JSON.parse(text) as Record<string, Value>) : []);
    this.#parsed[index] = table;
    return table;
  }
}
