import { createWorld, withDefaults } from 'tickwork';
import { sliderFields, spawnSlider } from 'tickwork/level';
import type { LevelSlider } from 'tickwork/level';
import { motion } from 'tickwork/motion';

const POINTS = 240;
const PERIODS = 3;

/** What a slider does at first. */
export interface Sampled {
  readonly seconds: number;
  readonly values: readonly number[];
}

/** Runs a slider for three periods in a world of its own, so that a plot shows what a level does. */
export function sampleSlider(given: LevelSlider): Sampled {
  const slider = withDefaults(sliderFields, given);
  const pace = Math.abs(slider.timescale) || 1;
  const seconds = (PERIODS * slider.period) / pace;
  // Sped up or slowed so that those periods take one second.
  const world = createWorld({ tickRate: POINTS, seed: 1, plugins: [motion] });
  const handle = spawnSlider(world, { ...slider, timescale: slider.timescale * seconds });
  const values: number[] = [];
  for (let tick = 0; tick < POINTS; tick++) {
    world.step();
    values.push(
      world.has(handle.entity, handle.component) ? handle.getValue() : (values.at(-1) ?? 0),
    );
  }
  return { seconds, values };
}
