import { Problem, readReplay, writeReplay } from 'tickwork';
import { describe, expect, test } from 'vitest';
import { marble } from '../kit.ts';
import { carriedFrom } from '../load/carry.ts';
import { Opponent } from '../state/balls.ts';
import { ScriptLog } from '../state/game.ts';
import { flatMap, scripted, scriptedLevel, shelfOf } from '../testing/files.ts';

const errorsOf = async (source, others) =>
  (await marble.inspect(await scriptedLevel(source, others))).errors;

test.for([
  [
    '*mod-speed* *mod-jump* *mod-spike* *mod-glass* *mod-dizzy* *mod-frozen* *mod-float* *mod-extra-life* *mod-small* *mod-large* *mod-nitro*',
    '0 1 2 3 4 5 6 7 8 9 10',
  ],
  ['*easy* *normal* *medium* *hard* *death* *spawn* *tick*', '0 1 1 2 0 1 2'],
  [
    '*ff-nothing* *ff-kill1* *ff-bounce1* *ff-kill2* *ff-bounce2* *ff-kill* *ff-bounce*',
    '0 1 2 4 8 5 10',
  ],
  ['*soft-enter* *soft-exit* *bird-constant-height*', '1 2 1'],
  [
    '*cell-ice* *cell-acid* *cell-sand* *cell-kill* *cell-trampoline* *cell-nogrid* *cell-track*',
    '1 2 4 8 16 32 64',
  ],
  ['*cell-sw* *cell-nw* *cell-se* *cell-ne* *cell-center*', '0 1 2 3 4'],
  [
    '*animator-0-remove* *animator-0-stop* *animator-0-bounce* *animator-0-wrap* *animator-1-remove* *animator-1-stop* *animator-1-bounce* *animator-1-wrap*',
    '1 2 4 8 16 32 64 128',
  ],
  ['*animator-remove* *animator-stop* *animator-bounce* *animator-wrap*', '17 34 68 136'],
  [
    '*score-player* *score-black* *score-baby* *score-bird* *score-cactus* *score-flag*',
    '0 1 2 3 4 5',
  ],
  [`(nth 1 '(4 5 6)) (eq? (player) (player)) (_ "a")`, '5 #t "a"'],
])('%s', async ([expressions, values]) => {
  const { world } = await scripted(`(define found (list ${expressions}))`);
  expect(carriedFrom(world).carried.globals).toBe(`(found (${values}))\n`);
});

describe('errors', () => {
  test.for([
    ['(add-cactus 1 "two" 3)', 'Argument 2 of add-cactus, y, must be a number'],
    ['(add-cactus 1 2)', 'Argument 3 of add-cactus, radius, is missing'],
    ['(add-cactus 1 2 (/ 1. 0.))', ''],
    ['(day 1)', 'day takes 0 arguments at most, not 1'],
    ['(set-onoff 16777217 #t)', 'Argument 1 of set-onoff, object, must be an object'],
    ['(add-modpill 1 1 11 1 1)', 'There is no mod 11'],
    ['(animator-value (player))', 'not an animator'],
    ['(add-cyclic-platform 0 0 999 999 0 1 0 1)', '65536 cells at most'],
  ])('%s abandons the file, with its line', async ([form, cause]) => {
    const { world, standing, heard } = await scripted(`(start-time 5)\n${form}\n(start-time 9)`);
    const problems = heard(Problem);
    world.step(2);
    expect(standing.timeLeft).toBe(5);
    expect(problems).toEqual([{ message: expect.stringMatching(`^one.scm:2: .*${cause}`) }]);
  });

  test.for([
    ['(day)\n(start-time 5))\n(start-time 9)', 2],
    ['(day)\r\n(start-time 5)) ; (so)\r\n', 2],
    ['(start-time 5)\n\n(if #t\n  (begin (day)\n (start-time 9))', 3],
    ['(start-time 5)\n(set-author "me)\n(start-time 9)', 2],
  ])('what comes before a malformed form runs (%#)', async ([source, line]) => {
    const { world, standing } = await scripted(source);
    expect(standing.timeLeft).toBe(5);
    expect(world.resource(ScriptLog).errors).toEqual([expect.stringMatching(`^one.scm:${line}: `)]);
  });

  test('one in a callback is told once, and the game goes on', async () => {
    const { world, standing, heard } = await scripted(
      '(trigger 2 3 1 (lambda ()\n(add-score 1) (car 0)))',
    );
    const problems = heard(Problem);
    world.step(10);
    expect(standing.score).toBe(10);
    expect(problems).toEqual([{ message: expect.stringMatching(/^one.scm:2: /) }]);
  });

  test('an endless loop while loading refuses the level', async () => {
    const loop = '(day)\n(let again () (set-cell-flag 0 0 99 99 1 #t) (again))';
    await expect(scripted(loop)).rejects.toThrow(/^one.scm:2: .*Is a loop endless/);
  });

  test('an endless loop in a callback stops the script, and not the game', async () => {
    const { world, heard } = await scripted('(trigger 2 3 1 (lambda () (let again () (again))))');
    const problems = heard(Problem);
    world.step(50);
    expect(problems).toEqual([
      { message: expect.stringMatching(/^one.scm:1: .*Is a loop endless/) },
    ]);
  });

  test('an object that has gone can still be asked about, and stays gone', async () => {
    const { run, standing, world } = await scripted(`
      (define flag (add-flag 2 3 1 #t 0.1))
      (on-event *death* flag (lambda (it by) (add-score (get-position-y it)) (set-onoff it #t)))`);
    run(0.1);
    expect([standing.score, world.resource(ScriptLog).errors]).toEqual([4, []]);
  });
});

