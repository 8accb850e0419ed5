// Every system sees each event once. Code outside the world listens with world.on.
import { createWorld, event, plugin, resource, system } from 'tickwork';

const Scored = event('Scored', { points: 'u16' });
const Total = resource('Total', { points: 'u32' });

const shoot = system('shoot', {
  stage: 'update',
  run({ world }) {
    if (world.tick % 2 === 0) world.emit(Scored, { points: 10 + world.tick });
  },
});

const count = system('count', {
  stage: 'end',
  writes: [Total],
  run({ events, resource }) {
    for (const { points } of events(Scored)) resource(Total).points += points;
  },
});

const world = createWorld({ plugins: [plugin('game', { systems: [shoot, count] })] });
world.on(Scored, ({ points }) => console.log('scored', points));
world.step(4);
console.log('total', world.resource(Total).points);

// Prints:
// scored 10
// scored 12
// total 22
