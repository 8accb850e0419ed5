// A trigger is some fields and what to do with them. This one fires as the player passes it.
import { createWorld } from 'tickwork';
import { Transform } from 'tickwork/scene';
import { Avatar, placeTrigger, trigger, triggers } from 'tickwork/triggers';

const say = trigger('say', {
  doc: 'Prints a line.',
  fields: { line: 'text' },
  fire: ({ line }, { world }) => console.log(`tick ${world.tick}: ${line}`),
});

const world = createWorld({ plugins: [triggers] });
placeTrigger(world, say({ line: 'Halfway.' }), { x: 50 });
placeTrigger(world, say({ line: 'Home!' }), { x: 100 });

const player = world.spawn(Avatar, Transform);
for (let x = 0; x <= 100; x += 10) {
  world.set(player, Transform, { x });
  world.step();
}

// Prints:
// tick 5: Halfway.
// tick 10: Home!
