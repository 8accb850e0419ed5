import { describe, expect, test } from 'vitest';
import { inGroups, Paint, Palette, setChannel, Sprite, SpritePainter } from 'tickwork/scene';
import { alpha, color, pulse, stop } from '../index.ts';
import { createRig } from '../testing/rig.ts';

function blackRig() {
  const rig = createRig();
  setChannel(rig.world, 1, { color: '#000000' });
  return rig;
}

describe('color', () => {
  test('fades in a straight line, and blending changes at once', () => {
    const { world, fire, colorOf } = blackRig();
    fire(color({ channel: 1, color: '#c86400', opacity: 0, blending: true, duration: 1 }));
    world.step(24);
    expect(colorOf(1)).toEqual([50, 25, 0]);
    expect(world.service(Palette).of(1)).toMatchObject({ opacity: 0.75, blending: true });
  });

  test('a new fade takes over from wherever the last one got to', () => {
    const { world, fire, colorOf } = blackRig();
    fire(color({ channel: 1, color: '#c80000', duration: 1 }));
    world.step(49);
    fire(color({ channel: 1, color: '#0000c8', duration: 0.1, alsoChannel: 2 }));
    world.step(4);
    expect(colorOf(1)).toEqual([50, 0, 100]);
    world.step(200);
    expect([colorOf(1), colorOf(2)]).toEqual([
      [0, 0, 200],
      [0, 0, 200],
    ]);
  });

  test('a copy stays live, and a stopped fade keeps its mix', () => {
    const { world, place, fire, colorOf } = blackRig();
    place(color({ channel: 1, copy: 2, duration: 1 }), { groups: [9] });
    world.step(50);
    fire(stop({ target: 9 }), color({ channel: 2, color: '#00c800' }));
    world.step(100);
    expect(colorOf(1)).toEqual([0, 100, 0]);
  });
});

describe('pulse', () => {
  test('fades in, holds, fades out and leaves nothing', () => {
    const { world, fire, colorOf } = blackRig();
    fire(pulse({ channel: 1, color: '#c80000', fadeIn: 0.2, hold: 0.2, fadeOut: 0.4 }));
    const reds = [9, 20, 40, 10].map((ticks) => [world.step(ticks), colorOf(1)[0]][1]);
    expect(reds).toEqual([100, 200, 50, 0]);
  });

  test('in HSV mode shifts another channel, or what lies beneath', () => {
    const { world, fire, colorOf } = blackRig();
    setChannel(world, 2, { color: '#ff0000' });
    setChannel(world, 3, { color: '#ff0000' });
    const shift = { useHsv: true, hsv: { hue: 120 }, hold: 1 };
    fire(pulse({ ...shift, channel: 1, copy: 2 }), pulse({ ...shift, channel: 3 }));
    expect([colorOf(1), colorOf(3)]).toEqual([
      [0, 255, 0],
      [0, 255, 0],
    ]);
  });

  test('an exclusive one ends the others, and pausing holds it', () => {
    const { world, place, fire, colorOf } = blackRig();
    fire(pulse({ channel: 1, color: '#ff0000', hold: 9 }));
    place(pulse({ channel: 1, color: '#0000c8', fadeIn: 1, exclusive: true }), { groups: [9] });
    world.step(50);
    fire(stop({ target: 9, mode: 'pause' }));
    world.step(500);
    expect(colorOf(1)).toEqual([0, 0, 100]);
  });

  test('on a group, can keep to one part', () => {
    const { world, fire } = blackRig();
    const id = world.idOf(
      world.spawn(Sprite({ channel: 1, detailChannel: 1 }), inGroups(world, 4)),
    );
    fire(pulse({ group: 4, parts: 'base', hold: 1 }));
    const painter = world.service(SpritePainter).refresh();
    expect(['base', 'detail'].map((part) => painter.paint(id, part, new Paint()).red)).toEqual([
      1, 0,
    ]);
  });
});

test('alpha fades from the present opacity, and replaces the fade before it', () => {
  const { world, fire, groups } = createRig();
  fire(alpha({ group: 1, opacity: 0, duration: 1 }));
  world.step(49);
  fire(alpha({ group: 1, opacity: 1, duration: 0.1 }));
  world.step(4);
  expect(groups.opacityOf(1)).toBeCloseTo(0.75);
  world.step(100);
  expect(groups.opacityOf(1)).toBe(1);
});

test.each([
  [false, [191, 191, 0]],
  [true, [0, 191, 0]],
])('with instantHsv %s, a copy is %j halfway through its fade', (instantHsv, halfway) => {
  const { world, fire, colorOf } = createRig();
  fire(color({ channel: 1, color: '#ff0000' }), color({ channel: 2, color: '#7f0000' }));
  fire(color({ channel: 2, copy: 1, hsv: { hue: 120 }, duration: 1, instantHsv }));
  world.step(49);
  expect(colorOf(2)).toEqual(halfway);
});

test.each([
  [true, [191, 64, 0]],
  [false, [255, 32, 0]],
])('with staticHsv %s, a pulse is %j a quarter of the way in', (staticHsv, shown) => {
  const { world, fire, colorOf } = createRig();
  fire(
    color({ channel: 1, color: '#ff0000' }),
    pulse({ channel: 1, useHsv: true, hsv: { hue: 120 }, staticHsv, fadeIn: 1, hold: 1 }),
  );
  world.step(24);
  expect(colorOf(1)).toEqual(shown);
});
