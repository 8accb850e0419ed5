// A slider is a number that changes over time. A binding writes it to a field.
import { createWorld } from 'tickwork';
import { bind, motion, triangleSlider } from 'tickwork/motion';
import { Transform } from 'tickwork/scene';

const world = createWorld({ tickRate: 4, plugins: [motion] });
const coin = world.spawn(Transform({ y: 100 }));
const bob = triangleSlider(world, { period: 1, amplitude: 15 });
bind(bob, { entity: coin, component: Transform, field: 'y' }, { mode: 'add' });

for (let tick = 0; tick < 4; tick++) {
  world.step();
  console.log(world.get(coin, Transform).y);
}

// Prints:
// 115
// 100
// 85
// 100
