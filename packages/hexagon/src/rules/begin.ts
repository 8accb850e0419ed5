import { math, system } from 'tickwork';
import { Logic } from './logic.ts';
import { paceMusic } from './sounds.ts';
import { Difficulty, Pulse, Rules, Run } from './state.ts';

/** Each retry skips this many more random numbers, starting over after so many retries. */
const SKIPPED_PER_RETRY = 1009;
const DISTINCT_RETRIES = 500;

/** The level starts in its first tick, and not on loading, so that a replay can set `Run` first. */
export const begin = system('begin', {
  stage: 'start',
  writes: [Difficulty, Pulse],
  tunables: {
    speedPower: { value: 0.65, doc: 'Walls are faster by the difficulty to this power.' },
    delayPower: { value: 0.1, doc: 'Gaps are shorter by the difficulty to this power.' },
    pulsePower: { value: 0.12, doc: 'The same for the pulses and the music.' },
    stylePower: { value: 0.8, doc: 'The same for the colours.' },
  },
  run({ world, resource, tunables }) {
    if (world.tick > 0) return;
    const { difficulty, retries } = resource(Run);
    Object.assign(resource(Difficulty), {
      multiplier: difficulty,
      speed: math.pow(difficulty, tunables.speedPower),
      delay: math.pow(difficulty, tunables.delayPower),
      pulse: math.pow(difficulty, tunables.pulsePower),
      style: math.pow(difficulty, tunables.stylePower),
    });
    for (let i = (retries % DISTINCT_RETRIES) * SKIPPED_PER_RETRY; i > 0; i--) world.random.next();
    paceMusic(world);

    const logic = world.service(Logic);
    logic.onInit?.();
    const pulse = resource(Pulse);
    pulse.delay += resource(Rules).pulseInitialDelay;
    pulse.beatDelay += resource(Rules).beatPulseInitialDelay;
    logic.onLoad?.();
  },
});
