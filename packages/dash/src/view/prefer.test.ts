import { ColorOverlay, Palette } from 'tickwork/scene';
import { expect, test } from 'vitest';
import { specialChannels } from '../channels.ts';
import { dash } from '../kit.ts';
import { prefer } from './prefer.ts';

const PLAIN = { lowDetail: false, reducedMotion: false };
const channels = [
  { id: 1, copy: specialChannels.player2 },
  { id: 2, color: '#000000' },
];
const start = () => dash.start({ kit: 'dash', name: '', settings: {}, channels, objects: [] });

function colorOf(world, channel) {
  const { red, green, blue } = world.service(Palette).refresh().of(channel);
  return [red, green, blue];
}

test('player colours reach their copies, outlast a restore, and can be taken back', async () => {
  const world = await start();
  const own = colorOf(world, specialChannels.player1);
  const before = world.snapshot();
  prefer(world, { ...PLAIN, playerColors: ['#ff0000', '#0000ff'] });
  world.restore(before);
  expect(colorOf(world, specialChannels.player1)).toEqual([1, 0, 0]);
  expect(colorOf(world, 1)).toEqual([0, 0, 1]);
  prefer(world, PLAIN);
  expect(colorOf(world, specialChannels.player1)).toEqual(own);
});

test('reduced motion calms a pulse', async () => {
  const world = await start();
  world.spawn(ColorOverlay({ channel: 2, color: '#ffffff', amount: 1 }));
  expect(colorOf(world, 2)).toEqual([1, 1, 1]);
  prefer(world, { ...PLAIN, reducedMotion: true });
  expect(colorOf(world, 2)[0]).toBeCloseTo(0.15);
});

test('no preference changes the hash', async () => {
  const [plain, choosy] = [await start(), await start()];
  prefer(choosy, { lowDetail: true, reducedMotion: true, playerColors: ['#ff0000', '#0000ff'] });
  plain.step(100);
  choosy.step(100);
  expect(choosy.hash()).toBe(plain.hash());
});
