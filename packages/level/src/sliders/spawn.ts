import { createRandom, FileError, findProblem, UsageError, withDefaults } from 'tickwork';
import type { Values, World } from 'tickwork';
import {
  animator,
  bind,
  motion,
  perlinSlider,
  sawtoothSlider,
  sineSlider,
  squareSlider,
  targetSlider,
  triangleSlider,
} from 'tickwork/motion';
import type { BindingSource } from 'tickwork/motion';
import type { Level } from '../document.ts';
import { limits } from '../limits.ts';
import { sliderFields } from './fields.ts';
import { reachOf } from './targets.ts';
import type { EntityOfObject } from './targets.ts';

/** Spawns one slider, without its bindings. */
export function spawnSlider(world: World, slider: Values<typeof sliderFields>): BindingSource {
  const { period, timescale, amplitude, yOffset, xOffset, from, to } = slider;
  const swing = { period, timescale, amplitude, yOffset };
  switch (slider.kind) {
    case 'sine':
      return sineSlider(world, { ...swing, xOffset });
    case 'sawtooth':
      return sawtoothSlider(world, { ...swing, xOffset });
    case 'square':
      return squareSlider(world, { ...swing, xOffset, dutyCycle: slider.dutyCycle });
    case 'triangle':
      return triangleSlider(world, { ...swing, xOffset, asymmetry: slider.asymmetry });
    case 'perlin': {
      const random = slider.seed === 0 ? world.random : createRandom(slider.seed);
      return perlinSlider(world, { ...swing, seed: random.next() });
    }
    case 'target': {
      const { easing, easingRate } = slider;
      return targetSlider(world, {
        period,
        timescale,
        value: from,
        target: to,
        easing,
        easingRate,
      });
    }
    case 'animator': {
      const { atStart, atEnd } = slider;
      const setOff = { direction: timescale, position: timescale < 0 ? period : 0 };
      return animator(world, { length: period, ...setOff, from, to, atStart, atEnd });
    }
  }
}

/** What would be a mistake in code is a mistake in the file here. */
function blaming<T>(place: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    throw new FileError(`The level is not valid: ${place}: ${error.message}`, { cause: error });
  }
}

/**
 * Spawns a level's sliders and binds them. Call it once its objects and channels are in the world,
 * before or after `world.freeze()`. A mistake in the level throws a `FileError` naming the slider.
 */
export function spawnSliders(world: World, level: Level, entityOfObject: EntityOfObject): void {
  const { sliders = [] } = level;
  if (sliders.length > 0 && !motion.systems?.every((each) => world.systems.includes(each))) {
    throw new UsageError('This level has sliders. Add the motion plugin to createWorld.');
  }
  const stage = { world, objectCount: level.objects.length, entityOfObject };
  let parts = 0;
  const count = (more: number): void => {
    parts += more;
    if (parts <= limits.sliderParts) return;
    throw new UsageError(`Sliders and bindings number over ${limits.sliderParts}, the limit.`);
  };

  sliders.forEach((given, index) => {
    const problem = findProblem(sliderFields, given);
    if (problem) throw new FileError(`The level is not valid: sliders[${index}]${problem}.`);
    const slider = withDefaults(sliderFields, given);
    const place = `sliders[${index}]${slider.name && ` (${JSON.stringify(slider.name)})`}`;
    const source = blaming(place, () => {
      count(1);
      return spawnSlider(world, slider);
    });
    slider.bindings.forEach((binding, number) => {
      blaming(`${place}, bindings[${number}]`, () => {
        const { targets, mode } = reachOf(stage, binding);
        const { scale, offset } = binding;
        count(targets.length);
        for (const target of targets) bind(source, target, { scale, offset, mode });
      });
    });
  });
}
