import { expect, test } from 'vitest';
import { lintLevel } from 'tickwork/level';
import { dash } from './kit.ts';
import { at, play } from './testing/play.ts';

const inLane = at('shake', 90, 15, {}, { activation: { lane: 2 } });
const coins = (count) => Array.from({ length: count }, () => at('coin', 0));

test.each([
  ['start-position', [at('startPosition', 90)], {}],
  [undefined, [at('startPosition', 90, 15, { disabled: true })], {}],
  ['no-end', [], { platformer: true }],
  ['ignored-portal', [at('end', 90), at('wavePortal', 30)], { platformer: true }],
  [undefined, [at('wavePortal', 30), ...coins(3)], {}],
  ['smart-block', [at('smartSlope', 30)], {}],
  ['too-many-coins', coins(4), {}],
  ['closed-lane', [inLane], {}],
  [undefined, [inLane, at('rotateGameplay', 30, 15, { changeLane: true, lane: 2 })], {}],
])('finds %s in case %#', async (rule, objects, settings) => {
  const findings = await lintLevel({ settings, channels: [], objects }, dash);
  expect(findings.map((finding) => finding.rule)).toEqual(rule ? [rule] : []);
});

test('a start position is a shortcut while it is on', () => {
  const shortcut = (disabled) =>
    dash.shortcutIn({ objects: [at('startPosition', 90, 15, { disabled })] });
  expect([shortcut(false), shortcut(true)]).toEqual(['a start position', undefined]);
});

test('tells which coins a run has collected', async () => {
  const objects = [at('coin', 60, 300), at('secretCoin', 90), at('coin', 150), at('coin', 900)];
  const { world } = (await play(objects)).runTo(300);
  expect(dash.coins.countIn({ objects })).toBe(4);
  expect(dash.coins.collectedIn(world)).toEqual([1, 2]);
});
