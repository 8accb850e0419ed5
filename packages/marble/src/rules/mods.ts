import { service, system } from 'tickwork';
import { Ball, modNames, Mods } from '../state/balls.ts';
import { Power } from '../state/things.ts';

/** The columns of times, as a list. A lookup by name for each mod and ball would cost far more. */
const ModColumns = service('ModColumns', () => ({ list: [] as Float64Array[] }));

/** Runs mods out, and grows or shrinks balls. */
export const ageMods = system('ageMods', {
  stage: 'update',
  query: [Ball],
  writes: [Mods, Ball],
  tunables: {
    phaseIn: { value: 5, min: 0.1, max: 20, unit: 'seconds', doc: 'To reach another size.' },
    phaseOut: { value: 3, min: 0.1, max: 20, unit: 'seconds', doc: 'To come back from it.' },
  },
  run({ world, entities, columns, tunables, dt }) {
    const mods = columns(Mods);
    const { small, large, smallFor, largeFor } = mods;
    const { radius, ownRadius } = columns(Ball);
    const { on } = columns(Power);
    const cache = world.service(ModColumns);
    if (cache.list[0] !== mods.speed) cache.list = modNames.map((mod) => mods[mod]);

    for (const id of entities) {
      if (!on[id]) continue;
      for (const left of cache.list) if (left[id] > 0) left[id] = Math.max(0, left[id] - dt);
      smallFor[id] = small[id] ? smallFor[id] + dt : 0;
      largeFor[id] = large[id] ? largeFor[id] + dt : 0;
      const grown = sizeFactor(large[id], largeFor[id], tunables);
      radius[id] = (ownRadius[id] * grown) / sizeFactor(small[id], smallFor[id], tunables);
    }
  },
});

/** From 1 to 2. A mod that lasts for ever is at its full strength from the start. */
function sizeFactor(
  left: number,
  age: number,
  pace: { phaseIn: number; phaseOut: number },
): number {
  if (left <= 0) return left < 0 ? 2 : 1;
  return 1 + Math.min(1, age / pace.phaseIn, left / pace.phaseOut);
}
