import { component, createWorld, plugin, system } from 'tickwork';
import { Attempt } from 'tickwork/level';
import { loadLua } from 'tickwork/script/lua';
import { describe, expect, test } from 'vitest';
import { Playthrough } from '../apps/player/src/play/playthrough.ts';
import { NO_SCORE } from '../apps/player/src/play/score.ts';
import { findDivergence } from '../packages/debug/src/compare/divergence.ts';
import { Ghost } from '../packages/debug/src/time/ghost.ts';
import { Timeline } from '../packages/debug/src/time/timeline.ts';

const runtime = await loadLua();
const Ball = component('Ball', { x: 'f64' });

/** Its speed lives only in the script, which also spawns the ball. */
const LEVEL = `
local ball, speed = spawn(), math.random()
function update(push, drag)
  speed = speed + push + math.random() - x(ball) / 1000
  if push > 0 then speed = speed * (1 - drag) end
  move(ball, x(ball) + speed)
end`;

function open() {
  const counts = { builds: 0, ticks: 0 };
  const roll = system('roll', {
    stage: 'physics',
    tunables: { drag: { value: 0.1, min: 0, max: 1 } },
    run({ input, tunables }) {
      counts.ticks++;
      script.value.call('update', input.value('push'), tunables.drag);
    },
  });
  const world = createWorld({ plugins: [plugin('game', { systems: [roll], actions: ['push'] })] });
  const script = world.rebuildable(() => {
    counts.builds++;
    const lua = runtime.create({ random: world.random });
    lua.define({
      spawn: () => world.spawn(Ball),
      x: (ball) => world.get(ball, Ball).x,
      move: (ball, x) => world.set(ball, Ball, { x }),
    });
    lua.run(LEVEL, 'level.lua');
    return lua;
  });
  const players = () => [{ x: world.get(1, Ball).x, y: 0 }];
  const costOf = (job) => {
    const { builds, ticks } = counts;
    job();
    return { builds: counts.builds - builds, ticks: counts.ticks - ticks };
  };
  const play = (ticks, afterTick = () => {}) => {
    for (let i = 0; i < ticks; i++) {
      world.setInput('push', world.tick % 100 > 80);
      world.step();
      afterTick();
    }
  };
  return { world, players, costOf, play };
}

function hashAfter(ticks) {
  const { world, play } = open();
  play(ticks);
  return world.hash();
}

describe('the player', () => {
  function begin() {
    const game = open();
    const run = new Playthrough(game.world, game, { score: NO_SCORE, add() {} });
    expect(game.costOf(() => run.begin('practice')).builds).toBe(0);
    return { ...game, run, play: (ticks) => game.play(ticks, () => run.afterTick()) };
  }

  test('rewinds for as long as the key is held, and replays once', () => {
    const { world, run, play, costOf } = begin();
    play(600);
    const held = costOf(() => {
      run.startRewinding();
      for (let frame = 0; frame < 60; frame++) run.afterFrame(1 / 60);
    });
    const { tick } = world;
    expect(held).toEqual({ builds: 0, ticks: 0 });
    expect(tick).toBeGreaterThan(300);
    expect(tick).toBeLessThan(540);
    expect(costOf(() => run.stopRewinding())).toEqual({ builds: 1, ticks: tick });
    play(700 - tick);
    expect(world.hash()).toBe(hashAfter(700));
  });

  test('returns to a checkpoint with one replay, and restarts with none', () => {
    const { world, run, play, costOf } = begin();
    run.placesCheckpoints = false;
    play(195);
    run.placeCheckpoint();
    play(100);
    world.resource(Attempt).outcome = 'died';
    run.afterTick();
    expect(costOf(() => run.afterFrame(10))).toEqual({ builds: 1, ticks: 195 });
    play(5);
    expect(world.hash()).toBe(hashAfter(200));
    expect(costOf(() => run.begin('play'))).toEqual({ builds: 1, ticks: 0 });
  });
});

describe('the debug panel', () => {
  function follow() {
    const game = open();
    const timeline = new Timeline(game.world);
    game.play(600);
    return { ...game, timeline };
  }

  test('seeks back with one replay, and forward with none', () => {
    const { world, timeline, costOf } = follow();
    expect(costOf(() => timeline.seek(250))).toEqual({ builds: 1, ticks: 250 });
    expect(costOf(() => timeline.seek(590))).toEqual({ builds: 0, ticks: 340 });
    expect([world.hash(), timeline.era]).toEqual([hashAfter(590), 0]);
  });

  test('shows its edits to the script, also after seeking and rehearsing', () => {
    const { world, timeline, play } = follow();
    timeline.edit('x', () => world.set(1, Ball, { x: 5000 }));
    play(100);
    const hash = world.hash();
    timeline.seek(680);
    timeline.rehearse(timeline.run.replay, 10, 20, () => {});
    world.step(20);
    expect(world.hash()).toBe(hash);
  });

  test('draws a ghost, and leaves the run as it was', () => {
    const { world, timeline, players, play } = follow();
    const ghost = new Ghost(world, timeline, players);
    ghost.tune('roll.drag', 0.5);
    expect(ghost.recorded.at(-1)).toEqual(players());
    expect(ghost.tuned.at(-1)).not.toEqual(players());
    play(10);
    expect(world.hash()).toBe(hashAfter(610));
  });

  test.each([
    [[], undefined],
    [
      [[310, 'roll.drag', 0.2]],
      { tick: 382, system: 'roll', field: 'Ball.x', cause: { tick: 311 } },
    ],
  ])('compares runs at the cost of a few replays: %j', (tuning, expected) => {
    const { timeline, costOf } = follow();
    const { run } = timeline;
    let found;
    const cost = costOf(
      () => (found = findDivergence(run, { ...run, replay: { ...run.replay, tuning } })),
    );
    expect({ found }).toMatchObject({ found: expected });
    expect(cost.ticks).toBeLessThan(600 * 20);
  });
});
