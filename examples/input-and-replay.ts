// A world records its input. The same input gives the same run, chance included.
import { createWorld, plugin, readReplay, resource, system, writeReplay } from 'tickwork';

const Dice = resource('Dice', { rolls: 'u8', sum: 'u32' });

const roll = system('roll', {
  stage: 'input',
  writes: [Dice],
  run({ world, input, resource }) {
    if (!input.pressed('roll')) return;
    resource(Dice).rolls++;
    resource(Dice).sum += world.random.integer(1, 6);
  },
});
const game = plugin('game', { actions: ['roll'], systems: [roll] });

const played = createWorld({ seed: 7, plugins: [game] });
for (const down of [true, false, true]) {
  played.setInput('roll', down);
  played.step(10);
}
const file = writeReplay(played.recording());

const replay = readReplay(file);
const watched = createWorld({ seed: replay.seed, plugins: [game] });
watched.play(replay);
watched.step(replay.ticks);
console.log(JSON.stringify(replay.inputs));
console.log(watched.resource(Dice).rolls, 'rolls; the same run:', watched.hash() === played.hash());

// Prints:
// [[0,"roll",1],[10,"roll",0],[20,"roll",1]]
// 2 rolls; the same run: true
