import { kits } from 'tickwork/kits';
import { Attempt } from 'tickwork/level';
import { describe, expect, test } from 'vitest';
import { MOST_CHECKPOINTS } from './checkpoints.ts';
import { Playthrough } from './playthrough.ts';
import { addScores, NO_SCORE } from './score.ts';

const dash = await kits.find(({ name }) => name === 'dash').load();

const TICKS_PER_FRAME = 4;
/** Reached after about five seconds. */
const SPIKE = [{ type: 'spike', x: 1560, y: 15 }];

/** Stands in for the frame loop. */
async function open(objects = SPIKE, settings = {}) {
  const level = { kit: 'dash', name: '', settings, channels: [], objects };
  const world = await dash.start(level);
  const card = { score: NO_SCORE, add: (news) => (card.score = addScores(card.score, news)) };
  const run = new Playthrough(world, dash, card);
  const frame = () => {
    for (let i = 0; i < TICKS_PER_FRAME && run.flowing.value; i++) {
      world.step();
      run.afterTick();
    }
    run.afterFrame(TICKS_PER_FRAME / world.tickRate);
  };
  const until = (done) => {
    for (let frames = 0; !done(); frames++) {
      if (frames > 5000) throw new Error(`Stuck in phase ${run.phase.value}.`);
      frame();
    }
  };
  const reach = (phase) => until(() => run.phase.value === phase);
  const win = () => {
    until(() => dash.players(world)[0].x > 1500);
    world.setInput('jump', true);
    reach('ended');
  };
  /** The hash that a fresh world has after so many ticks of a replay. */
  const hashOf = async (replay, ticks = replay.ticks) => {
    const fresh = await dash.start(level);
    fresh.play(replay);
    fresh.step(ticks);
    return fresh.hash();
  };
  return { world, run, card, frame, until, reach, win, hashOf };
}

describe('the score', () => {
  test('counts attempts, the furthest death and the fastest finish', async () => {
    const { run, card, reach, win } = await open();
    run.begin('play');
    reach('lingering');
    expect(card.score).toEqual({ attempts: 1, best: run.progress.value, fastest: Infinity });
    expect(run.newBest.value).toBe(true);
    reach('running');
    reach('lingering');
    expect(run.newBest.value).toBe(false);
    reach('running');
    win();
    expect(card.score).toEqual({ attempts: 3, best: 1, fastest: run.result.value.seconds });
  });

  const helps = {
    practised: ({ run }) => run.togglePractice(),
    rewound({ run }) {
      run.startRewinding();
      run.stopRewinding();
    },
    tuned({ world }) {
      const { name } = world.tunables.find((each) => each.name.endsWith('.invincible'));
      world.tune(name, true);
    },
    debugged({ run }) {
      run.setLent(true);
      run.setLent(false);
    },
  };

  test.each(Object.keys(helps))('ignores a run that was %s, but not the next', async (help) => {
    const game = await open();
    const { world, run, card, until, win } = game;
    run.begin('play');
    until(() => world.tick > 100);
    helps[help](game);
    win();
    expect(run.result.value).toMatchObject({ outcome: 'finished', counted: false });
    expect(card.score).toEqual({ ...NO_SCORE, attempts: 1 });
    run.begin('play');
    win();
    expect(card.score.best).toBe(1);
  });

  test('ignores a replay', async () => {
    const { run, card, reach, win } = await open();
    run.begin('practice');
    win();
    run.begin('watch');
    reach('ended');
    expect(run.result.value.outcome).toBe('finished');
    expect(card.score).toEqual(NO_SCORE);
  });

  test("a level's own checkpoint is kept between attempts, unless practice reached it", async () => {
    const objects = [
      { type: 'checkpoint', x: 150, y: 15, activation: { by: 'touch' } },
      { type: 'spike', x: 400, y: 15 },
    ];
    const { world, run, reach } = await open(objects, { platformer: true });
    const walkToDeath = (mode) => {
      run.begin(mode);
      world.setInput('right', true);
      reach('lingering');
    };
    walkToDeath('play');
    run.begin('play');
    expect(world.tick).toBeGreaterThan(0);
    walkToDeath('practice');
    run.begin('play');
    expect(world.tick).toBe(0);
  });
});

