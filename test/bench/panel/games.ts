import { component, createRandom, createWorld, plugin, readReplay, system } from 'tickwork';
import { kits } from 'tickwork/kits';
import { readLevel } from 'tickwork/level';
import { addArt, render } from 'tickwork/render';
import { inGroups, Sprite, Transform } from 'tickwork/scene';
import level from '../../../apps/player/levels/first-light.json?raw';
import replay from '../../../apps/player/levels/first-light.replay.json?raw';

const STILL = 240_000;
const MOVING = 10_000;

/** The lightest game there is to hand, in which the panel's share is at its largest. */
async function firstLight() {
  const entry = kits.find(({ name }) => name === 'dash');
  const [kit, view] = [await entry.load(), await entry.loadView()];
  const world = await kit.start(readLevel(level), { plugins: [view.plugin] });
  world.play(readReplay(replay));
  world.step(2000);
  return world;
}

const Spin = component('Spin', { rate: 'f32' });

const spin = system('spin', {
  stage: 'motion',
  query: [Transform, Spin],
  writes: [Transform],
  tunables: { speed: { value: 1, min: 0, max: 5 } },
  run({ entities, columns, tunables }) {
    const { rotation } = columns(Transform);
    const { rate } = columns(Spin);
    for (const id of entities) rotation[id] += rate[id] * tunables.speed;
  },
});

/** A long frozen level in 500 groups, with a crowd that turns in view. */
function crowd() {
  const world = createWorld({ plugins: [render, plugin('crowd', { systems: [spin] })] });
  const random = createRandom(1);
  addArt(world, {
    dot: { width: 4, height: 4, paint: (context) => context.fillRect(-2, -2, 4, 4) },
  });
  const dot = Sprite({ image: 'dot' });
  const place = (reach) => Transform({ x: random.range(-240, reach), y: random.range(-160, 160) });
  for (let i = 0; i < STILL; i++) world.spawn(dot, place(100_000), inGroups(world, (i % 500) + 1));
  world.freeze();
  for (let i = 0; i < MOVING; i++) world.spawn(dot, place(240), Spin({ rate: random.next() }));
  return world;
}

export const games = { 'First Light': firstLight, '250,000 entities': crowd };
