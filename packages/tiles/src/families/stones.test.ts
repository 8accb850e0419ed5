// Stones that stand, slide, break or change.
import { expect, test } from 'vitest';
import { bandsOf } from '../board/bands.ts';
import { push } from '../board/pushing.ts';
import { EAST, NORTH, SOUTH, WEST } from '../index.ts';
import { nameOf, play, REPORTS, shine, withStone } from '../testing/rig.ts';

const isLitBeyond = (game) => (shine(game), game.board.cells.beam[game.board.cellAt(6, 4)] !== 0);

/** What is at (5, 4) a while after a hit with an item in hand. */
function afterHit(kind, tool, options) {
  const game = withStone(kind);
  if (tool) game.give(tool);
  game.hit(5, 4, options);
  game.wait(0.6);
  return nameOf(game.stone(5, 4));
}

function after(kind, act) {
  const game = withStone(kind);
  act(game, game.stone(5, 4));
  game.wait(0.6);
  return nameOf(game.stone(5, 4));
}

const withSecond = (game, kind) => (
  game.level.setActor(kind, 9.5, 7.5),
  game.wait(0.3),
  game.board.actors.at(-1)
);

test('wall: throws a marble back, stays put, and stops light', () => {
  const game = withStone('st-rock1');
  expect(game.hit(5, 4, { speed: 20 }).vx).toBeLessThan(-19);
  expect([nameOf(game.stone(5, 4)), isLitBeyond(game)]).toEqual(['st-rock1', false]);
});

test('bigWall: cannot be swapped away', () => {
  expect(after('st-bigbrick-n', (game) => push(game.level.setStone('st-swap', 4, 4), EAST))).toBe(
    'st-bigbrick-n',
  );
});

test('movable: slides for a hard hit, not for a soft one nor into another, and crushes a marble', () => {
  expect(afterHit('st-brownie', undefined, { speed: 3.9 })).toBe('st-brownie');
  const game = withStone('st-brownie');
  const white = withSecond(game, 'ac-whiteball');
  game.visit(6, 4, white);
  game.level.setStone('st-rock1', 7, 4);
  game.hit(5, 4);
  game.hit(6, 4);
  expect([nameOf(game.stone(6, 4)), white.state]).toEqual(['st-brownie', 'breaking']);
});

test('hollowStone: passes marbles and light', () => {
  const game = withStone('st-rock1_hole');
  expect([game.passes(5, 4), isLitBeyond(game)]).toEqual([true, true]);
});

test('chameleon: passes marbles, but not light', () => {
  const game = withStone('st-chameleon');
  expect([game.passes(5, 4), isLitBeyond(game)]).toEqual([true, false]);
});

test('grate: stops only a marble that jumps', () => {
  const game = withStone('st-grate1');
  expect(game.passes(5, 4)).toBe(true);
  game.marble.send('jump');
  expect(game.passes(5, 4)).toBe(false);
});

test('narrowGrate: passes small balls only', () => {
  const game = withStone('st-grate3');
  expect([
    game.passes(5, 4),
    game.passes(5, 4, { actor: withSecond(game, 'ac-whiteball-small') }),
  ]).toEqual([false, true]);
});

test.each([
  ['st-glass', true, true],
  ['st-glass2', true, false],
  ['st-glass3', false, true],
])('glass: %s', (kind, ghosts, light) => {
  const game = withStone(kind);
  expect(game.passes(5, 4)).toBe(false);
  game.marble.send('invisibility');
  expect([game.passes(5, 4), isLitBeyond(game)]).toEqual([ghosts, light]);
});

test('window: breaks at one speed, and breaks the marble at a higher one', () => {
  expect([20, 30].map((speed) => afterHit('st-window', undefined, { speed }))).toEqual([
    'st-window',
    undefined,
  ]);
  const game = withStone('st-window');
  game.hit(5, 4, { speed: 40 });
  expect(game.marble.state).toBe('breaking');
});

