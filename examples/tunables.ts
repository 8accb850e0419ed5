// A tunable can be changed while the game runs. The change is part of the recording.
import { createWorld, plugin, resource, system } from 'tickwork';

const Stone = resource('Stone', { speed: 'f64' });

const fall = system('fall', {
  stage: 'physics',
  writes: [Stone],
  tunables: { gravity: { value: 10, min: 0, max: 100 } },
  run({ resource, tunables, dt }) {
    resource(Stone).speed += tunables.gravity * dt;
  },
});

const world = createWorld({ tickRate: 1, plugins: [plugin('game', { systems: [fall] })] });
world.step();
world.tune('fall.gravity', 2);
world.step();
world.tune('fall.enabled', false);
world.step();
console.log('speed', world.resource(Stone).speed);
console.log(JSON.stringify(world.recording().tuning));

// Prints:
// speed 12
// [[1,"fall.gravity",2],[2,"fall.enabled",false]]
