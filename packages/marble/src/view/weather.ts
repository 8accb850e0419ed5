import { system } from 'tickwork';
import { Focus, Sky } from '../state/game.ts';
import { materials } from './gpu/mesh.ts';
import { chance } from './models/model.ts';
import { Stage, Taste } from './stage.ts';

const KINDS = {
  rain: {
    most: 1100,
    fall: 11,
    sway: 0,
    width: 0.011,
    height: 0.33,
    color: 0xcfe0ff,
    opacity: 0.55,
  },
  snow: {
    most: 1300,
    fall: 1.1,
    sway: 0.35,
    width: 0.04,
    height: 0.04,
    color: 0xffffff,
    opacity: 0.9,
  },
};

/** Weather repeats in boxes of this size, and only the one round the focus is drawn. */
const BOX = { side: 22, height: 12 };

/** The copy of a repeating place that is nearest to another. */
function nearest(place: number, to: number, period: number): number {
  return place + period * Math.round((to - place) / period);
}

/** Rain and snow. */
export const modelWeather = system('modelWeather', {
  stage: 'background',
  run({ world, resource }) {
    const { weather, weatherStrength } = resource(Sky);
    const { lowDetail, reducedMotion } = world.service(Taste).preferences;
    if (weather === 'clear' || reducedMotion) return;
    const { most, fall, sway, width, height, color, opacity } = KINDS[weather];
    const { model, time } = world.service(Stage);
    const focus = resource(Focus);
    model.paint(color, materials.glowing, opacity);
    for (let drop = 0; drop < most * Math.sqrt(weatherStrength) * (lowDetail ? 0.25 : 1); drop++) {
      const drift = sway * Math.sin(time + drop);
      const fallen = fall * time * (0.8 + 0.4 * chance(drop, 3));
      model.speck(
        nearest(BOX.side * chance(drop, 0) + drift, focus.x, BOX.side),
        nearest(BOX.side * chance(drop, 1), focus.y, BOX.side),
        nearest(BOX.height * chance(drop, 2) - fallen, focus.z - 1, BOX.height),
        width,
        height,
      );
    }
  },
});
