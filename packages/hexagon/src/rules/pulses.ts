import { system } from 'tickwork';
import { isRunning } from './logic.ts';
import { Difficulty, orbitRadius, Pulse, Rules } from './state.ts';
import { FRAMES_PER_SECOND } from './units.ts';

/** The centre jumps out on each beat and shrinks back. */
export const beat = system('beat', {
  stage: 'motion',
  writes: [Pulse],
  tunables: { decay: { value: 2, min: 0, max: 10, unit: 'units/frame' } },
  run({ world, resource, tunables, dt }) {
    if (!isRunning(world)) return;
    const rules = resource(Rules);
    const pulse = resource(Pulse);
    const frames = dt * FRAMES_PER_SECOND * resource(Difficulty).pulse;
    if (!rules.manualBeatPulse) {
      if (pulse.beatDelay > 0) pulse.beatDelay -= frames;
      else {
        pulse.beat = rules.beatPulseMax;
        pulse.beatDelay = rules.beatPulseDelayMax;
      }
      if (pulse.beat > 0) pulse.beat -= tunables.decay * rules.beatPulseSpeedMult * frames;
    }
    pulse.radius = orbitRadius(world);
  },
});

/** The pulse rises to its greatest, rests there, and falls to its least. */
export const pulse = system('pulse', {
  stage: 'motion',
  writes: [Pulse],
  run({ world, resource, dt }) {
    const rules = resource(Rules);
    if (rules.manualPulse || !isRunning(world)) return;
    const state = resource(Pulse);
    const frames = dt * FRAMES_PER_SECOND * resource(Difficulty).pulse;
    if (state.delay <= 0) {
      const rising = state.direction > 0;
      state.value += (rising ? rules.pulseSpeed : -rules.pulseSpeedR) * frames;
      if (rising && state.value >= rules.pulseMax) {
        state.value = rules.pulseMax;
        state.direction = -1;
        state.delay = rules.pulseDelayMax;
      } else if (state.direction < 0 && state.value <= rules.pulseMin) {
        state.value = rules.pulseMin;
        state.direction = 1;
      }
    }
    state.delay -= frames;
  },
});
