import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  component,
  createWorld,
  entityPool,
  event,
  not,
  plugin,
  resource,
  system,
} from './index.ts';

const COMPONENTS = [
  component('A', { value: { type: 'f64', default: 1 } }),
  component('B', { value: { type: 'i32', default: 2 } }, { freezes: true }),
  component('C', { value: { type: 'f64', default: 3 } }, { sparse: true }),
  component('D', { value: { type: 'u16', default: 4 } }, { sparse: true, freezes: true }),
];
const [A, B, C, D] = COMPONENTS;

const operation = fc.record({
  kind: fc.constantFrom(
    'spawn',
    'spawn',
    'add',
    'add',
    'remove',
    'destroy',
    'set',
    'switch',
    'switch',
  ),
  target: fc.nat(200),
  which: fc.constantFrom(...COMPONENTS),
  value: fc.option(fc.nat(99), { nil: undefined }),
});

/**
 * The model is a Map from each living entity to a Map of its components' values. That Map also has
 * the key 'A off' while A is switched off, and 'off' while the entity is.
 */
function perform(world, { model, dead }, { kind, target, which, value }) {
  const entity = [...model.keys()][target % model.size];
  const held = model.get(entity);
  const fallback = which.fields.value.default;
  if (kind === 'spawn') {
    model.set(world.spawn(which({ value })), new Map([[which, value ?? fallback]]));
  } else if (held && (kind === 'add' || (kind === 'set' && held.has(which)))) {
    world.add(entity, which({ value }));
    held.set(which, value ?? held.get(which) ?? fallback);
  } else if (held && kind === 'remove') {
    world.remove(entity, which);
    held.delete(which);
    held.delete(`${which.name} off`);
  } else if (held && kind === 'switch') {
    // Switching acts at once, so what the system has asked for so far must be in place.
    world.flush();
    const part = held.has(which) ? which : undefined;
    const key = part ? `${part.name} off` : 'off';
    const wasOff = held.delete(key);
    if (!wasOff) held.set(key, true);
    world.setEnabled(entity, wasOff, part);
  } else if (held && kind === 'destroy') {
    world.destroy(entity);
    model.delete(entity);
    dead.push(entity);
  }
}

function expectAgreement(world, { model, dead }) {
  expect(world.entityCount).toBe(model.size);
  expect(dead.filter((entity) => world.isAlive(entity))).toEqual([]);
  for (const [entity, held] of model) {
    const read = (each) => (world.has(entity, each) ? world.get(entity, each).value : undefined);
    expect(COMPONENTS.map(read)).toEqual(COMPONENTS.map((each) => held.get(each)));
  }
  for (const [wanted, unwanted] of [
    [[A], []],
    [[A, C], []],
    [[B], [D]],
    [[D], [A, C]],
  ]) {
    const ids = [...model]
      .filter(([, held]) => !held.has('off') && !wanted.some((c) => held.has(`${c.name} off`)))
      .filter(([, held]) => wanted.every((c) => held.has(c)) && !unwanted.some((c) => held.has(c)))
      .map(([entity]) => world.idOf(entity));
    expect(world.query(...wanted, ...unwanted.map(not)).entities).toEqual(
      ids.toSorted((a, b) => a - b),
    );
  }
}

const batch = fc.record({
  operations: fc.array(operation, { maxLength: 25, size: 'max' }),
  how: fc.constantFrom('directly', 'in a system', 'then snapshot', 'then restore'),
  pick: fc.nat(),
});

function copy({ model, dead }) {
  return { model: new Map([...model].map(([e, held]) => [e, new Map(held)])), dead: [...dead] };
}

test('any sequence of changes, snapshots and restores agrees with a plain model', () => {
  const property = fc.property(fc.array(batch, { maxLength: 14, size: 'max' }), (batches) => {
    let state = { model: new Map(), dead: [] };
    let work;
    const worker = system('worker', { stage: 'update', run: () => work() });
    const world = createWorld({ plugins: [plugin('test', { systems: [worker] })] });
    const saved = [[world.snapshot(), copy(state)]];
    for (const { operations, how, pick } of batches) {
      work = () => operations.forEach((each) => perform(world, state, each));
      if (how === 'in a system') world.step();
      else work();
      if (how === 'then snapshot') saved.push([world.snapshot(), copy(state)]);
      if (how === 'then restore') {
        const [snapshot, then] = saved[pick % saved.length];
        world.restore(snapshot);
        state = copy(then);
      }
      expectAgreement(world, state);
    }
  });
  fc.assert(property, { numRuns: 300 });
});

