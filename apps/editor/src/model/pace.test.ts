import { expect, test } from 'vitest';
import { openEditor } from '../testing/editor.ts';
import { Seeker } from '../play/seeker.ts';
import { paceIn, paceOf } from './pace.ts';

const objects = [
  { type: 'tripleSpeedPortal', x: 300, y: 15 },
  { type: 'timeWarp', x: 600, options: { scale: 2 } },
  { type: 'timeWarp', x: 1200, options: { scale: 0.5 } },
  { type: 'block', x: 1800, y: 300 },
];

test('the timeline finds the player where the pace says, forwards and backwards', async () => {
  const editor = await openEditor({ objects });
  const { kit, editing, doc } = editor;
  const pace = paceOf(editing.pacing, doc.toLevel());
  const world = await kit.start(doc.toLevel());
  const seeker = new Seeker(world);
  const hashes = [3, 0.5, pace.duration, 2, 3].map((seconds) => {
    expect(seeker.approach(seconds, Infinity)).toBe(true);
    expect(Math.abs(kit.players(world)[0].x - pace.route.placeAt(seconds).x)).toBeLessThan(10);
    return world.hash();
  });
  expect(paceIn(editor).duration).toBeCloseTo(pace.duration);
  expect(hashes[4]).toBe(hashes[0]);
  expect(pace.route.placeAt(pace.duration).x).toBeCloseTo(1800);
});