test('breakable: yields to a hammer of the right colour, and to light', () => {
  expect([afterHit('st-stone_break'), afterHit('st-stone_break', 'it-hammer')]).toEqual([
    'st-stone_break',
    undefined,
  ]);
  expect([
    afterHit('st-break_acwhite', 'it-hammer'),
    afterHit('st-break_acblack', 'it-hammer'),
  ]).toEqual(['st-break_acwhite', undefined]);
  expect(after('st-rock3_break', (game) => shine(game))).toBeUndefined();
});

test('laserBreakable: yields to light, but not to a hammer', () => {
  expect([
    afterHit('st-laserbreak', 'it-hammer'),
    after('st-laserbreak', (game) => shine(game)),
  ]).toEqual(['st-laserbreak', undefined]);
});

test('bolderBreakable: yields to a bolder', () => {
  const game = withStone('st-break_bolder');
  game.level.setStone('st-bolder-e', 3, 4);
  game.wait(5);
  expect([game.stone(5, 4), game.stone(11, 4)?.family.name]).toEqual([undefined, 'bolder']);
});

test('looseBreakable: is pushed by stones, not by marbles', () => {
  expect([
    afterHit('st-rock3_movebreak'),
    after('st-rock3_movebreak', (_, stone) => push(stone, EAST)),
  ]).toEqual(['st-rock3_movebreak', undefined]);
});

test('bugBreakable: yields to the bug', () => {
  expect([
    afterHit('st-bug'),
    after('st-bug', (game) => game.hit(5, 4, { actor: withSecond(game, 'ac-bug') })),
  ]).toEqual(['st-bug', undefined]);
});

test('crumbling: goes by itself', () => {
  expect(after('st-plain_breaking', () => {})).toBeUndefined();
});

test('dongle: yields to a hard hit', () => {
  expect([2, 6].map((speed) => afterHit('st-magic', undefined, { speed }))).toEqual([
    'st-magic',
    undefined,
  ]);
});

test('plain: a signal, light and a pencil each change it', () => {
  expect(after('st-plain', (_, stone) => stone.send('signal'))).toBe('st-plain_hole');
  expect(after('st-plain', (game) => shine(game))).toBe('st-plain_cracked');
  expect(afterHit('st-plain', 'it-pencil')).toBe('st-firebreak');
});

test('plainHollow: passes marbles until a signal', () => {
  const game = withStone('st-plain_hole', { name: 'it' });
  expect(game.passes(5, 4)).toBe(true);
  game.level.sendMessage('it', 'trigger');
  expect([game.passes(5, 4), nameOf(game.level.named('it'))]).toEqual([false, 'st-plain']);
});

test('plainCracked: yields to a hammer', () => {
  expect([afterHit('st-plain_cracked'), afterHit('st-plain_cracked', 'it-hammer')]).toEqual([
    'st-plain_cracked',
    undefined,
  ]);
});

function pushedInto(floor, kind) {
  const game = withStone(kind);
  game.level.setFloor(floor, 6, 4);
  game.hit(5, 4);
  game.wait(0.1);
  return [nameOf(game.stone(6, 4)), nameOf(game.floor(6, 4))];
}

test('plainMovable: is lost in water', () => {
  expect(pushedInto('fl-water', 'st-plain_move')).toEqual([undefined, 'fl-water']);
});

test('fireBreakable: yields to heat, and a brush makes it plain', () => {
  expect(after('st-firebreak', (game) => game.floor(5, 4).send('heat'))).toBeUndefined();
  expect(afterHit('st-firebreak', 'it-brush')).toBe('st-plain');
});

test('block: is lost in an abyss', () => {
  expect(pushedInto('fl-abyss', 'st-block')).toEqual([undefined, 'fl-abyss']);
  expect(pushedInto('fl-sand', 'st-block')).toEqual(['st-block', 'fl-sand']);
});

