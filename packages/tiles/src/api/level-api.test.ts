import { UsageError } from 'tickwork';
import { Triggers } from 'tickwork/triggers';
import { expect, test } from 'vitest';
import { buildWorld, EAST, NORTH } from '../index.ts';
import { nameOf, play, REPORTS } from '../testing/rig.ts';

/** A layer as rows of text, with the last letter of each kind's name. */
function picture({ board }, layer) {
  const { width, height } = board.grid;
  const letterAt = (x, y) => nameOf(board.at(layer, board.cellAt(x, y)))?.at(-1) ?? '.';
  return Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (_, x) => letterAt(x, y)).join(''),
  );
}

const small = (build) => play((level) => (level.createWorld(5, 4), build(level)));

test('floors are set, filled, drawn and chequered, over a floor of metal', () => {
  const game = small((level) => {
    level.fillFloor('fl-sand', 3, 1);
    level.drawCheckerboardFloor('fl-black', 'fl-white', 0, 1, 3, 2);
    level.drawFloor('fl-hay', [0, 0], [2, 0], 9);
    level.setFloor('fl-abyss', 4.9, 3.9);
  });
  expect(picture(game, 'floor')).toEqual(['ylyly', 'kekdd', 'ekedd', 'lllds']);
});

test('stones and items are set, filled and drawn, and borders go round', () => {
  const game = small((level) => {
    level.drawBorder('st-rock1');
    level.drawBorder('st-rock2', 3, 2, 2, 2);
    level.setStones('st-rock3', [
      [1, 1],
      [9, 9],
    ]);
    level.fillStones('st-rock4', 0, 2, 2, 1);
    level.killStone(2, 0);
    level.fillItems('it-coin1', 1, 1, 2, 2);
    level.drawItems('it-coin2', [4, 3], [-1, -1], 3);
  });
  expect(picture(game, 'stone')).toEqual(['11.11', '13..1', '44.22', '11122']);
  expect(picture(game, 'item')).toEqual(['.....', '.12..', '.112.', '....2']);
});

test("attributes given beat defaults, which beat the kind's, and creating a world forgets defaults", () => {
  const { level } = play((api) => {
    api.setDefaultAttributes('it-coin1', { value: 99 });
    api.createWorld(5, 4);
    api.setDefaultAttributes('st-laser', { dir: NORTH, on: true });
    api.setDefaultAttributes('st-laser', { label: 'kept' });
  });
  const laser = level.setStone('st-laser', 1, 1, { on: false });
  expect(['dir', 'on', 'label', 'other'].map((name) => level.getAttribute(laser, name))).toEqual([
    NORTH,
    0,
    'kept',
    undefined,
  ]);
  expect(level.setStone('st-laser-e', 2, 1).get('dir')).toBe(EAST);
  expect(level.setItem('it-coin1', 2, 2).get('value')).toBe(3);
});

test('an object that is made is placed once', () => {
  const game = play();
  const door = game.level.makeObject('st-door', { name: 'door' });
  game.level.place(door, 3, 3);
  expect(game.level.named('door')).toBe(game.stone(3, 3));
  expect(() => game.level.place(door, 4, 3)).toThrow('placed before');
});

test.each([
  ['There is no kind of object "st-nothing"', (level) => level.setStone('st-nothing', 1, 1)],
  ['it-hammer is not a stone', (level) => level.setStone('it-hammer', 1, 1)],
  ['outside the world', (level) => level.setActor('ac-blackball', 20, 1)],
  ['A world cannot be 0 by 5', (level) => level.createWorld(0, 5)],
  ['A world cannot be 1000 by 1000', (level) => level.createWorld(1000, 1000)],
  ['One call cannot place', (level) => level.fillFloor('fl-sand', 0, 0, 1e6, 1e6)],
  ['must be an actor', (level) => level.addRubberBand(level.oxyd(1, 1), level.oxyd(2, 1))],
])('refuses with: %s', (message, build) => {
  expect(() => buildWorld(build)).toThrow(UsageError);
  expect(() => buildWorld(build)).toThrow(message);
});

test('signals fire as triggers, each with the one that caused it', () => {
  const game = play((level) => {
    level.setStone('st-switch', 5, 4, { action: 'onoff', target: 'relay' });
    level.setStone('st-switch', 8, 4, { name: 'relay', ...REPORTS });
  });
  const firings = [];
  game.world
    .service(Triggers)
    .observers.add(({ source, serial }, cause) => firings.push([source, serial, cause.serial]));
  game.hit(5, 4);
  expect(firings).toEqual([
    [game.stone(5, 4).id, 1, 0],
    [game.stone(8, 4).id, 2, 1],
  ]);
  expect(game.heard).toEqual([1]);
});

test('a loop of switches is cut off with one problem', () => {
  const game = play((level) => {
    level.setStone('st-switch', 5, 4);
    for (let i = 0; i < 3; i++) level.addSignal(['stone', 5, 4], ['stone', 5, 4], 'onoff');
  });
  game.hit(5, 4);
  expect(game.problems).toEqual([expect.stringContaining('Over 64 messages')]);
});

test('names follow a rewind', () => {
  const game = play((level) => level.setStone('st-door', 5, 4, { name: 'door' }));
  const start = game.world.snapshot();
  game.level.setStone('st-door', 6, 4, { name: 'door' });
  expect(game.level.named('door').x).toBe(6.5);
  game.world.restore(start);
  expect(game.level.named('door').x).toBe(5.5);
});
