import { service } from 'tickwork';
import type { Columns, EntityId, Fields, World } from 'tickwork';
import { Action, actionKind } from './action.ts';
import type { ActionKind } from './action.ts';

const NONE: readonly EntityId[] = [];

export interface ListenerOptions<F extends Fields> {
  readonly doc: string;
  readonly fields: F;
  /** The number that one is filed under, such as the item it watches. It must never change. */
  key?(columns: Columns<F>, row: number): number;
}

/** A kind of action that takes no steps, so that waiting costs nothing. */
export interface ListenerType<F extends Fields> extends ActionKind<F> {
  /** Oldest first. Check each with `isListening` as its turn comes: an earlier one may stop it. */
  filedUnder(world: World, key: number): readonly EntityId[];
  /** Whether it has been neither stopped nor paused. */
  isListening(world: World, id: EntityId): boolean;
}

/** Describes something that a trigger starts, and that waits until other code looks it up. */
export function listener<const F extends Fields>(
  name: string,
  options: ListenerOptions<F>,
): ListenerType<F> {
  const { state } = actionKind(name, options);
  const Files = service(`${name} files`, () => ({
    builtFrom: NONE,
    byKey: new Map<number, EntityId[]>(),
  }));

  function filedUnder(world: World, key: number): readonly EntityId[] {
    const files = world.service(Files);
    const ids = state.oldestFirst(world);
    if (files.builtFrom !== ids) {
      files.builtFrom = ids;
      files.byKey.clear();
      for (const id of ids) {
        const own = options.key?.(world.columns(state), world.rowOf(id, state)) ?? 0;
        const file = files.byKey.get(own);
        if (file) file.push(id);
        else files.byKey.set(own, [id]);
      }
    }
    return files.byKey.get(key) ?? NONE;
  }

  function isListening(world: World, id: EntityId): boolean {
    return world.has(id, state) && world.columns(Action).paused[world.rowOf(id, Action)] === 0;
  }

  return Object.assign(state, { filedUnder, isListening });
}
