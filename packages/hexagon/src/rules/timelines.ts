import { component, entityPool, resource, system, UsageError } from 'tickwork';
import type { EntityId, PartialValues, World } from 'tickwork';
import { isPlaying } from './clock.ts';
import { Fate } from './death.ts';
import { haltLevel, isRunning, Logic } from './logic.ts';
import { Clock, Difficulty, effectiveSpeed } from './state.ts';
import { FRAMES_PER_SECOND } from './units.ts';
import { spawnWall, wallOrder } from './walls.ts';

const KINDS = ['wait', 'waitUntil', 'pause', 'kill', 'call', 'wall', 'scaledWall'] as const;

/** One thing that a timeline does. */
const Step = component(
  'Step',
  {
    kind: { type: 'enum', options: KINDS },
    amount: { type: 'f64', doc: 'Milliseconds to wait, frames to pause, or a ticket to call.' },
    next: 'u32',
    ...wallOrder,
  },
  { doc: 'One thing that a timeline does.' },
);

const Steps = entityPool('Steps', Step);

/** A queue of steps. Its entity's id is its handle. */
const Timeline = component(
  'Timeline',
  {
    first: 'u32',
    last: 'u32',
    waitingSince: { type: 'f64', default: -1, unit: 'ms' },
    custom: { type: 'bool', doc: 'A script made it. It runs on through a pause.' },
  },
  { doc: 'A queue of steps.' },
);

/** The handles of the two timelines that every level has. */
export const Timelines = resource(
  'Timelines',
  {
    main: { type: 'u32', doc: 'Holds the walls. When it is empty, the level is asked for more.' },
    events: 'u32',
  },
  { doc: 'The two timelines that every level has.' },
);

const MOST_STEPS = 131_072;
const MOST_TIMELINES = 10_000;
/** A call can queue another, so a timeline might never come to a wait. */
const MOST_CALLS_AT_ONCE = 10_000;

const WALL_NAMES = Object.keys(wallOrder) as (keyof typeof wallOrder)[];

/** Makes an empty timeline, and returns its handle. */
export function createTimeline(world: World, custom = true): EntityId {
  if (world.countOf(Timeline) >= MOST_TIMELINES) {
    throw new UsageError(`A level can have ${MOST_TIMELINES} timelines. Use one again.`);
  }
  return world.idOf(world.spawnNow(Timeline({ custom })));
}

/** Whether a number is the handle of a timeline that a script made. */
export function isCustomTimeline(world: World, handle: number): boolean {
  return handle > 0 && world.columns(Timeline).custom[handle] === 1;
}

function append(world: World, line: EntityId, kind: (typeof KINDS)[number], amount = 0): EntityId {
  const pool = world.poolOf(Steps);
  const id = world.countOf(Step) < MOST_STEPS ? pool.spawnNow() : pool.spawn();
  if (id === 0)
    throw new UsageError(`Timelines can hold ${MOST_STEPS} steps. Queue fewer at once.`);
  const step = world.columns(Step);
  const { first, last } = world.columns(Timeline);
  step.kind[id] = KINDS.indexOf(kind);
  step.amount[id] = amount;
  if (first[line] === 0) first[line] = id;
  else step.next[last[line]] = id;
  last[line] = id;
  return id;
}

function milliseconds(frames: number): number {
  return Math.trunc((frames / FRAMES_PER_SECOND) * 1000);
}