test('wood: makes a floor of an abyss, water or a swamp', () => {
  expect(pushedInto('fl-abyss', 'st-wood')).toEqual([undefined, 'fl-stwood']);
  expect(pushedInto('fl-swamp', 'st-flrock')).toEqual([undefined, 'fl-rock']);
});

test('sprout: shatters a marble in it, and becomes its stone', () => {
  const game = play();
  game.level.setStone('st-greenbrown-growing', 1, 1);
  game.wait(0.45);
  expect([game.outcome, nameOf(game.stone(1, 1))]).toEqual(['died', 'st-greenbrown']);
});

test('oneway: is not entered against its arrow, and a wand turns it', () => {
  const game = withStone('st-oneway-w');
  expect([EAST, WEST, SOUTH].map((heading) => game.passes(5, 4, { heading }))).toEqual([
    false,
    true,
    true,
  ]);
  game.give('it-magicwand');
  game.hit(5, 4);
  expect(game.passes(5, 4)).toBe(true);
  expect(withStone('st-oneway_white-e').passes(5, 4)).toBe(false);
});

test('passage: passes its own colour, which a signal changes', () => {
  const game = withStone('st-black2');
  expect(game.passes(5, 4)).toBe(true);
  game.stone(5, 4).send('signal');
  expect([nameOf(game.stone(5, 4)), game.passes(5, 4)]).toEqual(['st-white2', false]);
});

test('yinYangStone: becomes a passage', () => {
  expect(['st-yinyang1', 'st-yinyang2', 'st-yinyang3'].map((kind) => afterHit(kind))).toEqual([
    'st-white1',
    'st-black1',
    'st-yinyang3',
  ]);
  expect(afterHit('st-yinyang3', 'it-brush')).toBe('st-white4');
});

test('deathStone: shatters at the gentlest touch', () => {
  const game = withStone('st-death');
  game.marble.warp(4.68, 4.5);
  game.marble.setVelocity(0.2, 0);
  game.wait(0.2);
  expect(game.marble.state).toBe('breaking');
});

test('knight: shatters the unarmed, and yields to four blows of a sword', () => {
  const unarmed = withStone('st-knight');
  unarmed.hit(5, 4);
  expect(unarmed.marble.state).toBe('breaking');
  const game = withStone('st-knight');
  game.give('it-sword');
  expect([1, 2, 3, 4, 5].map(() => game.passes(5, 4))).toEqual([false, false, false, false, true]);
});

test('disguise: turns for its own tool', () => {
  expect([
    afterHit('st-brick_magic', 'it-brush'),
    afterHit('st-brick_magic', 'it-magicwand'),
  ]).toEqual(['st-brick_magic', 'st-glass']);
  expect(afterHit('st-coffee')).toBe('st-glass_move');
});

test('surpriseStone: turns into various stones', () => {
  const results = [1, 2, 3, 4, 5, 6].map((seed) => {
    const game = withStone('st-surprise', {}, { seed });
    game.hit(5, 4);
    return nameOf(game.stone(5, 4));
  });
  expect(new Set(results).size).toBeGreaterThan(2);
});

function puzzleOf(...kinds) {
  return play((level) => kinds.forEach((kind, index) => level.setStone(kind, 5 + index, 4)));
}

test('puzzle: joined stones move as one, and a complete cluster bridges an abyss', () => {
  const game = puzzleOf('st-puzzle-e', 'st-puzzle-w', 'st-puzzle-ns');
  game.level.fillFloor('fl-abyss', 5, 6, 2, 1);
  game.hit(5, 4, { heading: SOUTH });
  expect([5, 6, 7].map((x) => !!game.stone(x, 5))).toEqual([true, true, false]);
  game.hit(5, 5, { heading: SOUTH });
  expect([game.stone(5, 6), nameOf(game.floor(5, 6)), nameOf(game.floor(6, 6))]).toEqual([
    undefined,
    'fl-gray',
    'fl-gray',
  ]);
});