describe('practice', () => {
  test('a death goes back to exactly the last checkpoint, or without one to the start', async () => {
    const { world, run, until, reach } = await open();
    run.placesCheckpoints = false;
    run.begin('practice');
    const hashes = [300, 700].map((tick) => {
      until(() => world.tick >= tick);
      run.placeCheckpoint();
      return world.hash();
    });
    for (const hash of hashes.toReversed()) {
      reach('lingering');
      run.placeCheckpoint();
      reach('poised');
      expect(world.hash()).toBe(hash);
      run.checkpoints.removeLast();
    }
    reach('lingering');
    reach('poised');
    expect(world.tick).toBe(0);
  });

  test('an automatic checkpoint is never just before a death', async () => {
    const { world, run, reach } = await open([{ type: 'spike', x: 1350, y: 15 }]);
    run.begin('practice');
    reach('lingering');
    // The one that was due at tick 960 was not outlived for long enough.
    expect(world.tick).toBeGreaterThan(960);
    expect(run.checkpoints.list.value.map(({ tick }) => tick)).toEqual([480]);
  });

  test('only so many checkpoints are kept', async () => {
    const { run, frame } = await open();
    run.begin('practice');
    for (let i = 0; i < MOST_CHECKPOINTS + 5; i++) {
      frame();
      run.placeCheckpoint();
    }
    expect(run.checkpoints.list.value).toHaveLength(MOST_CHECKPOINTS);
  });

  test('rewinding undoes a death, and the win after it is a true replay', async () => {
    const { world, run, until, reach, win, hashOf } = await open();
    run.begin('play');
    reach('lingering');
    reach('running');
    world.setInput('jump', true);
    until(() => world.tick > 200);
    world.setInput('jump', false);
    reach('lingering');
    run.startRewinding();
    expect(world.resource(Attempt).outcome).toBe('running');
    until(() => world.tick < 50);
    expect(world.recording().resources).toHaveLength(1);
    expect(world.recording().inputs).toEqual([[0, 'jump', 1]]);
    run.stopRewinding();
    world.setInput('jump', false);
    win();
    expect(await hashOf(run.replay.value)).toBe(run.result.value.hash);
  });

  test('rewinding drops the checkpoints that it passes, and stops at the start', async () => {
    const { world, run, frame, until } = await open();
    run.begin('practice');
    until(() => run.checkpoints.last);
    run.startRewinding();
    until(() => world.tick === 0);
    frame();
    expect([world.tick, run.checkpoints.last]).toEqual([0, undefined]);
  });
});

test('a replay can be sought either way, and to its end', async () => {
  const { world, run, until, reach, win, hashOf } = await open();
  run.begin('play');
  win();
  const { hash } = run.result.value;
  run.begin('watch');
  run.frozen.value = true;
  for (const tick of [1200, 20, 700, 0, 1150]) {
    run.seek(tick);
    until(() => run.sought.value === undefined);
    expect([world.tick, world.hash()]).toEqual([tick, await hashOf(run.replay.value, tick)]);
  }
  run.seek(1e9);
  reach('ended');
  expect(run.result.value.hash).toBe(hash);
});

describe('an endless game', async () => {
  const hexagon = await kits.find(({ name }) => name === 'hexagon').load();
  const objects = [{ type: 'wall', options: { span: 6 } }];
  const level = {
    kit: 'hexagon',
    name: '',
    settings: { difficulties: [2] },
    channels: [],
    objects,
  };

  test('keeps the longest time for each difficulty, and the replay of it', async () => {
    const world = await hexagon.start(level);
    const card = { score: NO_SCORE, add: (news) => (card.score = addScores(card.score, news)) };
    const run = new Playthrough(world, hexagon, card);
    const die = () => {
      while (run.flowing.value) {
        world.step();
        run.afterTick();
      }
      return hexagon.survived(world);
    };
    run.begin('play');
    const usual = die();
    expect(run.newBest.value).toBe(true);
    run.begin('play');
    die();
    expect(run.newBest.value).toBe(false);

    run.chooseDifficulty('2');
    const harder = die();
    expect(harder).toBeLessThan(usual);
    expect(card.score.longest).toEqual({ '': usual, 2: harder });
    expect(run.longest).toBe(harder);

    const hash = world.hash();
    run.difficulty.value = '1';
    run.begin('watch');
    die();
    expect(world.hash()).toBe(hash);
  });
});

describe('a game with lives', async () => {
  const marble = await kits.find(({ name }) => name === 'marble').load();
  const objects = [
    { type: 'ground', x: 4, y: 4, options: { width: 4, depth: 3 } },
    { type: 'start', x: 4.5, y: 5.5 },
    { type: 'goal', x: 5.5, y: 5.5 },
  ];

  /** Gives up a life. */
  async function afterADeath() {
    const world = await marble.start({
      kit: 'marble',
      name: '',
      settings: {},
      channels: [],
      objects,
    });
    const run = new Playthrough(world, marble, { score: NO_SCORE, add() {} });
    const playOut = () => {
      while (run.flowing.value && world.tick < 20_000) {
        world.step();
        run.afterTick();
      }
    };
    run.begin('play');
    world.step(600);
    world.setInput('giveUp', true);
    playOut();
    world.setInput('giveUp', false);
    expect(world.resource(Attempt).outcome).toBe('died');
    return { world, run, playOut };
  }

  test('a win is watched, and sought, past a lost life', async () => {
    const { world, run, playOut } = await afterADeath();
    const death = world.tick;
    run.begin();
    world.setInput('x', 0.7);
    world.setInput('y', -0.7);
    playOut();
    const win = run.result.value;
    expect(win.outcome).toBe('finished');

    run.begin('watch');
    run.seek(death + 100);
    while (run.sought.value !== undefined) run.afterFrame(1);
    expect(world.tick).toBe(death + 100);
    playOut();
    expect(run.result.value).toMatchObject({ outcome: 'finished', hash: win.hash });
  });

  test('another difficulty after a death starts a new game', async () => {
    const { world, run } = await afterADeath();
    run.chooseDifficulty('hard');
    expect([world.tick, marble.difficulties.chosenIn(world)]).toEqual([0, 'hard']);
  });
});
