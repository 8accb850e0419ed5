import { system } from 'tickwork';
import { Attempt } from 'tickwork/level';
import { Playhead } from 'tickwork/triggers';
import { Drone, Settings } from '../state.ts';

/** Whenever the arena is clear, moves the playhead along the level's row of triggers. */
export const advance = system('advance', {
  stage: 'physics',
  writes: [Playhead, Attempt],
  tunables: { speed: { value: 30, min: 0, max: 300 } },
  run({ world, resource, tunables, dt }) {
    const attempt = resource(Attempt);
    if (attempt.outcome !== 'running' || world.countOf(Drone) > 0) return;
    const playhead = resource(Playhead);
    attempt.progress = Math.min(1, playhead.x / resource(Settings).length);
    if (attempt.progress === 1) attempt.outcome = 'finished';
    else playhead.x += tunables.speed * dt;
  },
});
