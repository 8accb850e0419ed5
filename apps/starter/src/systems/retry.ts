import { system } from 'tickwork';
import type { World } from 'tickwork';
import { Attempt } from 'tickwork/level';
import { Retry, Score } from '../state.ts';

/** Once the game has been over for a second, a press asks for another. */
export const retry = system('retry', {
  stage: 'end',
  writes: [Score],
  run({ world, resource, input, dt }) {
    if (resource(Attempt).outcome === 'running') return;
    const score = resource(Score);
    score.sinceEnd += dt;
    if (score.sinceEnd > 1 && input.pressed('retry')) world.emit(Retry);
  },
});

/** Starting again is a rewind to now, which keeps whatever has been tuned since. */
export function rewindOnRetry(world: World): void {
  const beginning = world.snapshot();
  world.on(Retry, () => {
    const tuning = world.tunables.map(({ name, value }) => ({ name, value }));
    world.restore(beginning);
    for (const { name, value } of tuning) world.tune(name, value);
  });
}
