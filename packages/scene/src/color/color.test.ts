import { describe, expect, test } from 'vitest';
import { createWorld, withDefaults } from 'tickwork';
import {
  beginChannelFade,
  Channel,
  channelEntity,
  ColorOverlay,
  Groups,
  hsvShift,
  inGroups,
  Paint,
  Palette,
  scene,
  setChannel,
  Sprite,
  SpritePainter,
} from '../index.ts';

const bytes = ({ red, green, blue }) => [red, green, blue].map((part) => Math.round(part * 255));
const colorOf = (world, id) => world.service(Palette).refresh().of(id);

function worldWith(channels) {
  const world = createWorld({ plugins: [scene] });
  for (const [id, settings] of Object.entries(channels)) setChannel(world, Number(id), settings);
  return world;
}

test.each([
  [0xff0000, { hue: 120 }, [0, 255, 0]],
  [0xff0000, { hue: -60 }, [255, 0, 255]],
  [0x336699, {}, [51, 102, 153]],
  [0x336699, { saturation: 0 }, [153, 153, 153]],
  [0x336699, { value: 0.4, addValue: true }, [85, 170, 255]],
  [0x000000, { value: 0.2, addValue: true, saturation: 1, addSaturation: true }, [51, 0, 0]],
])('shifting %i by %o', (color, shift, expected) => {
  expect(bytes(new Paint().setPacked(color).shift(withDefaults(hsvShift.fields, shift)))).toEqual(
    expected,
  );
});

describe('channels', () => {
  test('one that nothing has set is white', () => {
    expect(colorOf(worldWith({}), 7)).toMatchObject({ red: 1, green: 1, blue: 1, opacity: 1 });
  });

  test('a copy follows colour through its shift, and opacity only when asked', () => {
    const world = worldWith({
      1: { color: '#ff0000', opacity: 0.5, blending: true },
      2: { copy: 1, hsv: { hue: 120 } },
      3: { copy: 1, copyOpacity: true },
    });
    expect(colorOf(world, 2)).toMatchObject({ red: 0, green: 1, opacity: 1, blending: false });
    expect(colorOf(world, 3).opacity).toBe(0.5);
  });

  test('a cycle of copies ends, and so does a chain through every channel', () => {
    const world = worldWith({ 1: { copy: 2, color: '#0000ff' }, 2: { copy: 1 } });
    expect(bytes(colorOf(world, 1))).toEqual([0, 0, 255]);
    for (let id = 1; id < 9999; id++) setChannel(world, id, { copy: id + 1 });
    expect(bytes(colorOf(world, 1))).toEqual([255, 255, 255]);
  });

  test('a dark copy gives way to another channel', () => {
    const world = worldWith({ 1: { color: '#000000' }, 2: { color: '#00ff00' }, 3: { copy: 1 } });
    world.set(channelEntity(world, 3), Channel, { whenDark: 2 });
    expect(bytes(colorOf(world, 3))).toEqual([0, 255, 0]);
    setChannel(world, 1, { color: '#800000' });
    expect(bytes(colorOf(world, 3))).toEqual([128, 0, 0]);
  });

  test('a fade starts from the colour of the moment, without its overlays', () => {
    const world = worldWith({ 1: { color: '#c80000' } });
    const pulse = world.spawn(ColorOverlay({ channel: 1, amount: 1 }));
    beginChannelFade(world, 1, { color: '#0000c8', opacity: 0 });
    world.destroy(pulse);
    world.set(channelEntity(world, 1), Channel, { progress: 0.25 });
    expect([bytes(colorOf(world, 1)), colorOf(world, 1).opacity]).toEqual([[150, 0, 50], 0.75]);
  });

  test('overlays stack by rank, and copies show them', () => {
    const world = worldWith({ 1: { color: '#000000' }, 2: { copy: 1 } });
    world.spawn(ColorOverlay({ channel: 1, amount: 0.5, color: '#0000c8', rank: 2 }));
    world.spawn(ColorOverlay({ channel: 1, amount: 1, color: '#c80000', rank: 1 }));
    expect(bytes(colorOf(world, 2))).toEqual([100, 0, 100]);
  });
});

test('a sprite takes its channel, its shift, its groups and its tint', () => {
  const world = worldWith({ 1: { color: '#ff0000', opacity: 0.5 }, 2: { color: '#0000ff' } });
  const sprite = Sprite({ channel: 1, detailChannel: 2, hsv: { hue: 120 }, tint: '#ff8080' });
  const id = world.idOf(world.spawn(sprite, inGroups(world, 1, 2)));
  world.service(Groups).setOpacity(1, 0.5);
  world.service(Groups).setOpacity(2, 0.5);
  world.spawn(ColorOverlay({ group: 2, parts: 'detail', amount: 1, color: '#ff0000' }));
  const painter = world.service(SpritePainter).refresh();
  const [base, detail] = ['base', 'detail'].map((part) => painter.paint(id, part, new Paint()));
  expect([bytes(base), base.opacity]).toEqual([[0, 128, 0], 0.125]);
  expect([bytes(detail), detail.opacity]).toEqual([[255, 0, 0], 0.25]);
});

test("a sprite's own shift comes after its group's overlays", () => {
  const world = worldWith({});
  const id = world.idOf(world.spawn(Sprite({ hsv: { hue: 120 } }), inGroups(world, 1)));
  world.spawn(ColorOverlay({ group: 1, amount: 1, color: '#ff0000' }));
  const painter = world.service(SpritePainter).refresh();
  expect(bytes(painter.paint(id, 'base', new Paint()))).toEqual([0, 255, 0]);
});
