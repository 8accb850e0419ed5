import { plugin } from 'tickwork';
import { callBindings, writeBindings } from './bindings/systems.ts';
import { animators, removeAnimators } from './sliders/animator.ts';
import { perlins } from './sliders/perlin.ts';
import { steppingSystem } from './sliders/stepping.ts';
import { targets } from './sliders/target.ts';
import { timers } from './sliders/timer.ts';
import { waves } from './sliders/wave.ts';

/** Steps timers, sliders and animators in the `motion` stage, and then writes their bindings. */
export const motion = plugin('motion', {
  systems: [
    steppingSystem('stepSliderTimers', timers),
    steppingSystem('stepWaves', waves),
    steppingSystem('stepPerlins', perlins),
    steppingSystem('stepTargets', targets),
    steppingSystem('stepAnimators', animators),
    writeBindings,
    callBindings,
    removeAnimators,
  ],
});
