// Oxyds, and stones that switch, shine or move by themselves.
import { expect, test } from 'vitest';
import { DIRECTIONS } from '../board/directions.ts';
import { EAST, Happened, NORTH, SOUTH } from '../index.ts';
import { nameOf, play, REPORTS, shine, withStone } from '../testing/rig.ts';

/** Four oxyds at x 5, in the rows 2 to 5, of which the first two are a pair. */
const withOxyds = (laws) => play((level) => [2, 3, 4, 5].forEach((y) => level.oxyd(5, y)), laws);
const oxydStates = (game) => [2, 3, 4, 5].map((y) => game.stone(5, y).state);

test('oxyd: a wrong second one closes the first, and all pairs win', () => {
  const game = withOxyds();
  game.hit(5, 2);
  game.hit(5, 4);
  game.wait(1);
  expect(oxydStates(game)).toEqual(['closed', 'closed', 'open', 'closed']);
  game.hit(5, 5);
  game.hit(5, 3);
  expect([game.outcome, oxydStates(game)]).toEqual([
    'running',
    ['closed', 'opening', 'paired', 'paired'],
  ]);
  shine(game, 2);
  expect(game.outcome).toBe('finished');
});

test('oxyd: in the Oxyd engines, the first must have finished opening', () => {
  const game = withOxyds({ engine: 'oxyd1' });
  game.hit(5, 2);
  game.hit(5, 3);
  game.wait(1);
  expect(oxydStates(game).slice(0, 2)).toEqual(['closed', 'open']);
  game.hit(5, 2);
  expect(oxydStates(game).slice(0, 2)).toEqual(['paired', 'paired']);
});

test('oxyd: shuffling acts at once, and keeps the colours', () => {
  const game = withOxyds();
  const orders = Array.from(
    { length: 30 },
    () => (game.level.shuffleOxyds(), [2, 3, 4, 5].map((y) => game.stone(5, y).variant)),
  );
  expect(new Set(orders.map(String)).size).toBe(6);
  expect(orders.every((order) => String(order.toSorted()) === '0,0,1,1')).toBe(true);
});

test('fakeOxyd: blinks, and is not needed to win', () => {
  const game = withOxyds();
  const fake = game.level.setStone('st-fakeoxyd', 8, 4);
  game.hit(8, 4);
  expect(fake.get('blinking')).toBe(1);
  for (const y of [2, 3, 4, 5]) game.hit(5, y);
  expect(game.outcome).toBe('finished');
});

test('quake: closes even pairs', () => {
  const game = withOxyds();
  game.level.setStone('st-fart', 8, 4);
  for (const [x, y] of [
    [5, 2],
    [5, 3],
    [8, 4],
  ])
    game.hit(x, y);
  game.wait(1);
  expect(oxydStates(game)).toEqual(['closed', 'closed', 'closed', 'closed']);
});

test('door: bars the way across it until it is open, and shatters what it closes on', () => {
  const game = withStone('st-door', { type: 'v' });
  expect([game.passes(5, 4), game.passes(5, 4, { heading: SOUTH })]).toEqual([false, true]);
  game.stone(5, 4).send('openclose');
  expect(game.passes(5, 4)).toBe(false);
  game.wait(0.2);
  expect(game.passes(5, 4)).toBe(true);
  game.visit(5, 4);
  game.stone(5, 4).send('signal', 0);
  expect(game.marble.state).toBe('breaking');
});

test('door: turns back from where it has got to', () => {
  const game = withStone('st-door-h');
  game.stone(5, 4).send('open');
  game.wait(0.1);
  game.stone(5, 4).send('close');
  game.wait(0.12);
  expect(game.stone(5, 4).state).toBe('closed');
});

test('gate: stops light from every side until it is open', () => {
  const game = withStone('st-door_b');
  const oxyd = game.level.oxyd(8, 4);
  shine(game);
  expect(oxyd.state).toBe('closed');
  game.stone(5, 4).send('open');
  game.wait(0.6);
  expect(oxyd.state).toBe('opening');
});

