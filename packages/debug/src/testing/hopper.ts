import { component, createWorld, plugin, resource, system } from 'tickwork';

export const Body = component('Body', { y: 'f64', speed: 'f64' });
export const Dust = component('Dust', { size: 'f64' }, { sparse: true });
export const Score = resource('Score', { hops: 'i32' });

const hop = system('hop', {
  stage: 'input',
  query: [Body],
  writes: [Body, Score],
  run({ world, entities, columns, resource, input }) {
    if (!input.pressed('jump')) return;
    for (const id of entities) columns(Body).speed[id] = 10;
    resource(Score).hops++;
    world.spawn(Dust({ size: world.random.next() }));
  },
});

const fall = system('fall', {
  stage: 'physics',
  query: [Body],
  writes: [Body],
  tunables: { gravity: { value: 20, min: 0, max: 100 } },
  run({ entities, columns, tunables, dt }) {
    const { y, speed } = columns(Body);
    for (const id of entities) {
      speed[id] = y[id] > 0 || speed[id] > 0 ? speed[id] - tunables.gravity * dt : 0;
      y[id] = Math.max(0, y[id] + speed[id] * dt);
    }
  },
});

/** A game for tests, at 60 ticks a second: one body that jumps and leaves dust. */
export function createHopper(...more) {
  const game = plugin('hopper', { actions: ['jump'], systems: [hop, fall, ...more] });
  const world = createWorld({ plugins: [game] });
  const body = world.spawn(Body);
  return {
    world,
    body,
    /** Steps with a press at each of these ticks. Returns the hash after each step, by tick. */
    play(ticks, presses = []) {
      const hashes = { [world.tick]: world.hash() };
      for (let i = 0; i < ticks; i++) {
        world.setInput('jump', presses.includes(world.tick));
        world.step();
        hashes[world.tick] = world.hash();
      }
      return hashes;
    },
  };
}