/** Adds steps to the end of a timeline. Times are in frames, and waits drop part milliseconds. */
export const queue = {
  wait(world: World, line: EntityId, frames: number): void {
    append(world, line, 'wait', milliseconds(frames));
  },
  /** Waits until the timeline's clock reads this. */
  waitUntil(world: World, line: EntityId, frames: number): void {
    append(world, line, 'waitUntil', milliseconds(frames));
  },
  /** Stops the level's time. */
  pause(world: World, line: EntityId, frames: number): void {
    append(world, line, 'pause', frames);
  },
  kill(world: World, line: EntityId): void {
    append(world, line, 'kill');
  },
  /** Calls the level's `onCall` with the ticket. */
  call(world: World, line: EntityId, ticket: number): void {
    append(world, line, 'call', ticket);
  },
  /**
   * Its speed multiplies the level's, as that is when it appears. With `scaled`, so do the limits
   * of its speed, and its acceleration is eased by the difficulty.
   */
  wall(world: World, line: EntityId, order: PartialValues<typeof wallOrder>, scaled = false): void {
    const id = append(world, line, scaled ? 'scaledWall' : 'wall');
    const step = world.columns(Step);
    for (const name of WALL_NAMES) step[name][id] = Number(order[name] ?? step[name][id]);
  },
};

function shift(world: World, line: EntityId): void {
  const { first, waitingSince } = world.columns(Timeline);
  const id = first[line];
  first[line] = world.columns(Step).next[id];
  waitingSince[line] = -1;
  world.poolOf(Steps).despawn(id);
}

/** Drops all that a timeline has yet to do. */
export function clearTimeline(world: World, line: EntityId): void {
  const { first } = world.columns(Timeline);
  const { kind, amount } = world.columns(Step);
  for (let id = first[line]; id !== 0; id = first[line]) {
    if (KINDS[kind[id]] === 'call') world.service(Logic).onCancel?.(amount[id]);
    shift(world, line);
  }
}

function launchWall(world: World, id: EntityId): void {
  const order = world.get(id, Step);
  const speed = effectiveSpeed(world);
  order.speed *= speed;
  if (order.kind === 'scaledWall') {
    order.acceleration /= world.resource(Difficulty).speed;
    order.minSpeed *= speed;
    order.maxSpeed *= speed;
  }
  spawnWall(world, order);
}

/** Takes steps until one waits. Returns whether the timeline is then empty. */
function advance(world: World, line: EntityId, frames: number): boolean {
  const now = milliseconds(frames);
  const clock = world.resource(Clock);
  const timeline = world.columns(Timeline);
  const step = world.columns(Step);
  let calls = 0;
  while (timeline.first[line] !== 0 && !clock.halted) {
    const id = timeline.first[line];
    const kind = KINDS[step.kind[id]];
    const amount = step.amount[id];
    if (kind === 'wait') {
      if (timeline.waitingSince[line] < 0) timeline.waitingSince[line] = now;
      if (now - timeline.waitingSince[line] < amount) return false;
    } else if (kind === 'waitUntil' && now < amount) return false;
    else if (kind === 'pause') clock.pause += amount;
    else if (kind === 'kill') world.resource(Fate).doomed = true;
    else if (kind === 'wall' || kind === 'scaledWall') launchWall(world, id);
    // A call may clear this very timeline, so its step goes first.
    shift(world, line);
    if (kind !== 'call') continue;
    world.service(Logic).onCall?.(amount);
    if (++calls > MOST_CALLS_AT_ONCE) {
      haltLevel(
        world,
        `A timeline made over ${MOST_CALLS_AT_ONCE} calls without coming to a wait.`,
      );
    }
  }
  return !clock.halted;
}

/** Runs the event timeline. */
export const runEvents = system('runEvents', {
  stage: 'update',
  writes: [Timeline, Step],
  run({ world, resource }) {
    if (isRunning(world)) advance(world, resource(Timelines).events, resource(Clock).played);
  },
});

/** Runs the main timeline, asks the level to fill it once it is empty, and runs the custom ones. */
export const runTimelines = system('runTimelines', {
  stage: 'update',
  query: [Timeline],
  writes: [Timeline, Step],
  run({ world, entities, resource }) {
    const clock = resource(Clock);
    const isEmpty = isPlaying(world) && advance(world, resource(Timelines).main, clock.played);
    if (isEmpty && !clock.incrementing) world.service(Logic).onStep?.();
    if (!isRunning(world)) return;
    for (const line of entities) {
      if (isCustomTimeline(world, line)) advance(world, line, clock.total);
    }
  },
});
