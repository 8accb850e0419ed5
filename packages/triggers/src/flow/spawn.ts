import { system } from 'tickwork';
import { spawnedGroup } from 'tickwork/scene';
import { action } from '../engine/action.ts';
import { spawnGroup, Triggers } from '../engine/dispatcher.ts';
import type { Cause } from '../engine/firing.ts';
import { TriggerRules } from '../engine/limits.ts';
import { mergeRemaps, remapField } from '../engine/remap.ts';
import { positionOf, seconds } from '../engine/targets.ts';
import { trigger } from '../engine/trigger.ts';

type ControlledCause = Cause & { readonly controlId?: number };

/** Longer than any level, and short enough that sums of delays stay finite. */
const delayField = { ...seconds, min: -1e9, max: 1e9 } as const;

const WaitingSpawn = action('WaitingSpawn', {
  doc: 'A spawn that is waiting out its delay.',
  stage: 'start',
  fields: {
    delay: seconds,
    group: spawnedGroup,
    ordered: 'bool',
    only: {
      type: 'u32',
      doc: 'The one trigger to fire, when it waits its turn in an ordered spawn.',
    },
    controlId: 'i32',
  },
  step({ delay, group, ordered, only, controlId }, running) {
    if (running.progress(delay) < 1) return;
    running.finish();
    const { world, source, serial, remap, origin } = running;
    const cause = { world, source, serial, remap, origin, controlId };
    // A delay can end a hair early, which must not make the next spawn wait a tick.
    const lateness = Math.max(0, running.elapsed - delay);
    if (only !== 0) world.service(Triggers).spawnTrigger(only, cause, lateness);
    else if (ordered) spawnInOrder(group, cause, lateness);
    else spawnGroup(group, cause, lateness);
  },
});

/** Each trigger waits for as long as it takes to travel to it from the leftmost. */
function spawnInOrder(group: number, cause: ControlledCause, lateness: number): void {
  const { world, controlId } = cause;
  const dispatcher = world.service(Triggers);
  let firstX: number | undefined;
  dispatcher.spawnGroup(group, cause, (id) => {
    const x = positionOf(world, id)?.x ?? 0;
    firstX ??= x;
    const delay = (x - firstX) / world.resource(TriggerRules).orderedSpeed - lateness;
    if (delay > 0) WaitingSpawn.start(cause, { delay, group, only: id, controlId });
    else dispatcher.spawnTrigger(id, cause, -delay);
  });
}

/** Spawns a group after a delay, or at once if the delay is not above zero. */
export function spawnGroupLater(
  group: number,
  delay: number,
  cause: ControlledCause,
  ordered = false,
): void {
  if (delay > 0) WaitingSpawn.start(cause, { delay, group, ordered, controlId: cause.controlId });
  else if (ordered) spawnInOrder(group, cause, -delay);
  else spawnGroup(group, cause, -delay);
}

/** The guard is cleared on both sides of the delayed spawns, so they do not use up a group's turn. */
function guardClearer(name: string): ReturnType<typeof system> {
  return system(name, { stage: 'start', run: ({ world }) => world.service(Triggers).clearGuard() });
}

/** Fires the triggers of a group. */
export const spawn = trigger('spawn', {
  doc: 'Fires the triggers of a group that are fired by spawning, from left to right.',
  fields: {
    group: spawnedGroup,
    delay: {
      ...delayField,
      doc: 'What it runs over by is taken off the next spawn, so loops do not drift.',
    },
    delaySpread: {
      ...delayField,
      doc: 'The delay is longer or shorter by up to this much, at random.',
    },
    ordered: {
      type: 'bool',
      doc: 'Each trigger waits in proportion to its distance from the leftmost.',
    },
    remap: {
      ...remapField,
      doc: 'Ids to replace in the spawned triggers, and in all that they spawn.',
    },
    resetRemap: {
      type: 'bool',
      doc: 'Passes on only its own remaps, not those it was spawned with.',
    },
  },
  unmapped: ['from'],
  systems: [
    guardClearer('clearSpawnGuard'),
    WaitingSpawn.system,
    guardClearer('clearSpawnGuardAgain'),
  ],
  fire({ group, delay, delaySpread, ordered, remap: added, resetRemap }, firing) {
    const { world, source } = firing;
    const remap = resetRemap
      ? mergeRemaps([], world.get(source, spawn).remap)
      : mergeRemaps(firing.remap, added);
    const inherited = resetRemap ? 0 : firing.origin;
    const origin = inherited || (remap.length > 0 ? source : 0);
    const wait =
      delaySpread === 0
        ? delay
        : Math.max(0, delay + world.random.range(-delaySpread, delaySpread));
    spawnGroupLater(group, wait - firing.lateness, { ...firing, remap, origin }, ordered);
  },
});