describe('load', () => {
  test("finds files in the level's folder, also by a name that is worked out", async () => {
    const others = {
      'lib/a.scm': '(load "b.scm")',
      'lib/b.scm': '(define x 7)',
      'c.scm': '(define y 2)',
    };
    const { standing } = await scripted(
      '(load "lib/a.scm") (load (string-append "c" ".scm")) (start-time (* x y))',
      others,
    );
    expect(standing.timeLeft).toBe(14);
  });

  test.for(['../secret.scm', '/secret.scm', 'a/../../secret.scm', '..\\\\secret.scm'])(
    'cannot reach %s',
    async (path) => {
      const shelf = shelfOf({
        'in/one.scm': `(load "${path}")`,
        'in/one.map': flatMap,
        'secret.scm': '(day)',
      });
      const level = await shelf.find('in/one.scm').read();
      expect(Object.keys(level.files)).toEqual(['one.scm', 'one.map.base64']);
      expect((await marble.inspect(level)).errors).toEqual([
        expect.stringContaining("outside the level's folder"),
      ]);
    },
  );

  test('names a file that is missing', async () => {
    expect(await errorsOf('(load "gone.scm")', {})).toEqual([
      expect.stringMatching(/^one.scm:1: .*gone.scm/),
    ]);
  });
});

const BUSY = `
  (set-start-position 5 5)
  (define count 0)
  (if (= (difficulty) *hard*) (begin (new-mr-black 8 5) (set-cell-heights 1 1 1 1 3 3 3 3)))
  (if (= (difficulty) *normal*) (set-cell-heights 2 2 2 2 3 3 3 3))
  (animator 1 0 3 0 1 *animator-bounce* (lambda (v)
    (set! count (+ count 1))
    (set-score count)
    (if (= count 150) (trigger 5 5 9 (lambda () (add-time 1))))
    (set-cell-heights 6 6 7 7 v v v v)))`;

describe('rewinding and difficulty', () => {
  test.for(['normal', 'hard'])(
    "on %s, a restore brings back the script's variables",
    async (difficulty) => {
      const { world, steer, standing } = await scripted(BUSY);
      marble.difficulties.choose(world, difficulty);
      steer(1, 0.5);
      world.step(200);
      const snapshot = world.snapshot();
      world.step(200);
      const hash = world.hash();
      world.restore(snapshot);
      world.step(200);
      expect([world.hash(), standing.score]).toEqual([hash, 400]);
    },
  );

  test('a replay holds the difficulty, and the level is built for it', async () => {
    const [played, watched] = [await scripted(BUSY), await scripted(BUSY)];
    const start = played.world.snapshot();
    marble.difficulties.choose(played.world, 'hard');
    played.world.step(300);
    watched.world.play(readReplay(writeReplay(played.world.recording())));
    watched.world.step(300);
    const built = ({ world, standing, terrain }) => [
      marble.difficulties.chosenIn(world),
      world.countOf(Opponent),
      standing.lives,
      terrain.heightAt(1, 1),
      terrain.heightAt(2, 2),
    ];
    expect(watched.world.hash()).toBe(played.world.hash());
    expect(built(watched)).toEqual(['hard', 1, 2, 3, 0]);
    played.world.restore(start);
    played.world.step();
    expect(built(played)).toEqual(['normal', 0, 3, 0, 3]);
  });

  test('a script without callbacks is not replayed to rewind', async () => {
    const worlds = [await scripted('(add-cactus 1 1 1)'), await scripted(BUSY)];
    expect(worlds.map(({ world }) => world.rewindsByReplay)).toEqual([false, true]);
  });
});
