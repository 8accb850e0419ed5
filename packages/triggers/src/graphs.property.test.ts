import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeField, rangeOf } from 'tickwork';
import { inGroups, Paint, Pose, Poses, Sprite, SpritePainter, Transform } from 'tickwork/scene';
import { Avatar, builtInTriggers } from './index.ts';
import { createRig } from './testing/rig.ts';

// Few ids, so that triggers keep running into each other; and the numbers most likely to hurt.
const smallId = fc.integer({ min: 0, max: 5 });
const NUMBERS = [0, 0, 1, 1, -1, 2, 3, 0.01, 0.05, 0.1, 0.5, 30, -90, 1e-300, 1e6, -1e30, 1e308];

function arbitraryFor(spec) {
  const field = describeField(spec);
  switch (field.type) {
    case 'bool':
      return fc.boolean();
    case 'enum':
      return fc.constantFrom(...field.options);
    case 'text':
      return fc.constantFrom('', 'jump');
    case 'color':
      return fc.constantFrom('#000000', '#ff8000');
    case 'list':
      return fc.array(arbitraryFor(field.of), { maxLength: 3 });
    case 'record':
      return valuesFor(field.fields);
    default: {
      const { min, max, whole } = rangeOf(field);
      const fit = (value) => Math.min(Math.max(whole ? Math.trunc(value) + 0 : value, min), max);
      return (field.refers ? smallId : fc.constantFrom(...NUMBERS)).map(fit);
    }
  }
}

/** Ids are always given, or most triggers would aim at nothing. */
function valuesFor(fields) {
  const entries = Object.entries(fields);
  const requiredKeys = entries.filter(([, spec]) => spec.refers).map(([name]) => name);
  return fc.record(Object.fromEntries(entries.map(([name, spec]) => [name, arbitraryFor(spec)])), {
    requiredKeys,
  });
}

const groups = fc.array(smallId, { maxLength: 2 });
const coordinate = fc.integer({ min: -30, max: 90 });

const placed = fc.record({
  trigger: fc.oneof(
    ...builtInTriggers.map((type) =>
      valuesFor(type.fields).map((values) => ({ type: type.name, values })),
    ),
  ),
  placement: fc.record({
    x: coordinate,
    groups,
    by: fc.constantFrom('position', 'position', 'spawn', 'touch'),
    multi: fc.boolean(),
    controlId: smallId,
  }),
});

const graph = fc.record({
  triggers: fc.array(placed, { minLength: 15, maxLength: 40 }),
  objects: fc.array(fc.record({ x: coordinate, y: coordinate, groups }), {
    minLength: 2,
    maxLength: 8,
  }),
  frozen: fc.boolean(),
  forkAt: fc.nat(30),
});

const TICKS = 50;

function build({ triggers, objects, frozen }) {
  const { world, place, player: first } = createRig();
  // The player moves, so it has to come after the freeze.
  world.destroy(first);
  const sprites = objects.map(({ x, y, groups }) =>
    world.idOf(
      world.spawn(Transform({ x, y }), Sprite({ channel: 1 }), inGroups(world, ...groups)),
    ),
  );
  for (const { trigger, placement } of triggers) {
    place(builtInTriggers.find(({ name }) => name === trigger.type)(trigger.values), placement);
  }
  if (frozen) world.freeze();
  const player = world.spawn(Transform, Avatar({ action: 'jump' }));
  const runTo = (tick) => {
    while (world.tick < tick) {
      world.columns(Transform).x[world.idOf(player)] = world.tick * 3;
      world.setInput('jump', world.tick % 7 < 3);
      world.step();
    }
  };
  return { world, sprites, runTo };
}

function nonFinite({ world, sprites }) {
  const found = [];
  const check = (owner, values) => {
    for (const [name, value] of Object.entries(values)) {
      if (typeof value === 'number' && !Number.isFinite(value))
        found.push(`${owner}.${name} is ${value}`);
    }
  };
  for (const component of world.components) {
    for (const id of world.query(component).entities)
      check(component.name, world.get(id, component));
  }
  for (const resource of world.resources) check(resource.name, world.resource(resource));
  const painter = world.service(SpritePainter).refresh();
  for (const id of sprites) {
    check('pose', world.service(Poses).read(id, new Pose()));
    check('paint', painter.paint(id, 'base', new Paint()));
  }
  return found;
}

test('any graph of triggers runs, stays finite, and can be restored in mid-action', () => {
  const property = fc.property(graph, (level) => {
    const straight = build(level);
    straight.runTo(TICKS);
    expect(nonFinite(straight)).toEqual([]);

    const rewound = build(level);
    rewound.runTo(level.forkAt);
    expect(nonFinite(rewound)).toEqual([]);
    const fork = rewound.world.snapshot();
    rewound.runTo(level.forkAt + 15);
    rewound.world.restore(fork);
    rewound.runTo(TICKS);
    expect(rewound.world.hash()).toBe(straight.world.hash());
  });
  fc.assert(property, { numRuns: Number(process.env.TICKWORK_TEST_RUNS ?? 150) });
}, 600_000);
