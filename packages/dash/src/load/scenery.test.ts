import { expect, test } from 'vitest';
import {
  Background,
  EnterEffects,
  Entering,
  Gradients,
  Ground,
  Label,
  Middleground,
  Playback,
  Sprite,
  UiGroup,
} from 'tickwork/scene';
import { Counter, PlayerLooks } from 'tickwork/triggers';
import { dash } from '../kit.ts';
import { Collider } from '../player/collision/components.ts';
import { importLevel } from '../testing/files.ts';

/** Runs a level of these records until the triggers at its start have fired. */
async function start(records, header = 'kA2,0') {
  const world = await dash.start(await importLevel(`${header};${records};`));
  world.step(20);
  return { world, first: (component) => world.get(world.query(component).entities[0], component) };
}

test('the header chooses the styles, and triggers change them', async () => {
  const styles = ({ world }) =>
    [Background, Middleground, Ground].map((part) => world.resource(part).style);
  const header = 'kA6,7,kA7,4,kA25,2';
  expect(styles(await start('1,1,2,900'))).toEqual([1, 0, 1]);
  expect(styles(await start('1,1,2,900', header))).toEqual([7, 2, 4]);
  expect(styles(await start('1,3029,533,9;1,3030;1,3031', header))).toEqual([9, 0, 1]);
});

test('a missing speed is zero, and Setup MG lifts the middleground', async () => {
  const { world } = await start('1,3606,143,0.8;1,3612,144,2;1,2999,29,60');
  expect(world.resource(Background)).toMatchObject({ speedX: 0.8, speedY: 0 });
  expect(world.resource(Middleground)).toMatchObject({ speedX: 0, speedY: 2, y: 60 });
});

test("a gradient takes its object's colours, and a layer by the game's number", async () => {
  const { world } = await start('1,2903,21,7,22,8,174,2,202,7,203,11,206,12,209,3');
  expect(world.resource(Gradients).shown).toMatchObject([
    { id: 3, channel: 7, endChannel: 8, blend: 'multiply', layer: 3, top: 11, right: 12 },
  ]);
});

test("an enter trigger's id gives its preset", async () => {
  const { world } = await start('1,27,217,1;1,1915,217,2,344,3;1,3017,217,1,344,2,241,1,239,60');
  expect(world.resource(EnterEffects)).toMatchObject({
    usual: 'fade',
    rules: [
      { channel: 0, side: 'enter', preset: 'grow' },
      { channel: 3, side: 'exit', preset: 'none' },
      { channel: 2, effects: [{ kind: 'move', byOffset: true, y: 60 }] },
    ],
  });
});

test('Options can show one player whom Hide has hidden, and hide the ground', async () => {
  const { world } = await start('1,1612;1,32;1,1819;1,2899,2,1,163,-1,161,1,195,1');
  expect(world.resource(PlayerLooks)).toEqual({
    hidePlayer1: true,
    hidePlayer2: false,
    trail: true,
    ambience: false,
  });
  expect([Ground, Middleground].map((part) => world.resource(part).hidden)).toEqual([true, true]);
});

test("an object's extra options reach its sprite", async () => {
  const { first } = await start('1,1,2,900,64,1,67,1,343,4,96,1,103,1');
  expect(first(Entering)).toEqual({ channel: 4, noFade: true, noEffects: true });
  expect(first(Sprite)).toMatchObject({ noGlow: true, highDetail: true });
});

test.each([
  ['1,2020,107,3', { speed: 1, length: Math.fround(0.6), pause: 1 }],
  ['1,2020,107,-3,122,1,126,1', { speed: -3, pause: 0 }],
  ['1,2020,462,3', { speed: 0, start: 0.125 }],
  ['1,2020,462,3,592,1', { speed: 1, start: 0.125 }],
  ['1,2020,462,3,123,1,214,1', { speed: 1, start: 0, onCue: true, onlyInView: true }],
  ['1,1054', { randomStart: false }],
  ['1,1054,106,1', { randomStart: true }],
  ['1,1329,107,2,122,1', { speed: 2, length: 0 }],
  ['1,88,97,-180', { speed: -0.5 }],
  ['1,88,97,-180,98,1', { speed: 0 }],
  ['1,50,372,1', { speed: 0 }],
])('the animation of %s', async (record, expected) => {
  const { first } = await start(`${record},2,900`);
  expect(first(Playback)).toMatchObject(expected);
});

test.each([
  ['80,3', { kind: 'item', id: 3 }],
  ['80,3,466,1,389,1', { kind: 'timer', id: 3, wholeSeconds: true }],
  ['390,-1', { kind: 'mainTime' }],
  ['80,-2', { kind: 'points' }],
  ['80,3,390,-3', { kind: 'attempts' }],
])('a counter with %s', async (keys, expected) => {
  const { first } = await start(`1,1615,391,2,488,5,${keys}`);
  expect(first(Counter)).toMatchObject(expected);
  expect(first(Label)).toMatchObject({ align: 'right', spacing: 5 });
});

test('a block of the interface is out of the way of the player', async () => {
  const { world, first } = await start('1,3613,51,1,71,2,385,3,386,8;1,1,2,900,57,1;1,1,2,930');
  expect(first(UiGroup)).toMatchObject({ group: 1, center: 2, alignX: 'left', alignY: 'top' });
  expect(world.countOf(Collider)).toBe(1);
});
