import { beforeEach, expect, test } from 'vitest';
import {
  component,
  createWorld,
  event,
  expectEdits,
  fixedAtStart,
  plugin,
  resource,
  RestartNeeded,
  service,
  system,
} from '../index.ts';

/** Stands for a game's modules: each call evaluates them again, with some edits. */
function evaluate(edits = {}) {
  const { factor = 1, speed = { value: 1, max: 10 }, systems = () => [], ...rest } = edits;
  const Position = component('Position', rest.position ?? { x: 'f64' }, rest.options);
  const Tally = resource('Tally', rest.tally ?? { moves: 'u32' });
  const Moved = event('Moved', rest.moved);
  const Sink = service('Sink');
  const Factor = service('Factor', () => factor);
  fixedAtStart('layout', rest.layout ?? [Position]);
  const move = system('move', {
    stage: 'update',
    query: [Position],
    writes: [Position],
    tunables: { speed },
    run({ world, entities, columns, tunables }) {
      for (const id of entities) columns(Position).x[id] += tunables.speed * world.service(Factor);
      world.emit(Moved);
    },
  });
  const count = system('count', {
    stage: 'input',
    run: ({ resource, events }) => (resource(Tally).moves += events(Moved).length),
  });
  const game = plugin('game', { systems: [count, move, ...systems(Position)], ...rest.plugin });
  return { Position, Tally, Moved, Sink, move, game };
}

let first, world, ball;
beforeEach(() => {
  first = evaluate();
  world = createWorld({ plugins: [first.game] });
  ball = world.spawn(first.Position);
  world.step(3);
  return expectEdits();
});

const x = () => world.get(ball, first.Position).x;
const idle = (name, options) => system(name, { stage: 'start', run() {}, ...options });

test('edited code carries on from the state that the old code left', () => {
  const before = world.hash();
  const heard = [];
  world.on(first.Moved, () => heard.push(world.tick));
  world.provide(first.Sink, 'supplied');
  const second = evaluate({ factor: 10 });
  world.reload([second.game]);
  expect(world.hash()).toBe(before);
  world.step(2);
  expect([x(), world.resource(second.Tally).moves, heard]).toEqual([23, 4, [4, 5]]);
  expect(world.service(second.Sink)).toBe('supplied');
});

test('a snapshot from before a reload restores its state, under the new code', () => {
  const snapshot = world.snapshot();
  world.step(5);
  world.reload([evaluate({ factor: 10 }).game]);
  world.restore(snapshot);
  world.step();
  expect(x()).toBe(13);
});

test.each([
  ['stays', { value: 1, max: 10 }, 5],
  ['yields to a new default', { value: 2, max: 10 }, 2],
  ['yields to a narrower range', { value: 1, max: 4 }, 1],
])('a tuned value %s', (_, speed, expected) => {
  const live = world.tunablesOf(first.move);
  world.tune('move.speed', 5);
  world.tune('count.enabled', false);
  world.reload([evaluate({ speed }).game]);
  world.step();
  expect([x() - 3, live.speed, world.resource(first.Tally).moves]).toEqual([expected, expected, 2]);
});

test('systems come and go with their tunables and costs, and no waiting event is lost', () => {
  const profiler = world.profile(() => 0);
  const seen = [];
  const more = () => [idle('a'), idle('b'), idle('c', { run: ({ dt }) => seen.push(dt) })];
  world.step();
  world.reload([evaluate({ systems: more }).game]);
  world.step();
  expect(profiler.systems.map(({ name, runs }) => name + runs).join()).toBe(
    'a1,b1,c1,count2,move2',
  );
  world.reload([evaluate().game]);
  world.step();
  expect([seen, world.resource(first.Tally).moves]).toEqual([[1 / 60], 5]);
  expect(world.tunables.map(({ name }) => name).join()).toBe(
    'count.enabled,move.enabled,move.speed',
  );
});

test('an edit reaches a plugin that another requires, and refresh runs again', () => {
  let refreshes = 0;
  const view = plugin('view', { requires: [first.game], refresh: () => refreshes++ });
  world = createWorld({ plugins: [view] });
  ball = world.spawn(first.Position);
  world.reload([evaluate({ factor: 10 }).game, view]);
  world.step();
  expect([x(), refreshes]).toEqual([10, 2]);
});

test.each([
  [{ position: { x: 'f64', y: 'f64' } }, 'The component Position changed.'],
  [{ options: { sparse: true } }, 'The component Position changed.'],
  [{ tally: { moves: 'f64' }, moved: { by: 'f64' } }, 'resource Tally and the event Moved changed'],
  [{ layout: [() => 1] }, 'The layout changed.'],
  [{ plugin: { actions: ['jump'] } }, 'The actions changed.'],
  [{ plugin: { setup() {} } }, 'The setup of the plugin game changed.'],
  [{ plugin: { requires: [plugin('more', { setup() {} })] } }, 'plugin more is new.'],
])('an edit that cannot be taken in place asks for a restart: %#', (edits, message) => {
  const { game } = evaluate({ ...edits, factor: 10 });
  expect(() => world.reload([game])).toThrow(RestartNeeded);
  expect(() => world.reload([game])).toThrow(message);
  world.step();
  expect(x()).toBe(4);
});

test.each([
  [() => [idle('a', { after: ['b'] }), idle('b', { after: ['a'] })], 'each wait for the next'],
  [() => [idle('a', { query: [] })], 'A query needs'],
])('a mistake in an edit leaves the old code running: %#', (systems, message) => {
  const { game } = evaluate({ systems, speed: { value: 7 } });
  expect(() => world.reload([game])).toThrow(message);
  world.tune('move.speed', 2);
  world.step();
  expect(x()).toBe(5);
});

test('while no edits are expected, namesakes stay apart', () => {
  expectEdits()();
  expect(() => world.spawn(evaluate().Position)).toThrow('Two different components');
});
