import { math, system } from 'tickwork';
import type { EntityId, World } from 'tickwork';
import { CustomWall, PreviousCorners } from './custom-walls.ts';
import { Fate } from './death.ts';
import { isRunning } from './logic.ts';
import { settlePlayer } from './player.ts';
import { contains, turnToEdge } from './quads.ts';
import type { Corners } from './quads.ts';
import { Player, Pulse } from './state.ts';
import { Wall } from './walls.ts';

/** The edges that push, with one bit each. Edge n runs from corner n to the next. */
const SIDE_EDGES = 0b1010;
const ALL_EDGES = 0b1111;

/** An edge that crosses the orbit this much further on in one tick has jumped, and carries nobody. */
const FASTEST_CARRY = 0.3;

function containsAngle(world: World, quads: Corners, id: EntityId, angle: number): boolean {
  const { radius } = world.resource(Pulse);
  return contains(quads, id, radius * math.cos(angle), radius * math.sin(angle));
}

function nearestEdge(
  world: World,
  quads: Corners,
  id: EntityId,
  edges: number,
  angle: number,
): number {
  const { radius } = world.resource(Pulse);
  let nearest = Infinity;
  for (let edge = 0; edge < 4; edge++) {
    const turn = (edges >> edge) & 1 ? turnToEdge(quads, id, edge, radius, angle) : Infinity;
    if (Math.abs(turn) < Math.abs(nearest)) nearest = turn;
  }
  return nearest;
}

/** Moves the player out of a wall that has turned by `carry`. Returns whether that saved them. */
function push(world: World, quads: Corners, id: EntityId, edges: number, carry: number): boolean {
  const player = world.resource(Player);
  const { clearance, reach } = world.tunablesOf(collide);
  const radius = Math.abs(world.resource(Pulse).radius);
  if (player.held === 0 && !player.placed) {
    player.angle += carry + (Math.sign(carry) * 2 * clearance) / radius;
    settlePlayer(world);
    return !contains(quads, id, player.x, player.y);
  }
  const overtaken = containsAngle(world, quads, id, player.lastAngle);
  const from = player.lastAngle + (overtaken ? carry : 0);
  if (overtaken && containsAngle(world, quads, id, from)) return false;
  const turn = nearestEdge(world, quads, id, edges, from);
  const step = (Math.abs(player.step) + Math.abs(carry)) * radius;
  if (!(turn * turn * radius * radius < step * step + reach)) return false;
  const away = Math.sign(from + turn - player.angle);
  player.angle = from + turn + (away * clearance) / radius;
  settlePlayer(world);
  return true;
}

/** How far a pushing edge of a custom wall has turned, if it swept over the player in this tick. */
function sweepOf(world: World, id: EntityId, edges: number): number {
  const now = world.columns(CustomWall);
  if (now.fresh[id]) return 0;
  const before = world.columns(PreviousCorners);
  const { radius } = world.resource(Pulse);
  const { lastAngle } = world.resource(Player);
  for (let edge = 0; edge < 4; edge++) {
    if (((edges >> edge) & 1) === 0) continue;
    const from = turnToEdge(before, id, edge, radius, lastAngle);
    const to = turnToEdge(now, id, edge, radius, lastAngle);
    if (from * to <= 0 && Math.abs(to - from) < FASTEST_CARRY) return to - from;
  }
  return 0;
}

/** What one round over the walls came to. */
type Round = 'clear' | 'pushed' | 'fatal';

function meetPlainWalls(world: World, mayPush: boolean, dt: number): Round {
  const player = world.resource(Player);
  const wall = world.columns(Wall);
  let round: Round = 'clear';
  for (const id of world.query(Wall).entities) {
    if (!contains(wall, id, player.x, player.y)) continue;
    if (!mayPush || !push(world, wall, id, SIDE_EDGES, wall.curve[id] * dt)) return 'fatal';
    round = 'pushed';
  }
  return round;
}

function meetCustomWalls(world: World, mayPush: boolean): Round {
  const player = world.resource(Player);
  const wall = world.columns(CustomWall);
  let round: Round = 'clear';
  for (const id of world.query(CustomWall).entities) {
    if (!wall.collides[id] || !contains(wall, id, player.x, player.y)) continue;
    if (!mayPush || wall.deadly[id]) return 'fatal';
    const edges = ALL_EDGES ^ (1 << wall.killingSide[id]);
    if (!push(world, wall, id, edges, sweepOf(world, id, edges))) return 'fatal';
    round = 'pushed';
  }
  return round;
}

/** The side of a wall pushes, and its front kills. So does being pushed into another, or swapping. */
export const collide = system('collide', {
  stage: 'physics',
  writes: [Player, Fate],
  tunables: {
    clearance: { value: 0.5, min: 0, max: 5, doc: 'How far from a wall a push leaves the player.' },
    reach: { value: 32, min: 0, max: 400, doc: 'Added to the squared distance of a push.' },
  },
  run({ world, resource, dt }): void {
    if (!isRunning(world)) return;
    const mayPush = !resource(Player).justSwapped;
    let plain = meetPlainWalls(world, mayPush, dt);
    if (plain === 'pushed') plain = meetPlainWalls(world, false, dt);
    let custom = meetCustomWalls(world, mayPush);
    if (custom === 'pushed') custom = meetCustomWalls(world, true);
    if (custom === 'pushed') custom = meetCustomWalls(world, false);
    if (plain === 'fatal' || custom === 'fatal') resource(Fate).hit = true;
  },
});
