import { component, directory, math } from 'tickwork';
import type { EntityId, World } from 'tickwork';
import { groupId } from 'tickwork/scene';
import type { Point } from 'tickwork/scene';
import type { Running } from '../engine/action.ts';
import { anchorField, anchorPoint } from '../transforms/anchors.ts';
import type { Anchor } from '../transforms/anchors.ts';

/** A field for how far behind its leader a follower keeps. */
export const delayField = {
  type: 'f64',
  min: 0,
  max: 10,
  unit: 'seconds',
  doc: 'Heads for where the target was this long ago.',
} as const;

const Trail = component(
  'Trail',
  {
    id: { type: 'u16', doc: 'A group, or beyond those an anchor.' },
    length: { type: 'f64', unit: 'seconds', doc: 'The longest delay asked of it.' },
    recordedAt: { type: 'f64', default: -2, doc: 'The tick of its newest point.' },
    clock: { type: 'f64', unit: 'seconds' },
    since: { type: 'f64', doc: 'The clock when the present unbroken recording began.' },
    oldest: 'u32',
    newest: 'u32',
  },
  { sparse: true, doc: 'Where something that is followed with a delay has lately been.' },
);

const TrailPoint = component(
  'TrailPoint',
  { x: 'f64', y: 'f64', time: 'f64', older: 'u32', newer: 'u32' },
  { sparse: true, doc: "One tick's point of a trail." },
);

const Trails = directory(Trail);

/** The oldest point if nobody can ask for it any more, or else a new one. */
function freePoint(world: World, trail: number): EntityId {
  const { oldest, clock, length } = world.columns(Trail);
  const { time, older, newer } = world.columns(TrailPoint);
  const first = oldest[trail];
  const second = first === 0 ? 0 : newer[world.rowOf(first, TrailPoint)];
  if (second === 0 || time[world.rowOf(second, TrailPoint)] > clock[trail] - length[trail]) {
    return world.idOf(world.spawnNow(TrailPoint));
  }
  oldest[trail] = second;
  older[world.rowOf(second, TrailPoint)] = 0;
  return first;
}

function extend({ world, dt }: Running, trail: number, { x, y }: Point): void {
  const trails = world.columns(Trail);
  trails.clock[trail] += dt;
  if (trails.recordedAt[trail] !== world.tick - 1) trails.since[trail] = trails.clock[trail];
  trails.recordedAt[trail] = world.tick;
  const id = freePoint(world, trail);
  const points = world.columns(TrailPoint);
  const row = world.rowOf(id, TrailPoint);
  const previous = trails.newest[trail];
  points.x[row] = x;
  points.y[row] = y;
  points.time[row] = trails.clock[trail];
  points.older[row] = previous;
  points.newer[row] = 0;
  if (previous === 0) trails.oldest[trail] = id;
  else points.newer[world.rowOf(previous, TrailPoint)] = id;
  trails.newest[trail] = id;
}

/** What a follower heads for. `track` it in each step, then ask where it was. */
export class Quarry {
  x = 0;
  y = 0;
  #world!: World;
  #trail = -1;
  #delay = 0;
  readonly #now = { x: 0, y: 0 };

  /** Returns false if there is nothing to follow. */
  track(running: Running, anchor: Anchor, group: number, longestDelay: number): boolean {
    const { world } = running;
    const now = anchorPoint(world, anchor, group);
    if (!now) return false;
    this.x = this.#now.x = now.x;
    this.y = this.#now.y = now.y;
    this.#world = world;
    this.#delay = 0;
    if (longestDelay <= 0) return true;
    const id = anchor === 'group' ? group : groupId.max + anchorField.options.indexOf(anchor);
    const trail = (this.#trail = world.service(Trails).ensure(id));
    const { length, recordedAt } = world.columns(Trail);
    length[trail] = math.clamp(longestDelay, length[trail], delayField.max);
    if (recordedAt[trail] !== world.tick) extend(running, trail, now);
    return true;
  }

  /** Goes back by some seconds, but no further than the tracking does. */
  rewind(delay: number): this {
    if (delay === this.#delay) return this;
    this.#delay = delay;
    if (delay <= 0) return Object.assign(this, this.#now);
    const world = this.#world;
    const { clock, since, newest } = world.columns(Trail);
    const { x, y, time, older } = world.columns(TrailPoint);
    const wanted = Math.max(clock[this.#trail] - delay, since[this.#trail]);
    let after = world.rowOf(newest[this.#trail], TrailPoint);
    let before = after;
    while (time[before] > wanted && older[before] !== 0) {
      after = before;
      before = world.rowOf(older[before], TrailPoint);
    }
    const gap = time[after] - time[before];
    const share = gap > 0 ? Math.max(0, (wanted - time[before]) / gap) : 0;
    this.x = math.lerp(x[before], x[after], share);
    this.y = math.lerp(y[before], y[after], share);
    return this;
  }
}
