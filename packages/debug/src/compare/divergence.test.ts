import { expect, test } from 'vitest';
import { system } from 'tickwork';
import { Body, createHopper, Dust, Score } from '../testing/hopper.ts';
import { Timeline } from '../time/timeline.ts';
import { findDivergence } from './divergence.ts';

const replay = { tickRate: 60, seed: 1, ticks: 100, inputs: [[10, 'jump', 1]], tuning: [] };
const runOf = (changes = {}, ...systems) => ({
  world: createHopper(...systems).world,
  replay: { ...replay, ...changes },
});
/** A system that misbehaves in the tick that ends at 41. */
const meddler = (run, stage = 'update') =>
  system('meddle', { stage, run: ({ world }) => world.tick === 40 && run(world) });

test('runs that agree have no divergence', () => {
  expect(findDivergence(runOf(), runOf())).toBeUndefined();
});

test.each([
  ['a field', (world) => (world.columns(Body).speed[1] += 1e-9), 1, 'Body.speed'],
  ['a new entity', (world) => world.spawn(Dust), 3, 'Dust'],
  ['a lost component', (world) => world.remove(2, Dust), 2, 'Dust'],
  ['a switch', (world) => world.setEnabled(2, false), 2, 'Dust.(enabled)'],
  ['a resource', (world) => world.resource(Score).hops++, undefined, 'Score.hops'],
  ['the generator', (world) => world.random.next(), undefined, undefined],
])('it names the tick, system, entity and field for %s', (_, meddle, entity, field) => {
  const expected = { tick: 41, system: 'meddle', entity, field, cause: undefined };
  const odd = () => runOf({}, meddler(meddle));
  expect(
    findDivergence(
      runOf(
        {},
        meddler(() => {}),
      ),
      odd(),
    ),
  ).toMatchObject(expected);
  expect(findDivergence(runOf(), odd())).toMatchObject(expected);
  expect(findDivergence(odd(), runOf())).toMatchObject(expected);
});

test('other tuning is followed to its first effect', () => {
  const found = findDivergence(runOf(), runOf({ tuning: [[3, 'fall.gravity', 50]] }));
  expect(found).toMatchObject({
    tick: 11,
    system: 'fall',
    field: 'Body.y',
    cause: { tick: 4, name: 'fall.gravity', values: [20, 50] },
  });
});

test('one world run twice shows a system that uses outside chance', () => {
  const run = runOf(
    {},
    meddler((world) => (world.columns(Body).y[1] = 1 + Math.random())),
  );
  expect(findDivergence(run, run)).toMatchObject({ tick: 41, system: 'meddle', field: 'Body.y' });
});

test('what does not happen again is still placed, without a system', () => {
  let left = 1;
  const run = runOf(
    {},
    meddler((world) => left-- > 0 && world.resource(Score).hops++),
  );
  const found = findDivergence(run, run);
  expect(found).toMatchObject({ tick: 41, system: undefined, values: [2, 1] });
});

test('an edit is where a run leaves its replay', () => {
  const { world, body, play } = createHopper();
  const timeline = new Timeline(world);
  play(20);
  timeline.edit('y', () => world.set(body, Body, { y: 7 }));
  const hashes = play(20);
  const { run } = timeline;
  const found = timeline.aside(() => findDivergence(run, { ...run, betweenTicks: undefined }));
  expect(found).toMatchObject({ tick: 20, system: undefined, field: 'Body.y', values: [7, 0] });
  expect(world.hash()).toBe(hashes[40]);
});

test('worlds that start differently are caught before any tick', () => {
  const [a, b] = [runOf(), runOf()];
  b.world.set(1, Body, { y: 1 });
  for (const { world } of [a, b]) world.freeze();
  expect(findDivergence(a, b)).toMatchObject({ tick: 0, system: undefined, field: 'Body.y' });
  b.world.step();
  expect(() => findDivergence(a, b)).toThrow('start at ticks 0 and 1');
});
