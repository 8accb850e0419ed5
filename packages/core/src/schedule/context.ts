import type { EntityId } from '../entities/entity.ts';
import type { CachedQuery, Span } from '../entities/query.ts';
import type { Input } from '../input.ts';
import type { World } from '../world.ts';
import type { SystemContext } from './system.ts';
import type { LiveValues } from './tunables.ts';

/** What one system is handed in one world. It is the same object on every turn. */
export class Context implements SystemContext {
  readonly world: World;
  readonly tunables: LiveValues;
  readonly input: Input;
  readonly columns: SystemContext['columns'];
  readonly resource: SystemContext['resource'];
  readonly events: SystemContext['events'];
  entities: readonly EntityId[] = [];
  dt = 0;
  alpha = 1;
  readonly #query: CachedQuery | undefined;

  constructor(
    world: World,
    query: CachedQuery | undefined,
    tunables: LiveValues,
    events: SystemContext['events'],
  ) {
    this.world = world;
    this.#query = query;
    this.tunables = tunables;
    this.input = world.input;
    this.columns = world.columns.bind(world) as SystemContext['columns'];
    this.resource = world.resource.bind(world) as SystemContext['resource'];
    this.events = events;
  }

  get spans(): readonly Span[] {
    return this.#query?.spansOf(this.entities) ?? [];
  }
}
