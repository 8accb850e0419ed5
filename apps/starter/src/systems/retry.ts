import { system } from 'tickwork';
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
