import { expect, test } from 'vitest';
import { bandsOf } from '../board/bands.ts';
import { Notice } from '../index.ts';
import { nameOf, play, REPORTS, shine, withFloor, withItem } from '../testing/rig.ts';

/** A game whose marble has just used an item at (5, 4). */
function using(kind, attributes, game = play()) {
  game.visit(5, 4);
  game.give(kind, attributes);
  game.press('use');
  return game;
}

function crush(game) {
  game.level.setStone('st-rock1_move', 4, 4);
  game.hit(4, 4);
}

test('tool: is picked up, turned through, and dropped where there is room', () => {
  const game = withItem('it-hammer');
  game.give('it-floppy');
  game.visit(5, 4);
  expect(game.carried).toEqual(['it-hammer', 'it-floppy']);
  game.press('next');
  expect(game.carried).toEqual(['it-floppy', 'it-hammer']);
  game.press('use');
  game.press('use');
  game.wait(0.5);
  expect([game.carried, nameOf(game.item(5, 4))]).toEqual([['it-hammer'], 'it-floppy']);
  game.visit(4, 4);
  game.visit(5, 4);
  expect(game.carried).toEqual(['it-floppy', 'it-hammer']);
});

test('tool: a full inventory takes no more, and a laser makes a sword of a hammer', () => {
  const game = withItem('it-hammer');
  for (let i = 0; i < 12; i++) game.give('it-floppy');
  game.visit(5, 4);
  game.visit(1, 1);
  shine(game);
  game.wait(0.5);
  expect(nameOf(game.item(5, 4))).toBe('it-sword');
});

test('tool: is left lying while a button is held', () => {
  const game = withItem('it-hammer');
  game.world.setInput('use', 1);
  game.visit(5, 4);
  expect(game.carried).toEqual([]);
  game.world.setInput('use', 0);
  game.world.step();
  expect(game.carried).toEqual(['it-hammer']);
});

test('coin: is worth more after a stone has gone over it', () => {
  const game = withItem('it-coin1');
  crush(game);
  expect([nameOf(game.item(5, 4)), game.item(5, 4).get('value')]).toEqual(['it-coin2', 6]);
});

test('key: gives its code to a lock that it is wired to', () => {
  const game = play((level) => {
    level.setItem('it-key_c', 3, 3);
    level.setStone('st-key', 5, 4);
    level.addSignal(['item', 3, 3], ['stone', 5, 4]);
  });
  expect(game.stone(5, 4).get('keycode')).toBe(3);
});

test('surprise: is something else once dropped', () => {
  expect(nameOf(using('it-surprise').item(5, 4))).toMatch(
    /umbrella|spring1|dynamite|coffee|hammer/,
  );
});

test('potion: each works on the marble, and is spent, kept or left', () => {
  const effect = (kind, read) => {
    const game = using(kind);
    return [read(game.marble), game.carried.length, nameOf(game.item(5, 4))];
  };
  expect(effect('it-umbrella', (marble) => marble.isShielded)).toEqual([true, 0, undefined]);
  expect(effect('it-cherry', (marble) => marble.isInvisible)).toEqual([true, 0, undefined]);
  expect(effect('it-spring1', (marble) => marble.state)).toEqual(['jumping', 1, undefined]);
  expect(effect('it-spring2', (marble) => marble.state)).toEqual(['jumping', 0, 'it-spring2']);
  expect(effect('it-spoon', (marble) => marble.state)).toEqual(['breaking', 0, 'it-spoon']);
  const drunk = using('it-booze');
  drunk.world.setInput('mouseX', 10);
  drunk.world.step();
  expect(drunk.marble.vy).not.toBe(0);
});

test('drop: makes a rotor of the marble for five seconds', () => {
  const game = using('it-drop');
  game.level.setFloor('fl-abyss', 5, 4);
  game.wait(4.9);
  expect([nameOf(game.marble), game.marble.player, game.outcome]).toEqual([
    'ac-rotor',
    0,
    'running',
  ]);
  game.wait(0.2);
  expect([nameOf(game.marble), game.marble.state]).toEqual(['ac-blackball', 'falling']);
});

test('weight: makes the marble heavy, and stays', () => {
  const game = using('it-weight');
  expect([game.marble.mass, game.carried]).toEqual([11, ['it-weight']]);
});

test('pin: brakes the marble even in space, until it is dropped', () => {
  const game = play((level) => level.fillFloor('fl-space'));
  const coast = () => (game.marble.setVelocity(1, 0), game.wait(0.1), game.marble.vx);
  game.give('it-pin');
  expect(coast()).toBeLessThan(0.6);
  game.press('use');
  expect(coast()).toBe(1);
});

