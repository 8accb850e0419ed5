import { expect, test } from 'vitest';
import { hexagon } from '../kit.ts';
import { patternsOf } from '../rules/patterns.ts';
import { begin, levelOf } from '../testing/game.ts';
import { hexagonEditing } from './index.ts';

test('a new level runs its script, and its walls kill', async () => {
  const { frames, problems, isAlive } = await begin({ ...levelOf(), ...hexagonEditing.newLevel() });
  frames(600);
  expect([problems, isAlive()]).toEqual([[], false]);
});

test('a wall that is dragged out is played over the lanes that it is drawn on', () => {
  const area = { x: 90, y: 60, width: 120, height: 90 };
  const wall = hexagonEditing.withArea({ type: 'wall' }, area);
  expect(hexagonEditing.areaOf(wall)).toEqual(area);
  expect(patternsOf([wall])[0].walls).toMatchObject([{ x: 90, lane: 2, span: 3, thickness: 120 }]);
});

test('the forms give every setting a section, and name no other', () => {
  const { sections, fields } = hexagonEditing.forms.settings;
  const placed = sections.flatMap((section) => section.fields.split(/\s+/));
  expect([...placed, 'song', 'songOffset'].toSorted()).toEqual(
    Object.keys(hexagon.settings).toSorted(),
  );
  expect(placed).toEqual(expect.arrayContaining(Object.keys(fields)));
});
