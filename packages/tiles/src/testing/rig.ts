import { Problem } from 'tickwork';
import { Attempt } from 'tickwork/level';
import { STEP_X, STEP_Y } from '../board/directions.ts';
import { give } from '../board/inventory.ts';
import { boardOf, buildWorld, EAST, inventoryOf, tiles } from '../index.ts';

/** Attributes that make a piece report to the rig's `heard`. */
export const REPORTS = { action: 'callback', target: 'report' };

/** Ways to work a world by hand, and to look at it. */
export function rigOf(world) {
  const board = boardOf(world);
  const problems = [];
  world.on(Problem, ({ message }) => problems.push(message));
  const rig = {
    world,
    board,
    problems,
    get marble() {
      return board.actors[0];
    },
    get outcome() {
      return world.resource(Attempt).outcome;
    },
    get carried() {
      return inventoryOf(board, board.players.current).map(({ kind }) => kind.name);
    },
    stone: (x, y) => board.stoneAt(board.cellAt(x, y)),
    item: (x, y) => board.itemAt(board.cellAt(x, y)),
    floor: (x, y) => board.floorAt(board.cellAt(x, y)),
    wait: (seconds) => world.step(Math.round(seconds * 100)),
    give: (kind, attributes) => give(rig.marble, board.make(kind, attributes)),
    press(action) {
      world.setInput(action, 1);
      world.setInput(action, 0);
      world.step();
    },
    /** Sets an actor down in the middle of a cell. */
    visit(x, y, actor = rig.marble) {
      actor.warp(x + 0.5, y + 0.5);
      world.step();
    },
    /** Throws an actor at a cell from the one before it, and stops it after the bounce. */
    hit(x, y, { heading = EAST, speed = 6, actor = rig.marble, aside = 0 } = {}) {
      const [dx, dy] = [STEP_X[heading], STEP_Y[heading]];
      const gap = 0.53 + actor.radius;
      actor.warp(x + 0.5 - dx * gap, y + 0.5 - dy * gap);
      actor.setVelocity(dx * speed + Math.abs(dy) * aside, dy * speed + Math.abs(dx) * aside);
      world.step(2);
      const rebound = { vx: actor.vx, vy: actor.vy };
      actor.setVelocity(0, 0);
      return rebound;
    },
    /** Whether an actor that is rolled at a cell gets into it. */
    passes(x, y, { heading = EAST, actor = rig.marble } = {}) {
      actor.warp(x + 0.5 - STEP_X[heading], y + 0.5 - STEP_Y[heading]);
      actor.setVelocity(STEP_X[heading] * 3.9, STEP_Y[heading] * 3.9);
      world.step(25);
      const isInside = actor.cell === board.cellAt(x, y);
      actor.warp(1.5, 1.5);
      return isInside;
    },
  };
  return rig;
}

/** A room of 12 by 9, with a black marble at (1.5, 1.5) that is ready to roll. */
export function play(build = () => {}, { seed, ...laws } = {}) {
  const heard = [];
  let api;
  const layOut = (level) => {
    api = level;
    level.createWorld(12, 9);
    level.setActor('ac-blackball', 1.5, 1.5);
    level.defineCallback('report', (value) => heard.push(value));
    build(level);
  };
  const rig = Object.assign(rigOf(buildWorld(layOut, { seed, laws: { extraLives: 0, ...laws } })), {
    heard,
    level: api,
  });
  rig.wait(0.3);
  return rig;
}

/** The same, with one stone at (5, 4). */
export const withStone = (kind, attributes, laws) =>
  play((level) => level.setStone(kind, 5, 4, attributes), laws);
/** The same, with one item at (5, 4). */
export const withItem = (kind, attributes, laws) =>
  play((level) => level.setItem(kind, 5, 4, attributes), laws);
/** The same, with one floor at (5, 4). */
export const withFloor = (kind, attributes, laws) =>
  play((level) => level.setFloor(kind, 5, 4, attributes), laws);

/** Switches on a laser at (2, 4) that shines east. */
export function shine(game, y = 4) {
  const laser = game.level.setStone('st-laser-e', 2, y, { on: true });
  game.world.step();
  return laser;
}

export const nameOf = (piece) => piece?.kind.name;

/** A level that is nothing but a script. */
export function luaLevel(script, settings = {}, files = {}) {
  const all = { 'level.lua': script, ...files };
  return {
    kit: 'tiles',
    name: 'Test',
    settings: { script: 'level.lua', ...settings },
    channels: [],
    objects: [],
    files: all,
  };
}

export async function playLua(script, settings, files) {
  const rig = rigOf(await tiles.start(luaLevel(script, settings, files)));
  rig.wait(0.3);
  return rig;
}