test('switch: works its target, and a white one ignores a black marble', () => {
  const game = withStone('st-switch', { action: 'openclose', target: 'door' });
  const door = game.level.setStone('st-door', 9, 4, { name: 'door' });
  game.hit(5, 4);
  expect([game.stone(5, 4).get('on'), door.state]).toEqual([1, 'opening']);
  game.hit(5, 4);
  expect(door.state).toBe('closing');
  const white = withStone('st-switch_white', REPORTS);
  white.hit(5, 4);
  expect(white.heard).toEqual([]);
});

test('fourSwitch: with wires, it switches on the one that it points to', () => {
  const game = withStone('st-fourswitch');
  const lasers = [0, 1, 2, 3].map((x) => game.level.setStone('st-laser-s', 7 + x, 8));
  for (const x of [7, 8, 9, 10]) game.level.addSignal(['stone', 5, 4], ['stone', x, 8]);
  const turn = () => (game.hit(5, 4), lasers.map((laser) => laser.get('on')).join(''));
  expect([turn(), turn(), turn(), turn()]).toEqual(['0100', '0010', '0001', '1000']);
});

test('laserSwitch: is on while it is lit', () => {
  const game = withStone('st-laserswitch', REPORTS);
  game.hit(5, 4, { heading: NORTH });
  const laser = shine(game);
  game.wait(0.5);
  laser.send('off');
  game.wait(0.1);
  expect(game.heard).toEqual([1, 0]);
});

test('timeSwitch: is on for its delay after a hit', () => {
  const game = withStone('st-timeswitch', { ...REPORTS, delay: 1, inverse: true });
  game.hit(5, 4);
  game.wait(0.9);
  expect(game.heard).toEqual([0]);
  game.wait(0.2);
  expect(game.heard).toEqual([0, 1]);
});

test('laserTimeSwitch: light keeps it on past its delay', () => {
  const game = withStone('st-lasertimeswitch', REPORTS);
  game.hit(5, 4, { heading: NORTH });
  shine(game);
  game.wait(3);
  expect(game.heard).toEqual([1]);
});

test('timer: sends 1 and 0 by turns, or once if it does not loop', () => {
  const game = withStone('st-timer', { ...REPORTS, interval: 0.5 });
  game.wait(1.3);
  game.stone(5, 4).send('off');
  game.wait(2);
  expect(game.heard).toEqual([1, 0, 1]);
  const once = withStone('st-timer', { ...REPORTS, loop: false });
  once.wait(3);
  expect(once.heard).toEqual([1]);
});

test('coinSlot: is on for as long as its coins are worth', () => {
  const game = withStone('st-coinslot', REPORTS);
  for (const kind of ['it-hammer', 'it-coin1', 'it-coin2']) game.give(kind);
  for (let i = 0; i < 3; i++) {
    game.hit(5, 4);
    game.wait(0.5);
  }
  game.wait(7.7);
  expect([game.heard, game.carried]).toEqual([[1], ['it-hammer']]);
  game.wait(0.3);
  expect(game.heard).toEqual([1, 0]);
});

test('lock: takes its own key, and gives it back', () => {
  const game = withStone('st-key_b', REPORTS);
  const tryWith = (kind) => (kind && game.give(kind), game.hit(5, 4), game.carried);
  expect([tryWith('it-key_a'), tryWith('it-key_b'), tryWith()]).toEqual([
    ['it-key_a'],
    ['it-key_a'],
    ['it-key_b', 'it-key_a'],
  ]);
  expect(game.heard).toEqual([1, 0]);
});

test('drive: takes a disk, and gives it back', () => {
  const game = withStone('st-floppy', REPORTS);
  game.hit(5, 4);
  game.give('it-floppy');
  game.hit(5, 4);
  expect([game.heard, game.carried]).toEqual([[1], []]);
  game.hit(5, 4);
  expect([game.heard, game.carried]).toEqual([[1, 0], ['it-floppy']]);
});