test('document: shows its text, once', () => {
  const game = using('it-document', { text: 'Mind the gap' });
  expect(game.world.resource(Notice)).toMatchObject({ text: 'Mind the gap', isDocument: true });
  expect(game.carried).toEqual([]);
});

test('yinYang: hands the steering to the other marble', () => {
  const game = using(
    'it-yinyang',
    {},
    play((level) => level.setActor('ac-whiteball', 8.5, 2.5)),
  );
  game.world.setInput('forceY', 1);
  game.wait(0.1);
  expect(game.board.actors.map(({ vy }) => vy > 0)).toEqual([false, true]);
});

test('ring: has the marbles change places', () => {
  const game = using(
    'it-ring',
    {},
    play((level) => level.setActor('ac-whiteball', 8.5, 2.5)),
  );
  expect(game.board.actors.map(({ x }) => x)).toEqual([8.5, 5.5]);
});

test('flag: the marble comes back where it was dropped', () => {
  const game = using('it-flagblack', {}, play(undefined, { extraLives: 1 }));
  game.visit(8, 2);
  game.press('giveUp');
  game.wait(1.9);
  expect([game.marble.x, game.marble.y]).toEqual([5.5, 4.5]);
});

test('hollow: draws a marble to its middle, and a trigger makes a hill of it', () => {
  const game = withItem('it-hollow');
  game.marble.warp(5.2, 4.5);
  game.wait(3);
  expect(game.marble.x).toBeCloseTo(5.5, 2);
  game.item(5, 4).send('trigger');
  expect(nameOf(game.item(5, 4))).toBe('it-hill');
});

test('hill: a marble rolls off even its very top, and stones flatten it', () => {
  const game = withItem('it-hill');
  game.visit(5, 4);
  game.wait(2);
  expect(game.marble.distanceTo(game.item(5, 4))).toBeGreaterThan(0.5);
  crush(game);
  expect(nameOf(game.item(5, 4))).toBe('it-tinyhill');
});

test('spade: digs a hollow away in two goes', () => {
  const game = using('it-spade', {}, withItem('it-hollow'));
  expect(nameOf(game.item(5, 4))).toBe('it-tinyhollow');
  game.press('use');
  expect([game.item(5, 4), game.carried]).toEqual([undefined, ['it-spade']]);
});

test('trigger: is pressed by marbles and resting stones, but not by floating ones or from the air', () => {
  const game = withItem('it-trigger', REPORTS);
  game.visit(5, 4);
  game.marble.send('jump');
  game.wait(0.6);
  game.visit(1, 1);
  expect(game.heard).toEqual([1, 0, 1, 0]);
  game.level.setStone('st-grate1', 5, 4);
  game.wait(0.1);
  expect(game.heard).toHaveLength(4);
  game.level.setStone('st-wood', 5, 4);
  game.wait(0.1);
  expect(game.heard).toEqual([1, 0, 1, 0, 1]);
});

test('sensor: tells of each arrival', () => {
  const game = withItem('it-inversesensor', REPORTS);
  for (const x of [5, 4, 5]) game.visit(x, 4);
  expect(game.heard).toEqual([0, 0]);
});

test('relay: passes on only signals of 1', () => {
  const game = withItem('it-signalfilter0', REPORTS);
  for (const value of [0, 1, 0]) game.item(5, 4).send('signal', value);
  expect(game.heard).toEqual([0]);
});

test('shogunDot: wants the whole stack of its size', () => {
  const game = withItem('it-shogun-m', REPORTS);
  game.level.setStone('st-shogun-m', 5, 4);
  game.level.setStone('st-shogun-s', 4, 4);
  game.wait(0.1);
  expect(game.heard).toEqual([]);
  game.hit(4, 4);
  expect(game.heard).toEqual([1]);
  game.hit(5, 4);
  expect(game.heard).toEqual([1, 0]);
});

test('wormhole: draws a marble in from its range, and puts it out at its target', () => {
  const game = withItem('it-wormhole', { targetx: ' 10.5', targety: '7.5+random(3)', range: 3 });
  game.wait(1);
  expect(game.marble.x).toBe(1.5);
  game.visit(3, 4);
  game.wait(2);
  expect([game.marble.x, game.marble.y]).toEqual([expect.closeTo(10.5, 0), 7.5]);
});

test('magnet: attracts only while it is on', () => {
  const game = withItem('it-magnet', { force: 60 });
  game.visit(3, 4);
  expect(game.marble.vx).toBe(0);
  game.item(5, 4).send('onoff');
  game.world.step();
  expect(game.marble.vx).toBeCloseTo((0.6 * 60) / 2 / 100, 2);
});

