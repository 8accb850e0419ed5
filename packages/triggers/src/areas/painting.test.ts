import { expect, test } from 'vitest';
import { Paint, setChannel, Sprite, SpritePainter } from 'tickwork/scene';
import { areaFade, areaStop, areaTint, editArea } from '../index.ts';
import { createRig } from '../testing/rig.ts';

const area = { group: 1, length: 100 };

/** A red sprite. Channel 2 is blue. */
function setUp(x, group = 1) {
  const rig = createRig();
  const { world } = rig;
  const id = rig.object({ x }, group);
  world.add(id, Sprite({ channel: 1, detailChannel: 1 }));
  setChannel(world, 1, { color: '#ff0000' });
  setChannel(world, 2, { color: '#0000ff' });
  function look(part = 'base') {
    world.frame();
    return world.service(SpritePainter).refresh().paint(id, part, new Paint());
  }
  return { ...rig, look };
}

test.each([
  [0, 1],
  [50, 0.75],
  [100, 0.5],
  [900, 0.5],
])('from opacity 1 to 0.5, an object %i out has %d', (x, opacity) => {
  const { fire, look } = setUp(x);
  fire(areaFade({ ...area, fromOpacity: 1, toOpacity: 0.5 }));
  expect(look().opacity).toBeCloseTo(opacity);
});

test('only the fade that an object is deepest in counts, and only for its group', () => {
  const [member, stranger] = [setUp(50), setUp(50, 2)];
  for (const { fire } of [member, stranger])
    fire(areaFade(area), areaFade({ ...area, length: 500 }));
  expect([member.look().opacity, stranger.look().opacity]).toEqual([expect.closeTo(0.9), 1]);
});

test.each([
  [{ channel: 2 }, [0.5, 0, 0.5]],
  [{ channel: 2, tint: 0.5 }, [0.75, 0, 0.25]],
  [{ channel: 2, parts: 'detail' }, [1, 0, 0]],
  [{ useHsv: true, hue: 120, value: 0 }, [0.5, 0.5, 0]],
])('halfway out, a tint of %o gives %j', (options, color) => {
  const { fire, look } = setUp(50);
  fire(areaTint({ ...area, ...options }));
  const { red, green, blue } = look();
  expect([red, green, blue]).toEqual(color);
});

test('drawing leaves the hash alone, and the painter is let go with the last area', () => {
  const { world, fire, look } = setUp(50);
  fire(areaFade(area), areaTint({ ...area, channel: 2 }));
  fire(
    editArea({ byEffectId: true, changes: [{ setting: 'toOpacity', to: 7 }, { setting: 'tint' }] }),
  );
  const hash = world.hash();
  expect(look()).toMatchObject({ opacity: 1, red: 1 });
  expect([world.hash(), world.service(SpritePainter).effects.length]).toEqual([hash, 2]);
  fire(areaStop({}));
  look();
  expect(world.service(SpritePainter).effects).toEqual([]);
});
