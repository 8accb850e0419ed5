import type { Change, Replay, World } from 'tickwork';

/** Values of tunables, by name. */
export type Tuning = ReadonlyMap<string, number | boolean>;

/** Dragging a control while paused makes many changes in one tick, and only the last matters. */
function lastOfEachTick<Value>(changes: readonly Change<Value>[]): Change<Value>[] {
  return [...new Map(changes.map((change) => [`${change[0]} ${change[1]}`, change])).values()];
}

/**
 * A world's whole run: what it has recorded, less the first `settled` changes of tuning, and then
 * what is left of the replay that it is playing.
 */
export function scriptOf(world: World, settled = 0): Replay {
  const past = world.recording();
  const future = world.replay;
  const ahead = ([tick]: Change<unknown>): boolean => tick >= world.tick;
  const resources = [...(past.resources ?? []), ...(future?.resources?.filter(ahead) ?? [])];
  return {
    ...past,
    ...(resources.length > 0 && { resources: lastOfEachTick(resources) }),
    ticks: Math.max(past.ticks, future?.ticks ?? 0),
    inputs: past.inputs.concat(future?.inputs.filter(ahead) ?? []),
    tuning: lastOfEachTick(past.tuning.slice(settled).concat(future?.tuning.filter(ahead) ?? [])),
  };
}

/** The same inputs, with some tunables held at new values from a tick on. */
export function retuned(replay: Replay, from: number, values: Tuning): Replay {
  const earlier = replay.tuning.filter(([tick]) => tick < from);
  const later = replay.tuning.filter(([tick, name]) => tick >= from && !values.has(name));
  const held = [...values].map(([name, value]) => [from, name, value] as const);
  return { ...replay, tuning: [...earlier, ...held, ...later] };
}
