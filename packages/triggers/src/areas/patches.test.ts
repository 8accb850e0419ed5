import { expect, test, vi } from 'vitest';
import { Poses } from 'tickwork/scene';
import { advancedFollow, areaMove, move, rotate, TriggerRules } from '../index.ts';
import { createRig } from '../testing/rig.ts';

const lift = areaMove({ group: 1, length: 10, deadzone: 1, mode: 'offset', y: 5 });

test.each([
  ['a move', move({ group: 1, x: -1000 })],
  ['a rotation', rotate({ group: 1, center: 2, degrees: 180 })],
  ['a chase', advancedFollow({ group: 1, anchor: 'player1' })],
  ['another area', areaMove({ group: 1, inverted: true, mode: 'offset', x: -1000 })],
])('an area finds a frozen object that %s has brought from afar', (_, bring) => {
  const { world, object, fire, poseOf } = createRig();
  const block = object({ x: 1000 }, 1);
  object({ x: 500 }, 2);
  world.freeze();
  fire(bring, lift);
  world.step();
  expect(poseOf(block).y).toBeCloseTo(5);
});

test('an area looks at few of the frozen objects that are out of its reach', () => {
  const { world, object, fire } = createRig();
  for (let x = -1000; x < 1000; x++) object({ x: x * 30 }, 1);
  world.freeze();
  fire(lift);
  const read = vi.spyOn(world.service(Poses), 'read');
  world.step();
  expect(read.mock.calls.length).toBeGreaterThan(0);
  expect(read.mock.calls.length).toBeLessThanOrEqual(64);
});

test('with an areaMargin, far scenery is skipped, but not what is watched, near or on its way', () => {
  const { world, object, walkTo, fire, poseOf } = createRig();
  walkTo(-5000);
  const objects = {
    far: object({ x: 2000 }, 1),
    onScreen: object({ x: 200 }, 1),
    movingIntoView: object({ y: -900 }, 1),
    byThePlayer: object({ x: -5050 }, 1),
    aloneInAGroup: object({ x: 2000 }, 1, 2),
  };
  world.freeze();
  world.resource(TriggerRules).areaMargin = 100;
  fire(areaMove({ group: 1, inverted: true, mode: 'offset', y: 900 }));
  world.step();
  const heights = Object.values(objects).map((id) => poseOf(id).y);
  expect(heights).toEqual([0, 900, 0, 900, 900]);
});