test('puzzle: a hit shifts a yellow row, and sets it off once it is solved', () => {
  const game = puzzleOf('st-puzzle2-ew', 'st-puzzle2-w', 'st-puzzle2-e');
  game.hit(5, 4);
  expect([5, 6, 7].map((x) => game.stone(x, 4).get('connections'))).toEqual([5, 6, 2]);
  game.hit(5, 4);
  game.wait(1);
  expect([5, 6, 7].map((x) => game.stone(x, 4))).toEqual([undefined, undefined, undefined]);
});

test('explodingStone: shatters a marble in it', () => {
  const game = play();
  game.level.setStone('st-explosion', 1, 1);
  game.wait(0.25);
  expect([game.marble.state, game.stone(1, 1)]).toEqual(['breaking', undefined]);
});

test('shogun: the smallest ring moves, and only into larger ones', () => {
  const game = puzzleOf('st-shogun-sm', 'st-shogun-l');
  const rings = () => [5, 6].map((x) => game.stone(x, 4)?.get('holes'));
  game.hit(5, 4);
  expect(rings()).toEqual([2, 5]);
  game.hit(5, 4);
  expect(rings()).toEqual([2, 5]);
});

test('swap: changes places with the stone behind it, and does not slide', () => {
  const game = puzzleOf('st-swap', 'st-rock1');
  game.hit(5, 4);
  expect([5, 6].map((x) => nameOf(game.stone(x, 4)))).toEqual(['st-rock1', 'st-swap']);
  expect(afterHit('st-swap')).toBe('st-swap');
});

test('pull: changes places with the marble', () => {
  const game = withStone('st-pull');
  game.hit(5, 4);
  expect([nameOf(game.stone(4, 4)), Math.floor(game.marble.x), game.marble.state]).toEqual([
    'st-pull',
    5,
    'idle',
  ]);
});

test('pull: does not come down on a marble that it has only just moved', () => {
  const game = withStone('st-pull');
  const stone = game.stone(5, 4);
  game.visit(4, 4);
  push(stone, EAST);
  push(stone, WEST);
  expect([stone.x, Math.floor(game.marble.x)]).toEqual([5.5, 4]);
});

function turnstileOf(pivot) {
  return play((level) => {
    level.setStone(pivot, 5, 4, REPORTS);
    level.setStone('st-turnstile-n', 5, 3);
  });
}

test('turnstile: a red one takes its pusher round, and tells of the turn', () => {
  const game = turnstileOf('st-turnstile');
  game.hit(5, 3);
  expect([nameOf(game.stone(6, 4)), game.marble.x, game.marble.y, game.heard]).toEqual([
    'st-turnstile-e',
    6.5,
    3.5,
    [0],
  ]);
});

test('turnstile: a green one shoves what is in its way, and a stone there stops it', () => {
  const game = turnstileOf('st-turnstile-green');
  const white = withSecond(game, 'ac-whiteball');
  game.visit(6, 4, white);
  game.hit(5, 3);
  expect([white.x, white.y, Math.floor(game.marble.x)]).toEqual([6.5, 5.5, 4]);
  game.wait(0.1);
  game.level.setStone('st-rock1', 6, 3);
  game.stone(5, 4).send('signal', 1);
  expect(nameOf(game.stone(6, 4))).toBe('st-turnstile-e');
});

test('turnstile: a green one hands a marble on to the next', () => {
  const game = turnstileOf('st-turnstile-green');
  game.level.setStone('st-turnstile-green', 7, 5);
  game.level.setStone('st-turnstile-w', 6, 5);
  const white = withSecond(game, 'ac-whiteball');
  game.visit(6, 4, white);
  game.hit(5, 3);
  expect([nameOf(game.stone(7, 6)), game.stone(6, 5), white.x, white.y]).toEqual([
    'st-turnstile-s',
    undefined,
    6.5,
    5.5,
  ]);
});

test('turnstileArm: slides when it has no pivot', () => {
  expect(afterHit('st-turnstile-n')).toBeUndefined();
});