test('laser: shatters a marble in its beam, which items and stones cut short', () => {
  const game = play((level) => level.setItem('it-trigger', 7, 4));
  shine(game);
  game.visit(8, 4);
  game.marble.warp(5.5, 4.75);
  game.wait(0.1);
  expect(game.marble.state).toBe('idle');
  game.level.setStone('st-rock1', 4, 4);
  game.world.step();
  game.visit(5, 4);
  expect(game.marble.state).toBe('idle');
  game.level.killStone(4, 4);
  game.wait(0.02);
  expect(game.marble.state).toBe('breaking');
});

/** The initials of the ways in which light leaves (5, 4) when it comes from the west. */
function raysFrom(game) {
  const { board } = game;
  shine(game);
  const cell = board.cellAt(5, 4);
  return DIRECTIONS.filter((way) => board.cells.beam[board.step(cell, way)] & (1 << way))
    .map((way) => 'wsen'[way])
    .join('');
}

test.each([
  ['/', 'n'],
  ['\\', 's'],
  ['|', 'w'],
  ['-', ''],
  ['/t', 'en'],
  ['|t', 'we'],
])('planeMirror: %s sends light %j', (shape, rays) => {
  expect(raysFrom(withStone(`st-mirror-p${shape}`))).toBe(rays);
});

test('planeMirror: a hit turns it, and pushes a movable one', () => {
  const game = withStone('st-pmirror', { movable: true, orientation: 4 });
  game.hit(5, 4);
  expect(game.stone(6, 4).get('orientation')).toBe(1);
});

test.each([
  ['<', 'sn'],
  ['>', 'w'],
  ['^', 'n'],
  ['v', 's'],
  ['^t', 'en'],
])('prism: %s sends light %j', (shape, rays) => {
  expect(raysFrom(withStone(`st-mirror-3${shape}`))).toBe(rays);
});

test('polarSwitch: a hit makes it clear', () => {
  const game = withStone('st-polarswitch');
  expect(raysFrom(game)).toBe('');
  game.hit(5, 4, { heading: NORTH });
  expect(raysFrom(game)).toBe('e');
});

test('lightPassenger: rides a beam to its end, pushing a box ahead', () => {
  const game = withStone('st-lightpassenger');
  game.level.setStone('st-wood', 7, 4);
  shine(game);
  game.wait(1);
  expect([10, 11].map((x) => nameOf(game.stone(x, 4)))).toEqual(['st-lightpassenger', 'st-wood']);
});

test('bolder: rolls, triggers what stops it once, and falls into an abyss', () => {
  const game = withStone('st-bolder-e');
  const mirror = game.level.setStone('st-3mirror', 8, 4);
  game.wait(4);
  expect([nameOf(game.stone(7, 4)), mirror.get('orientation')]).toEqual(['st-bolder-e', 2]);
  game.level.setFloor('fl-abyss', 5, 4);
  game.give('it-magicwand');
  game.hit(7, 4, { heading: NORTH });
  game.wait(2);
  expect([4, 5, 6, 7].map((x) => game.stone(x, 4))).toEqual([
    undefined,
    undefined,
    undefined,
    undefined,
  ]);
});

test('blocker: sinks for a bolder, and stays down behind that one', () => {
  const game = withStone('st-blocker', { name: 'it' });
  game.level.setStone('st-bolder-e', 3, 4);
  game.wait(5);
  expect([game.stone(11, 4)?.family.name, game.level.named('it').family.name]).toEqual([
    'bolder',
    'blockerSlot',
  ]);
  game.level.sendMessage('it', 'close');
  expect(game.level.named('it').family.name).toBe('blocker');
});

test('impulse: passes a pulse along a row, pushes a box, and comes to rest', () => {
  const game = play(
    (level) => (
      level.drawStones('st-stoneimpulse', [5, 4], [1, 0], 3),
      level.setStone('st-wood', 8, 4)
    ),
  );
  game.hit(5, 4);
  game.wait(2);
  expect(nameOf(game.stone(9, 4))).toBe('st-wood');
  expect([5, 6, 7].map((x) => game.stone(x, 4).state)).toEqual(['idle', 'idle', 'idle']);
});

