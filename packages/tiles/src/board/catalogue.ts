import { UsageError } from 'tickwork';
import type { EntityId, World } from 'tickwork';
import type { Kind } from './kind.ts';
import { Tile } from './state.ts';

/** The kinds that one world knows, and the numbers by which its `Tile.kind` column holds them. */
export class Catalogue {
  readonly #world: World;
  readonly #builtIn: ReadonlyMap<string, Kind>;
  readonly #own = new Map<string, Kind>();
  readonly #looks = new Map<string, string>();
  readonly #numbers = new Map<Kind, number>();
  readonly #byNumber: Kind[] = [];

  constructor(world: World, builtIn: ReadonlyMap<string, Kind>) {
    this.#world = world;
    this.#builtIn = builtIn;
  }

  find(name: string): Kind | undefined {
    return this.#builtIn.get(name) ?? this.#own.get(name);
  }

  named(name: string): Kind {
    const kind = this.find(name);
    if (kind) return kind;
    throw new UsageError(`There is no kind of object ${JSON.stringify(name.slice(0, 60))}.`);
  }

  at(number: number): Kind {
    return this.#byNumber[number];
  }

  /** Adds a level's own kind. A name that is taken keeps its meaning. */
  define(kind: Kind): void {
    if (!this.find(kind.name)) this.#own.set(kind.name, kind);
  }

  /** Has a level's own kind drawn as another. */
  disguise(name: string, as: string): void {
    this.#looks.set(name, as);
  }

  /** The kind to draw for one, which is itself unless a level made it and gave it a look. */
  lookOf(kind: Kind): Kind {
    return (
      (this.#own.has(kind.name) && this.#builtIn.get(this.#looks.get(kind.name) ?? '')) || kind
    );
  }

  assign(id: EntityId, kind: Kind): void {
    const known = this.#numbers.get(kind);
    if (known === undefined) this.#world.set(id, Tile, { kind: kind.name });
    const column = this.#world.columns(Tile).kind;
    if (known !== undefined) column[id] = known;
    this.#numbers.set(kind, column[id]);
    this.#byNumber[column[id]] = kind;
  }
}
