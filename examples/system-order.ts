// Systems run by stage, then by before and after, then as they are listed.
import { createWorld, plugin, system } from 'tickwork';

const score = system('score', { stage: 'end', run: () => console.log('score') });
const move = system('move', { stage: 'physics', run: () => console.log('move') });
const collide = system('collide', { stage: 'physics', run: () => console.log('collide') });
const game = plugin('game', { systems: [score, move, collide] });

const wind = system('wind', { stage: 'physics', before: [move], run: () => console.log('wind') });
const weather = plugin('weather', { systems: [wind] });

createWorld({ plugins: [game, weather] }).step();

// Prints:
// wind
// move
// collide
// score
