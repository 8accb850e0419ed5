import { Pace, resource, system } from 'tickwork';
import { seconds } from '../engine/targets.ts';

/** The points and the clocks of an attempt. */
export const Tally = resource(
  'Tally',
  {
    points: 'i32',
    mainTime: { ...seconds, doc: 'Real time played, whatever the time warp.' },
    gameTime: { ...seconds, doc: 'Time played as triggers feel it.' },
  },
  { doc: 'The points and the clocks of an attempt.' },
);

export const keepTime = system('keepTime', {
  stage: 'start',
  writes: [Tally],
  run({ resource, dt }) {
    const tally = resource(Tally);
    tally.gameTime += dt;
    tally.mainTime += dt / resource(Pace).scale;
  },
});
