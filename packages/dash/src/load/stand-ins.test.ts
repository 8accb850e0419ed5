import { expect, test } from 'vitest';
import { Sprite, Transform } from 'tickwork/scene';
import { dash } from '../index.ts';

test('hidden terrain is shown where the decoration over it is not, and nowhere else', async () => {
  const objects = [
    { type: 'block', x: 300, y: 15, hidden: true, scaleX: 8 },
    { type: 'decoration:88888', x: 400, y: 20 },
    { type: 'spike', x: 900, y: 15, hidden: true },
    { type: 'decoration:88888', x: 900, y: 15, hidden: true },
    { type: 'block', x: 1500, y: 15, hidden: true, noTouch: true },
    { type: 'decoration:88888', x: 1500, y: 15 },
  ];
  const world = await dash.start({ kit: 'dash', name: '', settings: {}, channels: [], objects });
  const shown = world.query(Sprite).entities.map((id) => world.get(id, Transform).x);
  expect(shown.filter((x) => x > 0)).toEqual([300]);
});
