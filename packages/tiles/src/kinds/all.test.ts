import { readdirSync, readFileSync } from 'node:fs';
import { createRandom } from 'tickwork';
import { expect, test } from 'vitest';
import { isMissing } from '../families/missing.ts';
import { kinds } from '../index.ts';
import { play } from '../testing/rig.ts';
import { actorKinds } from './actors.ts';
import { floorKinds } from './floors.ts';
import { itemKinds } from './items.ts';
import { stoneKinds } from './stones.ts';

const families = [...new Set([...kinds.values()].map(({ family }) => family))];

test('no two kinds or families share a name', () => {
  expect(kinds.size).toBe([...floorKinds, ...itemKinds, ...stoneKinds, ...actorKinds].length);
  expect(new Set(families.map(({ name }) => name)).size).toBe(families.length);
});

test('every kind that another turns into exists', () => {
  const named = [...kinds.values()].flatMap(({ preset }) => [...preset.values()]);
  expect(named.filter((value) => /^(fl|it|st)-/.test(value) && !kinds.has(value))).toEqual([]);
});

test('every family has a test under its name', () => {
  const folder = new URL('../families/', import.meta.url);
  const tests = readdirSync(folder).filter((name) => name.endsWith('.test.ts'));
  const text = tests.map((name) => readFileSync(new URL(name, folder), 'utf8')).join('');
  const untested = families.filter(
    (family) => !isMissing(family) && !new RegExp(`['"]${family.name}: `).test(text),
  );
  expect(untested.map(({ name }) => name)).toEqual([]);
});

const MESSAGES = [...new Set(families.flatMap(({ messages = {} }) => Object.keys(messages)))];

/** A room crammed with kinds at random, which signal to each other. */
function jumble(seed) {
  const random = createRandom(seed);
  const familiesOn = (layer) => families.filter((family) => family.layer === layer);
  const pick = (layer) => {
    const family = random.pick(familiesOn(layer));
    return random.pick([...kinds.values()].filter((kind) => kind.family === family)).name;
  };
  const links = () => ({
    name: `n${random.integer(0, 40)}`,
    target: `n${random.integer(0, 40)}`,
    action: random.pick(MESSAGES),
    on: random.chance(0.5),
  });
  return play(
    (level) => {
      for (let cell = 0; cell < 108; cell++) {
        const [x, y] = [cell % 12, Math.floor(cell / 12)];
        if (random.chance(0.2)) level.setFloor(pick('floor'), x, y, links());
        if (random.chance(0.4)) level.setItem(pick('item'), x, y, links());
        if (random.chance(0.3)) level.setStone(pick('stone'), x, y, links());
        else if (random.chance(0.06))
          level.setActor(pick('actor'), x + 0.5, y + 0.5, { ...links(), player: 0 });
      }
    },
    { seed, extraLives: 9 },
  );
}

test.each([1, 2, 3, 4, 5, 6, 7, 8])(
  'jumble %i runs, stays whole, and rewinds to the same hash',
  (seed) => {
    const { world, board, level } = jumble(seed);
    world.tune('roll.invincible', seed % 2 === 0);
    const run = () => {
      const random = createRandom(seed);
      for (let turn = 0; turn < 40; turn++) {
        for (const axis of ['mouseX', 'mouseY']) world.setInput(axis, random.range(-9, 9));
        world.setInput('use', random.chance(0.5));
        level.sendMessage(`n${random.integer(0, 40)}`, random.pick(MESSAGES), random.integer(0, 3));
        world.step(10);
      }
      return world.hash();
    };
    const start = world.snapshot();
    const hash = run();
    for (let cell = 0; cell < 108; cell++) {
      const pieces = [board.floorAt(cell), board.itemAt(cell), board.stoneAt(cell)].filter(Boolean);
      expect(pieces[0].kind.layer).toBe('floor');
      expect(pieces.every((piece) => piece.exists && piece.cell === cell)).toBe(true);
    }
    expect(board.actors.every(({ x, y, speed }) => Number.isFinite(x + y + speed))).toBe(true);
    world.restore(start);
    expect(run()).toBe(hash);
  },
);
