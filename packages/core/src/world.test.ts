import { describe, expect, test } from 'vitest';
import { component, createWorld, event, plugin, resource, service, system } from './index.ts';

const Position = component('Position', { x: 'f64', name: 'text' }, { freezes: true });
const Glow = component('Glow', { amount: 'f32' }, { cosmetic: true });
const Score = resource('Score', { points: 'i32' });
const Ping = event('Ping', { from: 'text' });

function worldOf(...systems) {
  return createWorld({ plugins: [plugin('test', { actions: ['jump'], systems })] });
}

function prepared() {
  const world = worldOf(
    system('idle', { stage: 'update', tunables: { g: { value: 1 } }, run() {} }),
  );
  return { world, entity: world.spawn(Position, Glow) };
}

describe('hash', () => {
  const changes = {
    'a cell': ({ world, entity }) => world.set(entity, Position, { x: 1e-300 }),
    'a text': ({ world, entity }) => world.set(entity, Position, { name: 'a' }),
    'a component': ({ world, entity }) => world.remove(entity, Position),
    'a recycled id': ({ world }) => world.destroy(world.spawn()),
    'a resource': ({ world }) => world.resource(Score).points++,
    'the generator': ({ world }) => world.random.next(),
    'a tunable': ({ world }) => world.tune('idle.g', 2),
    'a switched-off system': ({ world }) => world.tune('idle.enabled', false),
    'a waiting event': ({ world }) => world.emit(Ping),
    'the tick': ({ world }) => world.step(),
  };

  test.each(Object.keys(changes))('sees %s, and restore undoes it', (name) => {
    const subject = prepared();
    const [before, snapshot] = [subject.world.hash(), subject.world.snapshot()];
    changes[name](subject);
    expect(subject.world.hash()).not.toBe(before);
    subject.world.restore(snapshot);
    expect(subject.world.hash()).toBe(before);
  });

  test('ignores cosmetic state and mere looking', () => {
    const { world, entity } = prepared();
    const before = world.hash();
    world.set(entity, Glow, { amount: 1 });
    world.resource(Score);
    world.query(component('Unused'));
    expect(world.hash()).toBe(before);
  });

  test('covers the frozen level', () => {
    const hashes = [1, 2].map((x) => {
      const world = createWorld();
      world.spawn(Position({ x }));
      world.freeze();
      return world.hash();
    });
    expect(hashes[0]).not.toBe(hashes[1]);
  });
});

describe('snapshots', () => {
  test('do not copy the frozen level', () => {
    const world = createWorld();
    for (let i = 0; i < 100_000; i++) world.spawn(Position);
    world.freeze();
    world.spawn(Position);
    const before = process.memoryUsage().arrayBuffers;
    const kept = Array.from({ length: 100 }, () => world.snapshot());
    expect((process.memoryUsage().arrayBuffers - before) / kept.length).toBeLessThan(10_000);
  });

  test('are refused by other worlds and across a freeze', () => {
    const world = createWorld();
    const snapshot = world.snapshot();
    expect(() => createWorld().restore(snapshot)).toThrow('another world');
    world.freeze();
    expect(() => world.restore(snapshot)).toThrow('before world.freeze()');
  });
});

describe('events', () => {
  test('every system sees each once, wherever it stands, and so do listeners and frames', () => {
    const seen = [];
    const reader = (name, stage) =>
      system(name, {
        stage,
        run: ({ world, events }) => events(Ping).forEach(() => seen.push(`${name}@${world.tick}`)),
      });
    const emitter = system('emitter', {
      stage: 'update',
      run: ({ world }) => world.tick === 1 && world.emit(Ping, { from: 'emitter' }),
    });
    const world = worldOf(
      reader('early', 'start'),
      emitter,
      reader('late', 'end'),
      reader('view', 'draw'),
    );
    world.on(Ping, ({ from }) => seen.push(`listener heard ${from}`));
    world.step(5);
    world.frame();
    world.frame();
    expect(seen).toEqual(['late@1', 'listener heard emitter', 'early@2', 'view@5']);
  });
});

describe('input', () => {
  test('a press and release before one tick is not lost', () => {
    const seen = [];
    const run = ({ input }) =>
      seen.push([input.pressed('jump'), input.held('jump'), input.released('jump')]);
    const world = worldOf(system('read', { stage: 'input', run }));
    world.setInput('jump', true);
    world.setInput('jump', false);
    world.step(2);
    expect(seen).toEqual([
      [true, false, true],
      [false, false, false],
    ]);
  });

  test('live input is ignored during a replay and works after it', () => {
    const world = worldOf();
    world.play(world.recording());
    world.setInput('jump', true);
    world.step();
    expect(world.input.held('jump')).toBe(false);
    world.stopPlaying();
    world.setInput('jump', true);
    world.step();
    expect(world.recording().inputs).toEqual([[1, 'jump', 1]]);
  });

  test('mistakes are named', () => {
    const world = worldOf();
    const replay = world.recording();
    expect(() => world.setInput('jmup', 1)).toThrow(/no action "jmup".*has: jump/);
    expect(() => world.play({ ...replay, seed: 2 })).toThrow('{ seed: replay.seed }');
    expect(() => world.play({ ...replay, tickRate: 30 })).toThrow('30 ticks a second');
    expect(() => world.play({ ...replay, inputs: [[0, 'fire', 1]] })).toThrow('"fire"');
    expect(() => world.play({ ...replay, tuning: [[0, 'a.b', 1]] })).toThrow('no tunable "a.b"');
  });
});

describe('frame systems', () => {
  test.each([
    ['spawn', (world) => world.spawn()],
    ['set Position', (world) => world.set(1, Position, { x: 1 })],
    ['emit Ping', (world) => world.emit(Ping)],
    ['use world.random', (world) => world.random.next()],
  ])('cannot %s', (verb, act) => {
    const world = worldOf(system('view', { stage: 'draw', run: (context) => act(context.world) }));
    world.spawn(Position);
    expect(() => world.frame()).toThrow(`In system view: A frame system cannot ${verb}`);
  });

  test('can declare only cosmetic writes', () => {
    const writing = (state) => () => system('view', { stage: 'draw', writes: [state], run() {} });
    expect(writing(Glow)).not.toThrow();
    expect(writing(Score)).toThrow(/view .* must not write Score.*cosmetic/);
  });
});

test('a service is made once per world, or has to be provided', () => {
  const Cache = service('Cache', () => ({}));
  const Screen = service('Screen');
  const world = createWorld();
  expect(world.service(Cache)).toBe(world.service(Cache));
  expect(createWorld().service(Cache)).not.toBe(world.service(Cache));
  expect(() => world.service(Screen)).toThrow('world.provide(Screen, value)');
  world.provide(Screen, 'here');
  expect(world.service(Screen)).toBe('here');
});

test('a world can be restored after a system throws', () => {
  const world = worldOf(system('reentrant', { stage: 'update', run: ({ world }) => world.step() }));
  const [snapshot, hash] = [world.snapshot(), world.hash()];
  expect(() => world.step()).toThrow('In system reentrant: world.step() only works between ticks');
  world.restore(snapshot);
  expect(world.hash()).toBe(hash);
});
