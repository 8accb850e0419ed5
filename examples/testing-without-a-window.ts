// A world needs no page and no clock, so a test can try every moment at which to jump.
import { createWorld, plugin, resource, system } from 'tickwork';

const PIT = { from: 10, to: 14 };
const Runner = resource('Runner', { x: 'u8', airTime: 'u8', fallen: 'bool' });

const run = system('run', {
  stage: 'update',
  writes: [Runner],
  run({ resource, input }) {
    const runner = resource(Runner);
    runner.airTime = input.pressed('jump') ? 7 : Math.max(0, runner.airTime - 1);
    if (runner.airTime === 0 && runner.x >= PIT.from && runner.x <= PIT.to) runner.fallen = true;
    runner.x++;
  },
});
const game = plugin('game', { actions: ['jump'], systems: [run] });

function survives(jumpAt: number): boolean {
  const world = createWorld({ plugins: [game] });
  world.step(jumpAt);
  world.setInput('jump', true);
  world.step(20);
  return !world.resource(Runner).fallen;
}

const ticks = Array.from({ length: 20 }, (_, tick) => tick);
console.log('safe to jump at tick', ticks.filter(survives).join(', '));

// Prints:
// safe to jump at tick 8, 9, 10
