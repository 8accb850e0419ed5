import { trigger } from '../engine/trigger.ts';
import { findTimer, Timer, timerId } from './timer.ts';

/** Pauses a timer or lets it run. */
export const timeControl = trigger('timeControl', {
  doc: "Pauses a timer or lets it run. This is apart from a Stop trigger's pause, and neither undoes the other.",
  fields: { timer: timerId, mode: { type: 'enum', options: ['start', 'pause'] } },
  fire({ timer, mode }, { world }) {
    const id = findTimer(world, timer);
    if (id !== 0) world.set(id, Timer, { paused: mode === 'pause' });
  },
});