test('vortex: throws a marble out of the one that it names, unless that is blocked', () => {
  const travel = (blocked) => {
    const game = withItem('it-vortex-open', { target: 'exit' });
    game.level.setItem('it-vortex-closed', 9, 2, { name: 'exit' });
    if (blocked) game.level.setStone('st-wood', 9, 2);
    game.visit(5, 4);
    game.wait(0.8);
    return [game.marble.x, game.marble.state];
  };
  expect(travel(false)).toEqual([9.5, 'jumping']);
  expect(travel(true)).toEqual([5.5, 'jumping']);
});

test('dynamite: is lit by dropping, breaks stones round it, and leaves a hollow', () => {
  const game = using(
    'it-dynamite',
    {},
    play((level) => level.setStone('st-stone_break', 6, 5)),
  );
  game.visit(1, 1);
  game.wait(1.4);
  expect(game.stone(6, 5).state).toBe('idle');
  game.wait(0.8);
  expect([game.stone(6, 5), nameOf(game.item(5, 4))]).toEqual([undefined, 'it-hollow']);
});

test('bomb: a black one sets off the next and destroys its own floor, and a white one nine', () => {
  const game = play((level) => {
    level.drawItems('it-blackbomb', [5, 4], [1, 0], 2);
    level.setItem('it-whitebomb', 7, 4);
  });
  shine(game);
  game.wait(3);
  const holes = (y) =>
    [4, 5, 6, 7, 8].map((x) => Number(nameOf(game.floor(x, y)) === 'fl-abyss')).join('');
  expect([3, 4, 5].map(holes)).toEqual(['00111', '01111', '00111']);
});

test('landmine: explodes under a marble', () => {
  const game = withItem('it-landmine');
  game.visit(5, 4);
  game.wait(0.1);
  expect([game.marble.state, nameOf(game.item(5, 4))]).toEqual(['breaking', 'it-hollow']);
});

test('explosion: leaves nothing on water', () => {
  const game = withFloor('fl-water');
  game.level.setItem('it-explosion3', 5, 4);
  game.wait(1);
  expect([game.item(5, 4), nameOf(game.floor(5, 4))]).toEqual([undefined, 'fl-water']);
});

test('crack: deepens with each visit, spreads by the brittleness, and gives way', () => {
  const game = withItem('it-crack2', {}, { brittleness: 1 });
  game.visit(5, 4);
  expect([game.item(5, 4).variant, nameOf(game.item(6, 4))]).toEqual([3, 'it-crack0']);
  game.visit(1, 1);
  game.visit(5, 4);
  game.wait(0.7);
  expect(game.marble.state).toBe('falling');
});

test('debris: turns its floor into an abyss', () => {
  const game = withItem('it-debris');
  game.wait(0.2);
  expect(nameOf(game.floor(5, 4))).toBe('fl-abyss');
});

test('seed: grows into a box once it is dropped', () => {
  const game = using('it-seed');
  game.visit(1, 1);
  game.wait(2.1);
  expect([nameOf(game.stone(5, 4)), game.item(5, 4)]).toEqual(['st-wood', undefined]);
});

test('fuel: lets a metal floor burn', () => {
  const game = withItem('it-burnable_oil');
  game.item(5, 4).send('trigger');
  expect(nameOf(game.item(5, 4))).toBe('it-burnable_ignited');
});

test('flame: shatters a marble, and burns down to ash', () => {
  const game = withItem('it-burnable_ignited');
  game.visit(5, 4);
  expect(game.marble.state).toBe('breaking');
  game.wait(20);
  expect(nameOf(game.item(5, 4))).toBe('it-burnable_ash');
});

test('extinguisher: puts out fire two tiles away when it is full, and then only one', () => {
  const game = using(
    'it-extinguisher',
    {},
    play((level) => level.setItem('it-burnable_ignited', 7, 4)),
  );
  expect([nameOf(game.item(7, 4)), game.carried]).toEqual([
    'it-burnable_fireproof',
    ['it-extinguisher_medium'],
  ]);
  game.visit(9, 1);
  game.press('use');
  expect([!!game.item(10, 1), !!game.item(11, 1), game.carried]).toEqual([
    true,
    false,
    ['it-extinguisher_empty'],
  ]);
});

test('brush: sweeps ash away', () => {
  expect(nameOf(using('it-brush', {}, withItem('it-burnable_ash')).item(5, 4))).toBe('it-brush');
});

test('litter: takes up the room for an item', () => {
  expect(using('it-hammer', {}, withItem('it-squashed')).carried).toEqual(['it-hammer']);
});

