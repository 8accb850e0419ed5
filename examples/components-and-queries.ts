// A component is data. A system runs on every entity that matches its query.
import { component, createWorld, not, plugin, system } from 'tickwork';

const Position = component('Position', { x: 'f64' });
const Velocity = component('Velocity', { x: { type: 'f64', default: 1 } });
const Stuck = component('Stuck');

const move = system('move', {
  stage: 'update',
  query: [Position, Velocity, not(Stuck)],
  writes: [Position],
  run({ entities, columns, dt }) {
    const position = columns(Position);
    const velocity = columns(Velocity);
    for (const id of entities) position.x[id] += velocity.x[id] * dt;
  },
});

const world = createWorld({ tickRate: 4, plugins: [plugin('game', { systems: [move] })] });
const hare = world.spawn(Position, Velocity({ x: 10 }));
const snail = world.spawn(Position, Velocity);
const tree = world.spawn(Position({ x: 5 }));

world.step(4);
world.add(hare, Stuck);
world.step(4);
for (const [name, entity] of Object.entries({ hare, snail, tree })) {
  console.log(name, world.get(entity, Position).x);
}

// Prints:
// hare 10
// snail 2
// tree 5
