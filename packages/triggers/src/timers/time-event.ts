import { spawnedGroup } from 'tickwork/scene';
import { seconds } from '../engine/targets.ts';
import { trigger } from '../engine/trigger.ts';
import { runTimers, timerId, TimeWatch } from './timer.ts';

/** Waits for a timer to reach a time. */
export const timeEvent = trigger('timeEvent', {
  doc: "Spawns a group when a timer reaches a time, in the direction it runs. The group gets the timer's remaps as well as this trigger's.",
  fields: {
    timer: timerId,
    at: { ...seconds, doc: 'A timer that has already run from 0 past this counts at once.' },
    group: spawnedGroup,
    repeat: { type: 'bool', doc: 'Goes on waiting afterwards.' },
  },
  systems: [runTimers],
  fire: (values, firing) => void TimeWatch.start(firing, values),
});
