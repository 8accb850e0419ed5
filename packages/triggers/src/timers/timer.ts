import { math, Pace, system } from 'tickwork';
import type { EntityId, World } from 'tickwork';
import { spawnedGroup } from 'tickwork/scene';
import { causeOf, TIME_SLACK } from '../engine/action.ts';
import { spawnGroup } from '../engine/dispatcher.ts';
import { gameCause } from '../engine/firing.ts';
import { listener } from '../engine/listener.ts';
import { mergeRemaps } from '../engine/remap.ts';
import { seconds } from '../engine/targets.ts';

const LONGEST = 9_999_999;

/** A field that holds the number of a timer. */
export const timerId = { type: 'u16', max: 9999, refers: 'timer' } as const;

/** What a Time trigger sets. */
export const timerSettings = {
  timer: timerId,
  rate: { type: 'f64', default: 1, doc: 'How fast it runs. Below 0 it counts down.' },
  ignoreWarp: { type: 'bool', doc: 'Keeps real time during a time warp.' },
  paused: { type: 'bool', doc: 'Stands still until a Time Control starts it.' },
  stops: { type: 'bool', doc: 'Pauses on running into `stopAt`, and spawns the group.' },
  stopAt: seconds,
  group: spawnedGroup,
} as const;

/** A numbered clock. A Stop trigger clears it, and pauses it apart from its own `paused`. */
export const Timer = listener('Timer', {
  doc: 'A numbered clock.',
  fields: { ...timerSettings, value: seconds },
  key: ({ timer }, row) => timer[row],
});

export const TimeWatch = listener('TimeWatch', {
  doc: 'A Time Event trigger waiting for a timer to reach its time.',
  fields: {
    timer: timerId,
    at: seconds,
    group: spawnedGroup,
    repeat: 'bool',
    seen: { ...seconds, doc: "The timer's value when it last looked." },
  },
  key: ({ timer }, row) => timer[row],
});

export function toTime(value: number): number {
  return math.clamp(value, -LONGEST, LONGEST) + 0;
}

/** The entity of a timer, or 0 if it has not been started. */
export function findTimer(world: World, timer: number): EntityId {
  for (const id of Timer.filedUnder(world, timer)) if (world.isAlive(id)) return id;
  return 0;
}

export function timerValue(world: World, timer: number): number {
  const id = findTimer(world, timer);
  return id === 0 ? 0 : world.columns(Timer).value[world.rowOf(id, Timer)];
}

/** A timer that has not been started is made, paused. */
export function setTimerValue(world: World, timer: number, value: number): void {
  const id = findTimer(world, timer);
  if (id === 0) Timer.start(gameCause(world), { timer, value: toTime(value), paused: true });
  else world.set(id, Timer, { value: toTime(value) });
}

/** Whether a timer ran into a time, in the direction of its rate. */
function reaches(from: number, to: number, time: number, rate: number): boolean {
  const way = Math.sign(rate);
  return (time - from) * way > TIME_SLACK && (time - to) * way <= TIME_SLACK;
}

function advance(world: World, id: EntityId, dt: number): void {
  const { value, rate, ignoreWarp, paused, stops, stopAt, group } = world.columns(Timer);
  const row = world.rowOf(id, Timer);
  if (paused[row]) return;
  const from = value[row];
  const step = ignoreWarp[row] ? dt / world.resource(Pace).scale : dt;
  value[row] = toTime(from + step * rate[row]);
  if (!stops[row] || !reaches(from, value[row], stopAt[row], rate[row])) return;
  value[row] = stopAt[row];
  paused[row] = 1;
  spawnGroup(group[row], causeOf(world, id));
}

function ring(world: World, watch: EntityId, timer: EntityId): void {
  const { group, repeat } = world.get(watch, TimeWatch);
  const own = causeOf(world, watch);
  const { remap, origin } = causeOf(world, timer);
  if (!repeat) world.destroy(watch);
  spawnGroup(group, { ...own, remap: mergeRemaps(remap, own.remap), origin: own.origin || origin });
}

function showToWatches(world: World, id: EntityId): void {
  const timers = world.columns(Timer);
  const watches = world.columns(TimeWatch);
  const row = world.rowOf(id, Timer);
  for (const watch of TimeWatch.filedUnder(world, timers.timer[row])) {
    if (!world.isAlive(id)) return;
    const own = world.rowOf(watch, TimeWatch);
    const due = reaches(watches.seen[own], timers.value[row], watches.at[own], timers.rate[row]);
    watches.seen[own] = timers.value[row];
    if (due && TimeWatch.isListening(world, watch)) ring(world, watch, id);
  }
}

export const runTimers = system('runTimers', {
  stage: 'update',
  query: [Timer],
  writes: [Timer, TimeWatch],
  run({ world, dt }) {
    for (const id of Timer.oldestFirst(world)) {
      if (Timer.isListening(world, id)) advance(world, id, dt);
      showToWatches(world, id);
    }
  },
});
