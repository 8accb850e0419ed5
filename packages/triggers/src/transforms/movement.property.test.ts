import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeField, rangeOf } from 'tickwork';
import * as all from '../index.ts';
import { createRig } from '../testing/rig.ts';

const areas = [all.areaMove, all.areaRotate, all.areaScale];
const types = [
  ...areas,
  all.areaFade,
  all.areaTint,
  all.editArea,
  all.areaStop,
  all.move,
  all.rotate,
  all.scale,
  all.follow,
  all.followPlayerY,
  all.advancedFollow,
  all.editAdvancedFollow,
  all.retargetAdvancedFollow,
  all.keyframe,
  all.animateKeyframes,
  all.stop,
];

const group = fc.integer({ min: 0, max: 3 });
const plain = [0, 0.05, 0.5, 1, 2, -1, 40, -90, 300];
const extreme = [...plain, 1e-300, 1e300, -1e300];

function anyValue(spec, numbers) {
  const field = describeField(spec);
  if (field.type === 'bool') return fc.boolean();
  if (field.type === 'enum') return fc.constantFrom(...field.options);
  if (field.type === 'list') return fc.array(anyValue(field.of, numbers), { maxLength: 3 });
  if (field.type === 'record') return anyValues(field.fields, numbers);
  const { min, max, whole } = rangeOf(field);
  return whole
    ? group.map((id) => Math.min(id, max))
    : fc.constantFrom(...numbers.map((n) => Math.min(Math.max(n, min), max)));
}

function anyValues(fields, numbers) {
  const entries = Object.entries(fields).map(([name, spec]) => [name, anyValue(spec, numbers)]);
  return fc.record(Object.fromEntries(entries));
}

function anyLevel(choices, numbers) {
  const place = fc.integer({ min: -300, max: 300 });
  const groups = fc.array(group, { maxLength: 2 });
  const link = fc.option(anyValues(all.Linked.fields, numbers), { freq: 2 });
  const trigger = fc.oneof(
    ...choices.map((type) => fc.tuple(fc.constant(type), anyValues(type.fields, numbers))),
  );
  return fc.record({
    objects: fc.array(fc.record({ x: place, y: place, groups, link }), {
      minLength: 4,
      maxLength: 12,
    }),
    parents: fc.array(group, { maxLength: 2 }),
    triggers: fc.array(fc.record({ trigger, groups, x: fc.nat(15) }), {
      minLength: 6,
      maxLength: 16,
    }),
  });
}

function build({ objects, parents, triggers }, frozen) {
  const rig = createRig();
  const { world, groups } = rig;
  const ids = objects.map(({ x, y, groups: own, link }) => {
    const id = rig.object({ x, y }, ...own);
    if (link) world.add(id, all.Linked(link));
    return id;
  });
  for (const each of parents) {
    const [first] = groups.membersOf(each);
    if (first) groups.setParent(each, first);
  }
  for (const {
    trigger: [type, values],
    ...placement
  } of triggers)
    rig.place(type(values), placement);
  if (frozen) world.freeze();
  function run(ticks) {
    for (let tick = 0; tick < ticks; tick++) {
      world.resource(all.Playhead).x = world.tick;
      world.step();
      world.frame();
    }
  }
  world.resource(all.Playhead).followsPlayer = false;
  return { world, run, poses: () => ids.map(rig.poseOf) };
}

function columnsThatAreNotFinite(world) {
  return world.components.flatMap((component) =>
    Object.entries(world.columns(component))
      .filter(([, cells]) => !cells.every(Number.isFinite))
      .map(([name]) => `${component.name}.${name}`),
  );
}

test('any values keep every column finite, and a restore in mid-action changes nothing', () => {
  const property = fc.property(anyLevel(types, extreme), fc.boolean(), (level, frozen) => {
    const { world, run } = build(level, frozen);
    run(10);
    const snapshot = world.snapshot();
    run(30);
    const hash = world.hash();
    expect(columnsThatAreNotFinite(world)).toEqual([]);
    world.restore(snapshot);
    run(30);
    expect(world.hash()).toBe(hash);
  });
  fc.assert(property, { numRuns: 40 });
});

test('areas pass over no frozen object that they would have reached were it loose', () => {
  const movers = [...areas, all.areaMove, all.move, all.rotate, all.scale, all.followPlayerY];
  const property = fc.property(anyLevel(movers, plain), (level) => {
    const [loose, frozen] = [false, true].map((freeze) => build(level, freeze));
    for (const { run } of [loose, frozen]) run(20);
    expect(frozen.poses()).toEqual(loose.poses());
  });
  fc.assert(property, { numRuns: 40 });
});
