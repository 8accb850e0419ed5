import { expect, test } from 'vitest';
import { Groups, Pose, Poses } from 'tickwork/scene';
import { dash } from '../../index.ts';
import { importLevel } from '../../testing/files.ts';

test.each([
  ['1,1347,72,0.5', { factorX: 0.5, factorY: 0 }],
  [
    '1,3016,201,1,307,1,367,2,572,1',
    { anchor: 'bottomLeft', axis: 'y', mode: 'steer', kick: 'set' },
  ],
  ['1,3032,379,2,536,2', { timing: 'distance', spin: 'anticlockwise' }],
  [
    '1,3006,241,1,287,1,262,2,538,-11,263,1',
    { mode: 'offset', shape: 'vertical', anchor: 'topRight', frontFactor: 1, backFactor: 0 },
  ],
  [
    '1,3010,278,1,49,20a-0.1a1.5a1a0',
    { useHsv: true, hue: 20, saturation: -0.1, addSaturation: true },
  ],
])('reads %s', async (record, options) => {
  const { objects } = await importLevel(`kA2,0;${record};`);
  expect(objects[0].options).toMatchObject(options);
});

test('to Edit Area, -99 leaves a setting alone and a missing key makes it 0', async () => {
  const { objects } = await importLevel('kA2,0;1,3011,222,-99,218,24;');
  const changes = Object.fromEntries(
    objects[0].options.changes.map(({ setting, to }) => [setting, to]),
  );
  expect([changes.length, changes.distance, changes.x]).toEqual([undefined, 24, 0]);
});

test.each([
  ['kA41,0', '1', 0],
  ['kA41,1', '1', 30],
  ['kA41,0', '1,121,1', 30],
  ['kA41,0', '8', 30],
])('with %s, a rotation leaves object %s at %i degrees', async (header, object, degrees) => {
  const level = await importLevel(`${header};1,${object},2,300,3,300,57,1;1,1346,51,1,68,30;`);
  const world = await dash.start(level);
  world.step(3);
  const [id] = world.service(Groups).membersOf(1);
  const { rotation, b } = world.service(Poses).read(id, new Pose());
  expect([rotation, -b]).toEqual([degrees, expect.closeTo(Math.sin((degrees * Math.PI) / 180))]);
});
