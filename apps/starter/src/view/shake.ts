import { resource, system } from 'tickwork';
import { Renderer } from 'tickwork/render';
import { Burst } from '../state.ts';

const Tremor = resource('Tremor', { size: 'f64' }, { cosmetic: true });
const calm = matchMedia('(prefers-reduced-motion)');

/** Each burst jolts the picture. The simulation knows nothing of it. */
export const shake = system('shake', {
  stage: 'background',
  writes: [Tremor],
  tunables: { strength: { value: 0.15, min: 0, max: 1 } },
  run({ world, resource, events, tunables, dt }) {
    const tremor = resource(Tremor);
    tremor.size *= Math.exp(-10 * dt);
    for (const { size } of events(Burst)) {
      tremor.size = Math.max(tremor.size, size * tunables.strength);
    }
    if (calm.matches) return;
    const x = Math.sin(world.time * 90) * tremor.size;
    const y = Math.cos(world.time * 70) * tremor.size;
    world.service(Renderer).look({ x, y });
  },
});
