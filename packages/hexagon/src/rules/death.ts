import { resource, system } from 'tickwork';
import { Attempt } from 'tickwork/level';
import { Logic } from './logic.ts';
import { cue } from './sounds.ts';
import { Rules } from './state.ts';

/** What has befallen the player. */
export const Fate = resource(
  'Fate',
  {
    hit: { type: 'bool', doc: 'A wall has struck in this tick.' },
    doomed: { type: 'bool', doc: 'The level has ended the run, even if it is a tutorial.' },
    lastHit: { type: 'f64', default: -1, doc: 'The last tick in which a wall struck.' },
  },
  { doc: 'What has befallen the player.' },
);

/** Ends the attempt after a hit, unless the player cannot die. */
export const die = system('die', {
  stage: 'react',
  writes: [Attempt, Fate],
  tunables: { invincible: { value: false } },
  run({ world, resource, tunables }) {
    const fate = resource(Fate);
    const { hit, doomed } = fate;
    fate.hit = fate.doomed = false;
    if (!hit && !doomed) return;
    const logic = world.service(Logic);
    const isNew = fate.lastHit < 0 || world.tick - fate.lastHit > 1;
    fate.lastHit = world.tick;
    logic.onPreDeath?.();
    const spared = tunables.invincible || (resource(Rules).tutorialMode && !doomed);
    if (isNew || !spared) cue(world, 'death');
    if (spared) return;
    logic.onDeath?.();
    resource(Attempt).outcome = 'died';
  },
});
