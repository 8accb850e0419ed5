import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeField, rangeOf } from 'tickwork';
import { inGroups, Transform } from 'tickwork/scene';
import { AvatarDied, builtInTriggers, CollisionBlock, Happening, nextAttempt } from './index.ts';
import { createLogicRig } from './testing/logic-rig.ts';

const all = Object.fromEntries(builtInTriggers.map((each) => [each.name, each]));
const on = { group: 20, activate: true };

test.each([
  ['count', { item: 1, target: 1, ...on }],
  ['instantCount', on],
  ['itemCompare', { ifFalse: 20 }],
  ['time', { stops: true, stopAt: 0.01, group: 20 }],
  ['timeEvent', { timer: 1, at: 0.5, group: 20 }],
  ['random', { first: 20, second: 20 }],
  ['advancedRandom', { choices: [{ group: 20 }] }],
  ['sequence', { steps: [{ group: 20 }] }],
  ['end', { group: 20 }],
  ['touch', { mode: 'on', group: 20 }],
  ['onEvent', { names: ['jump'], group: 20 }],
  ['onDeath', on],
  ['collision', { player1: true, ...on }],
  ['instantCollision', { ifFalse: 20 }],
])('%s is remapped, and passes its remaps on', (name, values) => {
  const { world, inGroup, probe, fireRemapped, write, button, spawned } = createLogicRig();
  inGroup(21, probe({ id: 30 }));
  fireRemapped(all[name](values), { 20: 21, 30: 31 });
  write(1, 1);
  write(1, 1, 'timer');
  world.emit(Happening, { name: 'jump' });
  world.emit(AvatarDied);
  world.spawn(Transform, CollisionBlock);
  button(true);
  expect(spawned()).toEqual([31]);
});

const LOGIC = `spawn toggle stop random advancedRandom sequence reset end playerTouch onEvent touch
  onDeath pickup count instantCount itemEdit itemCompare persistentItem collectable time timeEvent
  timeControl timeWarp collision instantCollision collisionState`.split(/\s+/);

/** Ids are few, so that triggers meet one another; other numbers include the extremes. */
function valueOf(spec) {
  const field = describeField(spec);
  if (field.type === 'bool') return fc.boolean();
  if (field.type === 'text') return fc.constant('jump');
  if (field.type === 'enum') return fc.constantFrom(...field.options);
  if (field.type === 'list') return fc.array(valueOf(field.of), { maxLength: 3 });
  if (field.type === 'record') return valuesOf(field.fields);
  if (field.refers) return fc.nat(3);
  const { min, max, whole } = rangeOf(field);
  const usual = whole ? [0, 1, 2, -1] : [0, 0.03, 0.1, 1, -1, Number.MIN_VALUE];
  return fc.constantFrom(...usual.filter((value) => value >= min && value <= max), min, max);
}

function valuesOf(fields) {
  return fc.record(
    Object.fromEntries(Object.entries(fields).map(([name, spec]) => [name, valueOf(spec)])),
  );
}

const placed = fc.record({
  values: fc.constantFrom(...LOGIC).chain((name) => valuesOf(all[name].fields).map(all[name])),
  by: fc.constantFrom('position', 'touch', 'spawn', 'spawn'),
  multi: fc.boolean(),
  x: fc.nat(150),
  groups: fc.uniqueArray(fc.integer({ min: 1, max: 3 }), { maxLength: 2 }),
});

function play({ world, walkTo, button }, until) {
  while (world.tick < until) {
    walkTo((world.tick * 7) % 200);
    if (world.tick % 9 === 0) world.emit(Happening, { name: 'jump' });
    if (world.tick === 40) world.emit(AvatarDied);
    button(world.tick % 6 < 3);
  }
  return world.hash();
}

function notFinite(world) {
  const cells = world.components.flatMap((each) =>
    Object.entries(world.columns(each)).map(([name, column]) => [`${each.name}.${name}`, column]),
  );
  const values = world.resources.map((each) => [
    each.name,
    Object.values(world.resource(each)).filter((value) => typeof value === 'number'),
  ]);
  return [...cells, ...values]
    .filter(([, numbers]) => !numbers.every(Number.isFinite))
    .map(([name]) => name);
}

test('any web of logic triggers stays finite, and a restore in mid-action changes nothing', () => {
  const web = fc.array(placed, { minLength: 20, maxLength: 50 });
  const property = fc.property(web, fc.nat(59), (triggers, middle) => {
    const rig = createLogicRig();
    const { world } = rig;
    for (const { values, ...placement } of triggers) rig.place(values, placement);
    for (const id of [1, 2, 3]) {
      world.spawn(
        CollisionBlock({ id, dynamic: id === 1 }),
        Transform({ x: id * 28 }),
        inGroups(world, id),
      );
    }
    play(rig, middle);
    const snapshot = world.snapshot();
    const straight = play(rig, 60);
    expect(notFinite(world)).toEqual([]);
    nextAttempt(world, snapshot);
    play(rig, 70);
    world.restore(snapshot);
    expect(play(rig, 60)).toBe(straight);
  });
  fc.assert(property, { numRuns: 40 });
});
