import { Action } from '../engine/action.ts';
import { seconds } from '../engine/targets.ts';
import { trigger } from '../engine/trigger.ts';
import { findTimer, runTimers, Timer, timerSettings, toTime } from './timer.ts';

/** Starts a timer. */
export const time = trigger('time', {
  doc: 'Starts a timer, or gives new settings to one that was started before. It keeps the remaps that it was first started with.',
  fields: {
    ...timerSettings,
    start: seconds,
    keepValue: { type: 'bool', doc: 'A timer that was started before is not set to `start`.' },
  },
  systems: [runTimers],
  fire({ start, keepValue, ...settings }, firing) {
    const { world, source, serial, controlId } = firing;
    const id = findTimer(world, settings.timer);
    if (id === 0) {
      Timer.start(firing, { ...settings, value: toTime(start) });
      return;
    }
    world.set(id, Timer, keepValue ? settings : { ...settings, value: toTime(start) });
    world.set(id, Action, { source, serial, controlId });
  },
});