const Tally = resource('Tally', { sum: 'f64' });
const Label = component('Label', { text: 'text', owner: 'entity' }, { sparse: true });
const Sparks = entityPool('Sparks', C({ value: 7 }));
const Popped = event('Popped', { id: 'u32' });

/** Uses every kind of state, in ways that depend on ids, generations and iteration order. */
const churn = plugin('churn', {
  actions: ['burst'],
  systems: [
    system('count', {
      stage: 'start',
      writes: [Tally],
      run({ resource, events }) {
        for (const { id } of events(Popped))
          resource(Tally).sum = (resource(Tally).sum * 31 + id) % 1e9;
      },
    }),
    system('breed', {
      stage: 'update',
      tunables: { rate: { value: 2 } },
      run({ world, input, tunables }) {
        const { random } = world;
        for (let i = random.integer(0, input.held('burst') ? 9 : tunables.rate); i > 0; i--) {
          const owner = world.spawn(A, random.pick([B, C, D])({ value: random.integer(0, 9) }));
          if (random.chance(0.3))
            world.add(owner, Label({ text: `n${random.integer(0, 50)}`, owner }));
        }
      },
    }),
    system('sparkle', {
      stage: 'motion',
      run({ world }) {
        const sparks = world.poolOf(Sparks);
        for (const id of world.query(Sparks.tag).entities)
          if (world.random.chance(0.3)) sparks.despawn(id);
        for (const id of [sparks.spawn(), sparks.spawn()])
          if (id !== 0) world.set(id, C, { value: world.tick });
      },
    }),
    system('age', {
      stage: 'physics',
      query: [A],
      writes: [A],
      run({ world, entities, columns }) {
        for (const id of entities) {
          columns(A).value[id] += world.random.next() * id;
          if (world.random.chance(0.1)) world.remove(id, C);
          if (id < world.firstLooseId || !world.random.chance(0.2)) continue;
          world.destroy(id);
          world.emit(Popped, { id });
        }
      },
    }),
  ],
});

function churningWorld(seed, frozen) {
  const world = createWorld({ seed, plugins: [churn] });
  const level = Array.from({ length: 6 }, (_, value) =>
    world.spawn(A, B({ value }), C, D({ value })),
  );
  world.destroy(level[2]);
  if (frozen) world.freeze();
  world.poolOf(Sparks).reserve(5);
  return world;
}

const stretch = fc.record({ ticks: fc.nat(12), burst: fc.boolean(), rate: fc.nat(4) });
const stretches = fc.array(stretch, { maxLength: 4 });

function live(world, script) {
  return script.map(({ ticks, burst, rate }) => {
    world.setInput('burst', burst);
    world.tune('breed.rate', rate);
    world.step(ticks + 1);
    return world.hash();
  });
}

test('restore then step equals never having stopped, also after ids were recycled', () => {
  const inputs = [fc.nat(), fc.boolean(), stretches, stretches, stretches];
  const property = fc.property(...inputs, (seed, frozen, before, detour, after) => {
    const [straight, rewound] = [churningWorld(seed, frozen), churningWorld(seed, frozen)];
    live(straight, before);
    live(rewound, before);
    const fork = rewound.snapshot();
    live(rewound, detour);
    const [detourEnd, detourHash] = [rewound.snapshot(), rewound.hash()];
    rewound.restore(fork);
    expect(rewound.hash()).toBe(straight.hash());
    expect(live(rewound, after)).toEqual(live(straight, after));
    expect(rewound.recording()).toEqual(straight.recording());
    rewound.restore(detourEnd);
    expect(rewound.hash()).toBe(detourHash);
  });
  fc.assert(property, { numRuns: 200 });
});

test('a recording reproduces its run, and can be sought backwards', () => {
  const property = fc.property(fc.nat(), stretches, (seed, script) => {
    const [original, copied] = [churningWorld(seed, true), churningWorld(seed, true)];
    live(original, script);
    const start = copied.snapshot();
    copied.play(original.recording());
    for (let pass = 0; pass < 2; pass++) {
      copied.restore(start);
      copied.step(original.tick);
      expect(copied.hash()).toBe(original.hash());
    }
  });
  fc.assert(property);
});
