import { readFileSync } from 'node:fs';
import { readReplay } from 'tickwork';
import { kits } from 'tickwork/kits';
import { Attempt, openLevels } from 'tickwork/level';
import { expect, test } from 'vitest';
import { firstLight } from './bundled.ts';

const { kit, levels } = await openLevels({ name: '', bytes: readFileSync(firstLight.level) }, kits);
const level = await levels[0].read();
const replay = readReplay(readFileSync(firstLight.replay, 'utf8'));

async function play(inputs) {
  const world = await kit.start(level);
  world.play({ ...replay, inputs });
  while (world.resource(Attempt).outcome === 'running') world.step();
  const course = world.resources.find(({ name }) => name === 'Course');
  return { outcome: world.resource(Attempt).outcome, coins: world.resource(course).coins };
}

test('First Light uses nothing unsupported, and its replay wins with all three coins', async () => {
  expect(level.name).toBe(firstLight.name);
  expect(await kit.inspect(level)).toMatchObject({ unsupported: [], details: { coins: 3 } });
  expect(await play(replay.inputs)).toEqual({ outcome: 'finished', coins: 3 });
});

/** The flight and the jump into it. A pilot corrects as they go, which a shifted replay cannot. */
const FLIGHT = [5600, 8850];

test.each([-10, 10])('it is still won with every jump %i ticks off', async (offset) => {
  const inputs = replay.inputs.map(([tick, ...rest]) => {
    const flying = tick > FLIGHT[0] && tick < FLIGHT[1];
    return [flying ? tick : tick + offset, ...rest];
  });
  expect((await play(inputs)).outcome).toBe('finished');
});

test('it does not win itself', async () => {
  expect((await play([])).outcome).toBe('died');
});
