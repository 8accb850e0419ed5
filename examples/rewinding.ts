// A snapshot holds all of a world's state. Restore it for a checkpoint, a retry or an undo.
import { component, createWorld, plugin, system } from 'tickwork';

const Fuse = component('Fuse', { ticks: 'u8' });

const burn = system('burn', {
  stage: 'update',
  query: [Fuse],
  writes: [Fuse],
  run({ world, entities, columns }) {
    for (const id of entities) if (--columns(Fuse).ticks[id] === 0) world.destroy(id);
  },
});

const world = createWorld({ plugins: [plugin('game', { systems: [burn] })] });
const bomb = world.spawn(Fuse({ ticks: 5 }));
world.step(2);
const checkpoint = world.snapshot();

world.step(10);
console.log('tick', world.tick, 'alive:', world.isAlive(bomb));
world.restore(checkpoint);
console.log('tick', world.tick, 'alive:', world.isAlive(bomb), 'fuse', world.get(bomb, Fuse).ticks);

// Prints:
// tick 12 alive: false
// tick 2 alive: true fuse 3