test('mail: posts the item in hand, unless the far side is taken', () => {
  const game = withStone('st-mail-s');
  for (const kind of ['it-floppy', 'it-hammer']) game.give(kind);
  game.hit(5, 4);
  game.hit(5, 4);
  expect([nameOf(game.item(5, 5)), game.carried]).toEqual(['it-hammer', ['it-floppy']]);
});

test('thief: steals one item, but not through a shield', () => {
  const left = (shielded) => {
    const game = withStone('st-thief');
    for (const kind of ['it-floppy', 'it-hammer']) game.give(kind);
    if (shielded) game.marble.send('shield');
    game.hit(5, 4);
    game.wait(0.6);
    return game.carried.length;
  };
  expect([left(false), left(true)]).toEqual([1, 2]);
});

test('rubberStone: ties a marble once, in place of the last such stone', () => {
  const game = play((level) =>
    level.setStones('st-rubberband', [
      [5, 4],
      [5, 6],
    ]),
  );
  for (const y of [4, 6, 6]) game.hit(5, y);
  expect(bandsOf(game.marble).map(({ other }) => other)).toEqual([game.stone(5, 6)]);
});

test('scissors: cuts every band, and tells of it', () => {
  const game = withStone('st-scissors', REPORTS);
  game.level.addRubberBand(game.marble, game.stone(5, 4));
  game.hit(5, 4);
  game.hit(5, 4);
  expect([bandsOf(game.marble), game.heard]).toEqual([[], [0]]);
});

test('bombStone: hands out bombs, and goes off in a chain', () => {
  const game = puzzleOf('st-bombs', 'st-bombs');
  game.hit(5, 4);
  expect(game.carried).toEqual(['it-blackbomb']);
  game.stone(5, 4).send('expl');
  game.wait(1.1);
  expect(game.stone(6, 4)).toBeUndefined();
});

test('volcano: spreads once it is triggered', () => {
  const game = withStone('st-volcano');
  const count = () => game.board.cells.stone.filter(Boolean).length;
  game.wait(4);
  expect(count()).toBe(1);
  game.stone(5, 4).send('trigger');
  game.wait(8);
  expect(count()).toBeGreaterThan(2);
});

test('brake: stops a bolder, until a marble picks it up', () => {
  const game = withStone('st-brake');
  game.level.setStone('st-bolder-s', 5, 2);
  game.wait(1.5);
  expect(game.stone(5, 3).family.name).toBe('bolder');
  game.visit(5, 4);
  expect([game.carried, game.stone(5, 4)]).toEqual([['it-brake'], undefined]);
});

test('chess: leaps for a glancing hit, and captures a thief', () => {
  expect(afterHit('st-chess_black')).toBe('st-chess_black');
  const game = withStone('st-chess_black');
  game.level.setStone('st-thief', 6, 2);
  game.hit(5, 4, { heading: NORTH, aside: 5 });
  game.wait(0.7);
  expect(nameOf(game.stone(6, 2))).toBe('st-chess_black');
  game.stone(6, 2).send('move_ees');
  game.wait(0.7);
  expect(nameOf(game.stone(8, 3))).toBe('st-chess_black');
});

test('shade: a whole area lightens by one step', () => {
  const game = puzzleOf('st-disco-dark', 'st-disco-medium');
  game.stone(5, 4).send('signal', 1);
  expect([5, 6].map((x) => nameOf(game.stone(x, 4)))).toEqual([
    'st-disco-medium',
    'st-disco-light',
  ]);
});

test('easyStone: lays a floor on easy, and takes an item on hard', () => {
  const cellOn = (difficulty) => {
    const game = play(
      (level) => (level.setItem('it-hammer', 5, 4), level.setStone('st-easymode', 5, 4)),
      { difficulty },
    );
    return [game.floor(5, 4), game.item(5, 4), game.stone(5, 4)].map(nameOf);
  };
  expect(cellOn('easy')).toEqual(['fl-normal', 'it-hammer', undefined]);
  expect(cellOn('hard')).toEqual(['fl-metal', undefined, undefined]);
});