test.each([5, 7])('impulse: a pulse from x %i does not come back', (x) => {
  const game = play((level) => level.drawStones('st-stoneimpulse', [5, 4], [1, 0], 3));
  const pulses = [];
  game.world.on(Happened, ({ what, x }) => what === 'impulse' && pulses.push(Math.floor(x)));
  game.hit(x, 4, { heading: NORTH });
  game.wait(3);
  expect(pulses).toEqual([x, 6, 12 - x]);
});

test('rotator: a stone is passed from one to the next a step at a time', () => {
  for (const xs of [
    [4, 5, 6],
    [6, 5, 4],
  ]) {
    const game = play((level) => xs.forEach((x) => level.setStone('st-rotator-right', x, 4)));
    game.level.setStone('st-wood', 4, 3);
    game.wait(0.6);
    expect(nameOf(game.stone(5, 3))).toBe('st-wood');
  }
});

test('hollowImpulse: passes marbles, but shatters one as it pulses', () => {
  const game = withStone('st-stoneimpulse-hollow');
  expect(game.passes(5, 4)).toBe(true);
  game.visit(5, 4);
  game.stone(5, 4).send('trigger');
  game.world.step();
  expect(game.marble.state).toBe('breaking');
});

test('movableImpulse: slides, and then pushes its new neighbours', () => {
  const game = withStone('st-stoneimpulse_movable');
  game.level.setStone('st-wood', 6, 3);
  game.hit(5, 4);
  game.wait(0.5);
  expect([nameOf(game.stone(6, 4)), nameOf(game.stone(6, 2))]).toEqual([
    'st-stoneimpulse_movable',
    'st-wood',
  ]);
});

test('rotator: moves its neighbours along, the other way after a wrench', () => {
  const game = withStone('st-rotator-right');
  game.level.setStone('st-wood', 5, 3);
  game.wait(0.6);
  expect(nameOf(game.stone(6, 3))).toBe('st-wood');
  game.give('it-wrench');
  game.hit(5, 4, { heading: NORTH });
  game.level.setStone('st-wood', 5, 3);
  game.wait(0.6);
  expect(nameOf(game.stone(4, 3))).toBe('st-wood');
});

test('bumper: adds to the bounce by its force', () => {
  const rebound = (attributes) =>
    withStone('st-actorimpulse', attributes, { frictionFactor: 0 }).hit(5, 4, { heading: EAST }).vx;
  expect([rebound({}), rebound({ force: 400 })]).toEqual([expect.closeTo(-9), expect.closeTo(-12)]);
});

test('flash: hands a blow on to the other marble', () => {
  const game = play(
    (level) => (level.setStone('st-flash', 5, 4), level.setActor('ac-whiteball', 8.5, 7.5)),
    { frictionFactor: 0 },
  );
  game.hit(5, 4);
  expect(game.board.actors[1].vx).toBeCloseTo(1.8);
});

test('charge: unlike charges attract', () => {
  const game = play((level) => {
    level.setStone('st-chargeplus', 5, 2);
    level.setStone('st-chargeminus', 5, 6);
    level.setActor('ac-whiteball', 8.5, 7.5);
  });
  const white = game.board.actors[1];
  game.hit(5, 2);
  game.hit(5, 6, { actor: white });
  game.wait(0.1);
  expect([Math.sign(game.marble.vy), Math.sign(white.vy)]).toEqual([1, -1]);
});

test('spitter: shoots an extra life, which opens an oxyd', () => {
  const game = withStone('st-spitter', {}, { extraLives: 1 });
  const oxyd = game.level.oxyd(8, 4);
  game.hit(5, 4);
  game.wait(0.7);
  expect([game.carried, oxyd.state]).toEqual([[], 'opening']);
});

test('jamb: a knock by its own colour opens the doors in that line', () => {
  const game = play((level) => {
    level.setStone('st-blackballs', 6, 4, { name: 'jamb' });
    level.setStones('st-door-v', [
      [5, 4],
      [7, 4],
    ]);
    level.setStone('st-door-h-open', 6, 3);
    level.setItem('it-signalfilter1', 5, 4, { target: 'jamb', action: 'hit' });
  });
  game.hit(5, 4);
  expect([game.stone(7, 4).state, game.stone(6, 3).state]).toEqual(['opening', 'closing']);
});