test('pencil: draws a cross, or a crack on ice', () => {
  expect(nameOf(using('it-pencil').item(5, 4))).toBe('it-cross');
  expect(nameOf(using('it-pencil', {}, withFloor('fl-ice')).item(5, 4))).toBe('it-crack1');
});

test('cross: answers a wait of ten seconds', () => {
  const game = withItem('it-cross', REPORTS);
  game.visit(5, 4);
  game.wait(9.9);
  expect(game.heard).toEqual([]);
  game.wait(0.2);
  expect(game.heard).toEqual([1]);
});

test.each([
  ['it-death', 'breaking'],
  ['it-booze-broken', 'breaking'],
  ['it-abyss', 'falling'],
])('hazard: %s', (kind, state) => {
  const game = withItem(kind);
  game.visit(5, 4);
  expect(game.marble.state).toBe(state);
});

test('springboard: throws a marble', () => {
  const game = withItem('it-springboard');
  game.visit(5, 4);
  expect(game.marble.state).toBe('jumping');
});

test('strip: carries a marble only along its middle', () => {
  const game = withFloor('fl-abyss');
  game.level.setItem('it-hstrip', 5, 4);
  game.marble.warp(5.1, 4.6);
  game.wait(0.1);
  expect(game.marble.state).toBe('idle');
  game.marble.warp(5.5, 4.8);
  game.wait(0.1);
  expect(game.marble.state).toBe('falling');
});

test('pipe: leads post round corners', () => {
  const game = play((level) => {
    level.setStone('st-mail-e', 5, 4);
    level.setItem('it-pipe-h', 6, 4);
    level.setItem('it-pipe-sw', 7, 4);
    level.setItem('it-pipe-ne', 7, 5);
  });
  game.give('it-hammer');
  game.hit(5, 4);
  expect(nameOf(game.item(8, 5))).toBe('it-hammer');
});

test('puller: pulls the stone behind it onto itself', () => {
  const game = using(
    'it-puller-w',
    {},
    play((level) => level.setStone('st-wood', 6, 4)),
  );
  game.visit(1, 1);
  game.wait(1.8);
  expect([nameOf(game.stone(5, 4)), game.item(5, 4)]).toEqual(['st-wood', undefined]);
});

test('blockerSlot: rises behind a bolder', () => {
  const game = withItem('it-blocker');
  game.level.setStone('st-bolder-e', 4, 4);
  game.wait(2);
  expect([game.stone(5, 4).family.name, game.item(5, 4)]).toEqual(['blocker', undefined]);
});

test('bag: takes in what is picked up while it is in hand, and empties when it is picked up', () => {
  const game = withItem('it-hammer');
  game.give('it-bag');
  game.visit(5, 4);
  expect(game.carried).toEqual(['it-bag']);
  game.press('use');
  game.visit(4, 4);
  game.visit(5, 4);
  expect(game.carried).toEqual(['it-bag', 'it-hammer']);
});

test('rubberItem: ties the marble to its target', () => {
  const game = using(
    'it-rubberband',
    { target: 'post' },
    play((level) => level.setStone('st-rock1', 9, 4, { name: 'post' })),
  );
  expect(bandsOf(game.marble).map(({ other }) => other)).toEqual([game.stone(9, 4)]);
});

test('bridgeWorker: works the bridge under it', () => {
  const game = withFloor('fl-bridge');
  game.level.setItem('it-bridge-oxyd', 5, 4).send('signal', 1);
  expect(game.floor(5, 4).state).toBe('closing');
});

test('floorChanger: hands its floor to the other player', () => {
  const game = withFloor('fl-acblack', {}, { twoPlayerGame: true });
  game.level.setItem('it-changefloor', 5, 4);
  for (const x of [5, 6]) game.visit(x, 4);
  expect(nameOf(game.floor(5, 4))).toBe('fl-acwhite');
});

test('stoneRemover: acts at its own difficulty', () => {
  const left = (kind, difficulty) =>
    nameOf(
      play((level) => (level.setItem(kind, 5, 4), level.setStone('st-rock1', 5, 4)), {
        difficulty,
      }).stone(5, 4),
    );
  expect([left('it-easykillstone', 'easy'), left('it-easykillstone', 'hard')]).toEqual([
    undefined,
    'st-rock1',
  ]);
  expect([left('it-easykeepstone', 'easy'), left('it-easykeepstone', 'hard')]).toEqual([
    'st-rock1',
    undefined,
  ]);
});

test('brakeItem: stands up as a stone where it is dropped', () => {
  const game = using('it-brake');
  game.wait(0.2);
  expect([nameOf(game.stone(5, 4)), game.carried]).toEqual(['st-brake', []]);
});
