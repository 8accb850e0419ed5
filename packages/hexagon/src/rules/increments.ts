import { system } from 'tickwork';
import type { World } from 'tickwork';
import { isRunning, Logic } from './logic.ts';
import { cue } from './sounds.ts';
import { Clock, Lens, Rules, sidesOf } from './state.ts';
import { FRAMES_PER_SECOND } from './units.ts';
import { Wall } from './walls.ts';

/** Reverses the rotation, makes it faster, and starts a fast spin. It never leaves it at rest. */
export function spinUp(world: World): void {
  const rules = world.resource(Rules);
  const before = Math.abs(rules.rotationSpeed);
  const faster = before + rules.rotationSpeedInc || before;
  const capped = rules.rotationSpeedMax > 0 ? Math.min(faster, rules.rotationSpeedMax) : faster;
  rules.rotationSpeed = rules.rotationSpeed > 0 ? -capped : capped;
  world.resource(Lens).fastSpin = rules.fastSpin;
  cue(world, 'increment');
}

/** The first half of an increment. No more walls are queued until the second. */
export const increment = system('increment', {
  stage: 'update',
  writes: [Clock, Rules, Lens],
  run({ world, resource }) {
    const clock = resource(Clock);
    const { incEnabled, incTime } = resource(Rules);
    const due = incEnabled && clock.sinceIncrement >= incTime * FRAMES_PER_SECOND;
    if (!due || clock.halted || !isRunning(world)) return;
    clock.increments++;
    clock.sinceIncrement = 0;
    clock.incrementing = true;
    spinUp(world);
  },
});

/** The second half of an increment, once the last plain wall has gone. */
export const changeSides = system('changeSides', {
  stage: 'update',
  writes: [Clock, Rules],
  run({ world, resource }) {
    const clock = resource(Clock);
    if (!clock.incrementing || world.query(Wall).entities.length > 0 || !isRunning(world)) return;
    const rules = resource(Rules);
    clock.incrementing = false;
    rules.speedMult += rules.speedInc;
    rules.delayMult += rules.delayInc;
    if (rules.randomSides) {
      rules.sides = world.random.integer(rules.sidesMin, rules.sidesMax);
      rules.sides = sidesOf(world);
    }
    cue(world, 'beep');
    world.service(Logic).onIncrement?.();
  },
});
