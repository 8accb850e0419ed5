import type { EntityId, World } from 'tickwork';
import { TriggerRules, Triggers } from 'tickwork/triggers';
import type { Cause, Firing } from 'tickwork/triggers';

/** One firing of a trigger, and what led to it. */
export interface LoggedFiring {
  readonly serial: number;
  /** The first value of `world.tick` that shows its effect. */
  readonly tick: number;
  readonly trigger: EntityId;
  readonly type: string;
  /** The serial of the firing that caused it, or 0. */
  readonly cause: number;
  /** The group that was being spawned, or 0. */
  readonly group: number;
  /** The player who touched it, or 0. */
  readonly player: number;
  readonly remap: Cause['remap'];
}

type Entry = { -readonly [K in keyof LoggedFiring]: LoggedFiring[K] };

/** Why a trigger fired: the firings that led to it, from the nearest back. */
export interface Chain {
  readonly firings: readonly LoggedFiring[];
  /** Why it stops: it is whole, it is too long to list, or the log no longer holds the rest. */
  readonly end: 'root' | 'long' | 'forgotten';
}

/**
 * The latest firings, in a fixed space. Each has its place by its serial, which is rewound with the
 * world, so the log always shows the past of the present tick.
 */
export class FiringLog {
  readonly dispose: () => void;
  readonly #world: World;
  readonly #capacity: number;
  readonly #entries = new Map<number, Entry>();

  constructor(world: World, ignoring: () => boolean, capacity = 20_000) {
    const dispatcher = world.service(Triggers);
    this.#world = world;
    this.#capacity = capacity;
    const observe = ({ serial, source, player, remap }: Firing, cause: Cause): void => {
      if (ignoring()) return;
      const entry = this.#entries.get(serial % capacity) ?? ({} as Entry);
      entry.serial = serial;
      entry.tick = world.tick + 1;
      entry.trigger = source;
      entry.type = dispatcher.typeOf(source)?.name ?? '';
      entry.cause = cause.serial;
      entry.group = dispatcher.spawning;
      entry.player = player;
      entry.remap = remap;
      this.#entries.set(serial % capacity, entry);
    };
    dispatcher.observers.add(observe);
    this.dispose = () => void dispatcher.observers.delete(observe);
  }

  /** Firings so far, logged or not. */
  get total(): number {
    return this.#world.resource(TriggerRules).firings;
  }

  /** It is overwritten in time, so do not keep it. */
  find(serial: number): LoggedFiring | undefined {
    const entry = this.#entries.get(serial % this.#capacity);
    return entry?.serial === serial && serial <= this.total ? entry : undefined;
  }

  /** Newest first. */
  latest(most: number, wanted?: (firing: LoggedFiring) => boolean): LoggedFiring[] {
    const { total } = this;
    const oldest = Math.max(1, total - this.#capacity + 1);
    const found: LoggedFiring[] = [];
    for (let serial = total; serial >= oldest && found.length < most; serial--) {
      const firing = this.find(serial);
      if (firing && (!wanted || wanted(firing))) found.push(firing);
    }
    return found;
  }

  chainOf(firing: LoggedFiring, most: number): Chain {
    const firings = [firing];
    for (let { cause } = firing; cause !== 0;) {
      if (firings.length === most) return { firings, end: 'long' };
      const earlier = this.find(cause);
      if (!earlier) return { firings, end: 'forgotten' };
      firings.push(earlier);
      ({ cause } = earlier);
    }
    return { firings, end: 'root' };
  }
}
