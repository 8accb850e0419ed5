import { createRandom, FileError } from 'tickwork';
import { readLevel, writeLevel } from 'tickwork/level';
import { describe, expect, test } from 'vitest';
import { marble } from '../kit.ts';
import { Mods } from '../state/balls.ts';
import { Track } from '../state/game.ts';
import { flatMap, shelfOf } from '../testing/files.ts';
import { rigOf } from '../testing/rig.ts';
import { readSet } from './set.ts';

const SET = `; A set
(name (_ "Hills")) (first-level-file "top") (first-level-name (_ "Summit"))
(desc1 (_ "Down we go.")) (desc2 "") (desc3 "All the way.") (desc4 4) (desc5) stray`;

const scripts = {
  top: `(set-track-name (_ "Summit")) (set-author "Tickwork") (set-start-position 5 5)
        (define way-back "foot") (define visits '(1 "a"))
        (add-goal 9 5 #f "cave") (add-goal 5 9 #f "foot")
        (add-modpill 5 5 *mod-jump* 60 0)
        (trigger-once 5 5 1 (lambda () (set! visits (cons 2 visits))))`,
  cave: '(set-track-name "Cave") (set-bonus-level way-back) (add-goal 9 9 #f way-back) (define seen-cave #t)',
  foot: '(set-track-name "Foot") (add-goal 2 3 #f "") (start-time (+ (car visits) (if seen-cave 40 0)))',
  aside: '(add-goal 1 1 #f "")',
};
const files = { 'hills/hills.set': SET, 'hills/library.scm': '(define (twice x) (* 2 x))' };
for (const [stem, source] of Object.entries(scripts)) {
  Object.assign(files, { [`hills/${stem}.scm`]: source, [`hills/${stem}.map`]: flatMap });
}
const shelf = shelfOf(files);

/** Starts a level from its written form alone. */
async function open(found) {
  return rigOf(await marble.start(readLevel(writeLevel(await found.read()))));
}

describe('a set', () => {
  test('is read as data, without its malformed entries', () => {
    expect(readSet(SET, 'hills.set')).toEqual({
      name: 'Hills',
      first: 'top',
      firstName: 'Summit',
      description: 'Down we go. All the way.',
    });
    expect(() => readSet('(name "x")', 'a.set')).toThrow('a.set does not name its first level');
  });

  test('lists its levels in the order of play, with bonus levels last and libraries left out', async () => {
    const listed = (await shelf.browse()).map(({ group, name }) => `${group}: ${name}`);
    expect(listed).toEqual(['Hills: Summit', 'Hills: Foot', 'Hills: Cave', 'In no set: aside']);
  });

  test('opened by itself gives its first level', async () => {
    expect(await shelf.find('hills/hills.set').read()).toMatchObject({
      name: 'Summit',
      author: 'Tickwork',
      description: 'Down we go. All the way.',
    });
  });

  test('carries lives, score, mods, difficulty and globals through a bonus level to its end', async () => {
    const [first] = await shelf.browse();
    const top = await open(first);
    marble.difficulties.choose(top.world, 'easy');
    top.world.setInput('giveUp', true);
    top.run(1.1);
    expect(first.next(top.world)).toBeUndefined();
    top.api.setPosition(top.api.player(), 9, 5);
    top.world.step();

    const second = first.next(top.world);
    const cave = await open(second);
    expect(second).toMatchObject({ name: 'Cave', group: 'Hills' });
    expect(cave.standing).toMatchObject({ lives: 3, score: 3 * 100 + 3 * 250 });
    expect(cave.world.get(cave.player, Mods).jump).toBeCloseTo(60, 0);
    expect(cave.world.resource(Track)).toMatchObject({ bonus: true, difficulty: 0 });
    cave.world.setInput('giveUp', true);
    cave.world.step();

    const third = second.next(cave.world);
    const foot = await open(third);
    expect(foot.standing).toMatchObject({ lives: 3, timeLeft: 42 });
    foot.world.step();
    expect(foot.attempt.outcome).toBe('finished');
    expect(third.next(foot.world)).toBeUndefined();
  });

  test('a bonus level opened alone still runs', async () => {
    const { errors, details } = await marble.inspect(await shelf.find('hills/cave.scm').read());
    expect([errors, details.goals]).toEqual([[], 1]);
  });
});

describe('files that are missing or damaged', () => {
  const script = '(add-goal 2 3 #f "../secret")';

  test('a missing map is named', async () => {
    await expect(shelfOf({ 'a.scm': script }).find('a.scm').read()).rejects.toThrow(
      'The map a.map is missing. It must be in the same folder.',
    );
    const [alone] = marble.findLevels({ name: 'a.scm', bytes: new TextEncoder().encode(script) });
    await expect(alone.read()).rejects.toThrow('The map a.map is missing. Open the whole folder.');
  });

  test('a truncated map is named', async () => {
    const level = await shelfOf({ 'a.scm': script, 'a.map': flatMap.slice(0, 100) })
      .find('a.scm')
      .read();
    await expect(marble.start(level)).rejects.toThrow('a.map is cut short');
  });

  test('a goal cannot lead out of the folder', async () => {
    const found = shelfOf({
      'in/a.scm': script,
      'in/a.map': flatMap,
      'secret.scm': script,
      'secret.map': flatMap,
    }).find('in/a.scm');
    const { world } = await open(found);
    world.step();
    await expect(found.next(world).read()).rejects.toThrow('The level ../secret.scm is missing');
  });

  test('a mutated set or script gives only FileErrors', async () => {
    const random = createRandom(3);
    const outcomes = new Set();
    for (let round = 0; round < 120; round++) {
      const path = round % 2 ? 'hills/hills.set' : 'hills/top.scm';
      const letters = files[path].split('');
      for (let i = 0; i < 2; i++)
        letters[random.integer(1, letters.length - 1)] = random.pick([...'()"#.-9e \\\0']);
      try {
        const mutated = shelfOf({ ...files, [path]: letters.join('') });
        await mutated.browse();
        const found = mutated.find(path);
        if (found) (await marble.start(await found.read())).step(3);
        outcomes.add('played');
      } catch (error) {
        outcomes.add(error instanceof FileError ? 'refused' : error);
      }
    }
    expect(outcomes).toEqual(new Set(['played', 'refused']));
  });
});
