import * as fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { component, createWorld, event, plugin, resource, system } from '../index.ts';

const Mark = component('Mark', { value: 'f64' });
const Bonus = resource('Bonus', { amount: 'f64' });
const Marked = event('Marked');

/** A world whose one system keeps a running total where no snapshot sees it. */
function scripted() {
  const counts = { builds: 0, ticks: 0, failAt: -1 };
  const tally = system('tally', {
    stage: 'physics',
    tunables: { gain: { value: 1, min: 0, max: 9 } },
    run({ world, tunables }) {
      counts.ticks++;
      const hidden = script.value;
      hidden.total += world.random.next() + world.input.value('push') * tunables.gain;
      hidden.total += world.resource(Bonus).amount;
      if (world.tick === counts.failAt) throw new Error('failed');
      world.set(hidden.entity, Mark, { value: hidden.total });
      world.emit(Marked);
    },
  });
  const rules = plugin('rules', { systems: [tally], actions: ['push'], settable: [Bonus] });
  const world = createWorld({ plugins: [rules] });
  world.spawn(Mark);
  world.freeze();
  const script = world.rebuildable(() => {
    counts.builds++;
    world.destroy(world.spawn(Mark));
    world.emit(Marked);
    return { total: world.random.next(), entity: world.spawn(Mark) };
  });
  const costOf = (job) => {
    const { builds, ticks } = counts;
    job();
    return [counts.builds - builds, counts.ticks - ticks];
  };
  return { world, script, counts, costOf };
}

test('any snapshot of any branch comes back with the hidden state that it had', () => {
  const move = fc.tuple(fc.nat(6), fc.nat(9));
  fc.assert(
    fc.property(fc.array(move, { maxLength: 60, size: 'max' }), (moves) => {
      const { world, script } = scripted();
      const note = () => ({
        snapshot: world.snapshot(),
        hash: world.hash(),
        hidden: { ...script.value },
      });
      const notes = [note()];
      function expectRestored({ snapshot, hash, hidden }) {
        world.restore(snapshot);
        expect([world.hash(), script.value]).toEqual([hash, hidden]);
      }
      for (const [kind, n] of moves) {
        if (kind === 0) world.step(n % 3);
        else if (kind === 1) world.setInput('push', n % 2);
        else if (kind === 2) world.tune('tally.gain', n % 2);
        else if (kind === 3) world.setResource(Bonus, { amount: n % 2 });
        else if (kind === 4) notes.push(note());
        else if (kind === 5) {
          if (world.tick === 0) world.resource(Bonus).amount = n;
          world.step();
        } else expectRestored(notes[n % notes.length]);
      }
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('a restore rebuilds and replays no more than it must', () => {
  const { world, costOf } = scripted();
  const start = world.snapshot();
  expect(costOf(() => world.restore(start))).toEqual([0, 0]);
  world.setInput('push', 1);
  world.step(10);
  const early = world.snapshot();
  world.setInput('push', 0);
  world.step(20);
  const late = world.snapshot();
  world.tune('tally.gain', 2);
  expect(costOf(() => world.restore(late))).toEqual([0, 0]);
  expect(costOf(() => world.restore(early))).toEqual([1, 10]);
  expect(costOf(() => world.restore(late))).toEqual([0, 20]);
  expect(costOf(() => world.restore(start))).toEqual([1, 0]);
  expect(costOf(() => world.restore(late))).toEqual([0, 30]);
});

test('nobody sees the replayed ticks, and a playing replay goes on', () => {
  const { world } = scripted();
  world.step(5);
  const snapshot = world.snapshot();
  world.setInput('push', 1);
  world.step(5);
  const hash = world.hash();
  const seen = vi.fn();
  world.on(Marked, seen);
  world.watch({ beforeTick: seen, afterSystem: seen });
  world.play(world.recording());
  world.restore(snapshot);
  expect(seen).not.toHaveBeenCalled();
  world.step(5);
  expect(seen).toHaveBeenCalledTimes(15);
  expect(world.hash()).toBe(hash);
});

test('previews cost nothing until the world steps', () => {
  const { world, costOf } = scripted();
  world.step(5);
  const early = world.snapshot();
  world.setInput('push', 1);
  world.step(5);
  const [late, hash] = [world.snapshot(), world.hash()];
  expect(costOf(() => [early, late, early].forEach((each) => world.preview(each)))).toEqual([0, 0]);
  world.setInput('push', 1);
  expect(costOf(() => world.step(5))).toEqual([1, 10]);
  expect(world.hash()).toBe(hash);
});

test('a tick that threw is undone too', () => {
  const { world, script, counts } = scripted();
  world.step(3);
  const [snapshot, { total }] = [world.snapshot(), script.value];
  counts.failAt = 3;
  expect(() => world.step()).toThrow('failed');
  world.restore(snapshot);
  expect(script.value.total).toBe(total);
});

test('dropped state costs a restore nothing', () => {
  const world = createWorld();
  const build = vi.fn(() => world.spawn(Mark));
  const script = world.rebuildable(build);
  script.drop();
  world.freeze();
  const start = world.snapshot();
  world.step(5);
  world.restore(start);
  expect([build.mock.calls.length, world.rewindsByReplay, world.entityCount]).toEqual([
    1,
    false,
    1,
  ]);
  expect(() => script.value).toThrow('dropped');
});

test('what could not be undone is refused', () => {
  const { world, script } = scripted();
  expect(() => world.rebuildable(() => 1)).toThrow('once');
  world.step();
  expect(() => script.drop()).toThrow('tick 0');
  const other = createWorld();
  expect(() => other.rebuildable(() => other.freeze())).toThrow('before world.rebuildable');
});
