// Finds a way through a level whose walls do not depend on the player, by looking at them all first.
import { hexagon } from '../kit.ts';
import { CustomWall } from '../rules/custom-walls.ts';
import { contains, xsOf, ysOf } from '../rules/quads.ts';
import { Pulse, Rules } from '../rules/state.ts';
import { TURN } from '../rules/units.ts';
import { Wall } from '../rules/walls.ts';

const BINS = 360;
const TICKS_PER_MOVE = 4;
const STEP = (9.45 / 4 / 360) * BINS;
const COSINES = Array.from({ length: BINS }, (_, bin) => Math.cos((bin * TURN) / BINS));
const SINES = Array.from({ length: BINS }, (_, bin) => Math.sin((bin * TURN) / BINS));

const binOf = (place) => ((Math.round(place) % BINS) + BINS) % BINS;

function block(blocked, quads, id, radius) {
  for (const columnOf of [xsOf, ysOf]) {
    const places = [0, 1, 2, 3].map((corner) => columnOf(quads, corner)[id]);
    if (Math.min(...places) > radius || Math.max(...places) < -radius) return;
  }
  for (let bin = 0; bin < BINS; bin++) {
    if (contains(quads, id, radius * COSINES[bin], radius * SINES[bin])) blocked[bin] = 1;
  }
}

async function survey(level, ticks, difficulty) {
  const world = await hexagon.start(level, { invincible: true });
  hexagon.difficulties.choose(world, difficulty);
  return Array.from({ length: ticks }, () => {
    world.step();
    const blocked = new Uint8Array(BINS);
    const { radius } = world.resource(Pulse);
    const custom = world.columns(CustomWall);
    for (const id of world.query(Wall).entities) block(blocked, world.columns(Wall), id, radius);
    for (const id of world.query(CustomWall).entities) {
      if (custom.collides[id]) block(blocked, custom, id, radius);
    }
    const { swapEnabled, swapCooldownMult } = world.resource(Rules);
    return { blocked, swapEnabled, cooldown: 4 * Math.max(36 * swapCooldownMult, 8) + 4 };
  });
}

/** The state after a move, unless it touches a wall. Passing close to one costs, and so does a key. */
function follow(moments, tick, from, direction, swaps) {
  let place = from.place + (swaps ? BINS / 2 : 0);
  let cost = from.cost + (direction === from.direction ? 0 : 6) + (swaps ? 40 : 0);
  cost += Math.abs(direction);
  for (let at = tick; at < tick + TICKS_PER_MOVE; at++) {
    place += direction * STEP;
    const { blocked } = moments[at];
    if (blocked[binOf(place - 1)] | blocked[binOf(place)] | blocked[binOf(place + 1)])
      return undefined;
  }
  const { blocked, cooldown, swapEnabled } = moments[tick + TICKS_PER_MOVE - 1];
  if (blocked[binOf(place - 12)] || blocked[binOf(place + 12)]) cost += 4;
  if (moments[tick + 24]?.blocked[binOf(place)]) cost += 8;
  const wait = swaps ? cooldown : from.wait - (swapEnabled ? TICKS_PER_MOVE : 0);
  return { place, cost, direction, swaps, wait, tick, from };
}

function inputsOf(last) {
  const inputs = [];
  const keys = { [-1]: 'left', 1: 'right' };
  if (last.direction !== 0) inputs.push([last.tick + TICKS_PER_MOVE, keys[last.direction], 0]);
  for (let state = last; state.from; state = state.from) {
    const { tick, direction, from } = state;
    if (state.swaps) inputs.push([tick + 1, 'swap', 0], [tick, 'swap', 1]);
    if (direction === from.direction) continue;
    if (direction !== 0) inputs.push([tick, keys[direction], 1]);
    if (from.direction !== 0) inputs.push([tick, keys[from.direction], 0]);
  }
  return inputs.toReversed();
}

/** A replay that lasts for as many of some seconds as it can. Its `ticks` say how many. */
export async function pilot(level, seconds, difficulty = '1') {
  const moments = await survey(level, seconds * 240, difficulty);
  let states = [{ place: 0, cost: 0, direction: 0, wait: 148, tick: -TICKS_PER_MOVE }];
  for (let tick = 0; tick < moments.length; tick += TICKS_PER_MOVE) {
    const best = new Map();
    const consider = (next) => {
      const key = next && (binOf(next.place) >> 1) * 2 + Number(next.wait > 0);
      if (next && !(best.get(key)?.cost <= next.cost)) best.set(key, next);
    };
    for (const state of states) {
      for (const direction of [0, -1, 1]) consider(follow(moments, tick, state, direction, false));
      if (moments[tick].swapEnabled && state.wait <= 0) {
        consider(follow(moments, tick, state, 0, true));
      }
    }
    if (best.size === 0) break;
    states = [...best.values()];
  }
  const last = states.reduce((one, other) => (other.cost < one.cost ? other : one));
  const resources = difficulty === '1' ? undefined : [[0, 'Run', { difficulty: +difficulty }]];
  const ticks = last.tick + TICKS_PER_MOVE;
  return { tickRate: 240, seed: 1, ticks, inputs: inputsOf(last), tuning: [], resources };
}
