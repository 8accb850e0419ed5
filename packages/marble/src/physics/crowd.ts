import { service, system } from 'tickwork';
import type { EntityId, World } from 'tickwork';
import { crash, show } from '../rules/fate.ts';
import { Ball, Mods } from '../state/balls.ts';
import { Position, Power } from '../state/things.ts';
import { Body, Direction } from './body.ts';
import { QUIETEST_BUMP } from './move.ts';

/** No ball has a larger radius: it is that of an opponent with the large mod. */
const LARGEST_RADIUS = 0.8;

/** The balls in order of x, so that whatever looks for them need not look at them all. */
class BallOrder {
  ids: EntityId[] = [];
  readonly #world: World;
  #listed: readonly EntityId[] = [];
  readonly #found: EntityId[] = [];

  constructor(world: World) {
    this.#world = world;
  }

  /** Ties go by id, so the order depends on the present alone. It is nearly right already. */
  sort(balls: readonly EntityId[]): void {
    if (balls !== this.#listed) this.ids = [...(this.#listed = balls)];
    const { ids } = this;
    const { x } = this.#world.columns(Position);
    for (let i = 1; i < ids.length; i++) {
      const id = ids[i];
      let to = i;
      for (; to > 0 && (x[ids[to - 1]] - x[id] || ids[to - 1] - id) > 0; to--)
        ids[to] = ids[to - 1];
      ids[to] = id;
    }
  }

  /** The balls in play that may come within a distance of a place. The next call reuses the list. */
  near(atX: number, atY: number, distance: number): readonly EntityId[] {
    const { ids } = this;
    const { x, y } = this.#world.columns(Position);
    const found = this.#found;
    const reach = distance + LARGEST_RADIUS;
    let low = 0;
    for (let high = ids.length; low < high;) {
      const middle = (low + high) >> 1;
      if (x[ids[middle]] < atX - reach) low = middle + 1;
      else high = middle;
    }
    if (found.length > 0) found.length = 0;
    for (let i = low; i < ids.length && x[ids[i]] < atX + reach; i++) {
      const id = ids[i];
      if (Math.abs(y[id] - atY) < reach && this.#world.columns(Power).on[id]) found.push(id);
    }
    return found;
  }
}

/** Finds balls by place, as they stood when `collideBalls` last ran. */
export const Crowd = service('Crowd', (world) => new BallOrder(world));

const one = new Body();
const other = new Body();
const normal = new Direction();

/** Ball against ball. Mass goes with the cube of the radius. */
export const collideBalls = system('collideBalls', {
  stage: 'physics',
  query: [Ball],
  writes: [Position, Ball],
  tunables: {
    kick: { value: 3, min: 1, max: 10, doc: 'How much of the closing speed the two share out.' },
    impact: { value: 1.5, min: 0, max: 10, doc: 'How much of it counts as a crash.' },
    spikes: { value: 6, min: 1, max: 20, doc: 'How much worse it is to meet spikes.' },
  },
  run({ world, entities, columns }) {
    const crowd = world.service(Crowd);
    crowd.sort(entities);
    const { ids } = crowd;
    const { x, y, z } = columns(Position);
    const { radius } = columns(Ball);
    const { on } = columns(Power);
    for (let i = 0; i < ids.length; i++) {
      const a = ids[i];
      for (let j = i + 1; j < ids.length && x[ids[j]] - x[a] < radius[a] + LARGEST_RADIUS; j++) {
        const b = ids[j];
        const reach = radius[a] + radius[b];
        if (Math.abs(y[a] - y[b]) >= reach || !on[a] || !on[b]) continue;
        const overlap = reach - normal.aim(x[a] - x[b], y[a] - y[b], z[a] - z[b]);
        if (overlap > 0) collide(world, a, b, overlap);
      }
    }
  },
});

/** Balls that were put into each other part no faster than this in a step, and so not through a wall. */
const LONGEST_SHOVE = 0.02;

function collide(world: World, a: EntityId, b: EntityId, overlap: number): void {
  const { kick, impact, spikes } = world.tunablesOf(collideBalls);
  const { spike } = world.columns(Mods);
  const ratio = one.read(world, a).radius / other.read(world, b).radius;
  const shareOfB = 1 / (1 + ratio * ratio * ratio);
  const shareOfA = 1 - shareOfB;
  const closing = Math.max(0, one.approach(normal) - other.approach(normal));
  one.shift(normal, Math.min(overlap, LONGEST_SHOVE) * shareOfB);
  other.shift(normal, -Math.min(overlap, LONGEST_SHOVE) * shareOfA);
  one.push(normal, closing * kick * shareOfB);
  other.push(normal, -closing * kick * shareOfA);
  one.write(world, a);
  other.write(world, b);
  if (closing > QUIETEST_BUMP) show(world, 'bump', a, closing);
  crash(world, a, closing * impact * shareOfB * (spike[b] ? spikes : 1));
  crash(world, b, closing * impact * shareOfA * (spike[a] ? spikes : 1));
}
