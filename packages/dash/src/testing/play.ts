import { Attempt } from 'tickwork/level';
import { Happening } from 'tickwork/triggers';
import { dash } from '../kit.ts';
import { Course, GROUND, Player } from '../player/components.ts';

export const at = (type, x, y = 15, options = {}, more = {}) => ({ type, x, y, options, ...more });

/** Blocks from one x to another. */
export function row(from, to, y, options = {}, more = {}) {
  const count = (to - from) / 30 + 1;
  return Array.from({ length: count }, (_, i) => at('block', from + i * 30, y, options, more));
}

/** Starts a level of these objects, with ways to play it and to look at its players. */
export async function play(objects = [], settings = {}) {
  const far = at('block', 9000, 900);
  const level = { kit: 'dash', name: 'Test', settings, channels: [], objects: [...objects, far] };
  const world = await dash.start(level);
  const course = world.resource(Course);
  const heard = [];
  world.on(Happening, ({ name }) => heard.push(name));

  const view = (id) => {
    const state = world.get(id, Player);
    return { ...state, y: state.y - GROUND };
  };
  const game = {
    world,
    course,
    heard,
    get player() {
      return view(course.first);
    },
    get second() {
      return view(course.second);
    },
    get outcome() {
      return world.resource(Attempt).outcome;
    },
    step(ticks = 1) {
      world.step(ticks);
      return game;
    },
    hold(action = 'jump') {
      world.setInput(action, 1);
      return game;
    },
    release(action = 'jump') {
      world.setInput(action, 0);
      return game;
    },
    tap: (action = 'jump') => game.hold(action).step().release(action),
    /** Stops early at the end of the run. */
    until(done) {
      const last = world.tick + 5000;
      while (game.outcome === 'running' && !done(game.player)) {
        if (world.tick === last) throw new Error('It never came to that.');
        world.step();
      }
      return game;
    },
    runTo: (x) => game.until((player) => player.x >= x),
    /** The highest that player 1 gets in some ticks. */
    peak: (ticks) => Math.max(...Array.from({ length: ticks }, () => game.step().player.y)),
  };
  return game;
}
