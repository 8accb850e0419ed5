import { Actor } from '../../board/actor.ts';
import { ALL_SIDES, bit, DIRECTIONS, opposite } from '../../board/directions.ts';
import type { Direction } from '../../board/directions.ts';
import { stoneFamily } from '../../board/family.ts';
import type { Piece } from '../../board/piece.ts';
import { land, slide } from '../../board/pushing.ts';
import { NOWHERE } from '../../board/state.ts';
import { asVariant, readDirection } from '../attributes.ts';

const CHAIN_SECONDS = 0.2;

/** A hollow one joins on every side. */
function socketsOf(stone: Piece): number {
  return stone.variant || ALL_SIDES;
}

/** The puzzle stone of the same colour beside one. */
function fellow(stone: Piece, direction: Direction): Piece | undefined {
  const other = stone.stoneTo(direction);
  return other?.family === stone.family && other.is('oxyd') === stone.is('oxyd')
    ? other
    : undefined;
}

function isJoined(stone: Piece, direction: Direction): boolean {
  const other = fellow(stone, direction);
  return (
    !!other &&
    (socketsOf(stone) & bit(direction)) !== 0 &&
    (socketsOf(other) & bit(opposite(direction))) !== 0
  );
}

/** The stones that can be reached from one: through sockets, or through any touching sides. */
function gather(stone: Piece, through: 'sockets' | 'sides'): Piece[] {
  const found = new Set([stone]);
  for (const each of found) {
    for (const direction of DIRECTIONS) {
      const other = fellow(each, direction);
      if (other && (through === 'sides' || isJoined(each, direction))) found.add(other);
    }
  }
  return [...found];
}

function isComplete(stones: readonly Piece[]): boolean {
  return stones.every((stone) =>
    DIRECTIONS.every((way) => !(socketsOf(stone) & bit(way)) || isJoined(stone, way)),
  );
}

function explode(stone: Piece): void {
  for (const direction of DIRECTIONS) {
    const other = fellow(stone, direction);
    if (other?.state === 'idle') other.enter('burning', CHAIN_SECONDS);
  }
  stone.announce('explode');
  stone.board.add('st-explosion', stone.cell);
}

/** Sets a solved puzzle off. Yellow stones must also be all of one piece. */
function explodeIfSolved(stone: Piece): boolean {
  const touching = gather(stone, 'sides');
  const isOnePiece = !stone.is('oxyd') || gather(stone, 'sockets').length === touching.length;
  if (!isOnePiece || !isComplete(touching)) return false;
  explode(stone);
  return true;
}

function rowFrom(stone: Piece, direction: Direction): Piece[] {
  const row = [stone];
  for (let next = fellow(stone, direction); next; next = fellow(next, direction)) row.push(next);
  return row;
}

/** Moves the sockets of a row along by some places, and those at its end round to its start. */
function shift(row: readonly Piece[], places = 1): void {
  if (row.length < 2) return;
  const sockets = row.map(({ variant }) => variant);
  sockets.forEach((variant, index) => (row[(index + places) % row.length].variant = variant));
  row[0].announce('turn');
}

function moveCluster(stone: Piece, direction: Direction, by: Piece | undefined): boolean {
  const { board } = stone;
  const cluster = gather(stone, 'sockets');
  const goals = cluster.map(({ cell }) => board.step(cell, direction));
  const own = new Set(cluster.map(({ cell }) => cell));
  if (!goals.every((cell) => cell !== NOWHERE && (own.has(cell) || board.isVacant(cell))))
    return false;
  const complete = isComplete(cluster);
  const floatsOnWater = !complete && by instanceof Actor && by.wields('it-magicwand');
  const sinks = goals.every((cell) => {
    const depth = board.floorAt(cell)?.family.depth;
    return depth === 'abyss' ? complete : depth === 'water' && !floatsOnWater;
  });
  stone.announce(sinks ? 'splash' : 'push');
  board.players.moves += cluster.length;
  for (const each of cluster) board[sinks ? 'remove' : 'lift'](each);
  goals.forEach((cell, index) =>
    sinks ? board.add('fl-gray', cell) : board.put(cluster[index], cell),
  );
  if (!sinks) for (const each of cluster) if (each.isPlaced) land(each);
  return true;
}

/** Its `variant` has a bit for each side with a socket, and is 0 for a hollow one. Yellow ones have `oxyd`. */
export const puzzle = stoneFamily('puzzle', {
  doc: 'Joined stones move as one, and make a bridge when complete. A magic wand shifts a row, or sets a solved puzzle off. Yellow ones need no wand.',
  attributes: {
    connections: {
      type: 'u8',
      default: 1,
      min: 1,
      max: 16,
      doc: '1, plus 1 for a socket to the west, 2 south, 4 east and 8 north.',
    },
    oxyd: { type: 'bool', doc: 'It is yellow.' },
  },
  stored: { connections: asVariant(1, 16) },
  floats: (stone) => stone.variant === 0,
  blocks: (stone) => stone.variant !== 0,
  alarm: explode,
  pushed: (stone, direction, by) =>
    void (stone.state === 'idle' && moveCluster(stone, direction, by)),
  hit(stone, { actor, inward, push }) {
    const isYellow = stone.is('oxyd');
    const shifts = isYellow || actor.wields('it-magicwand');
    if (stone.state !== 'idle' || (shifts && explodeIfSolved(stone))) return;
    if (push !== undefined) {
      const moved = isYellow
        ? gather(stone, 'sockets').length === 1 && slide(stone, push)
        : moveCluster(stone, push, actor);
      if (moved) return;
    }
    if (shifts && inward !== undefined) shift(rowFrom(stone, inward));
  },
  lit(stone, direction) {
    if (stone.state === 'idle' && !explodeIfSolved(stone) && stone.is('oxyd'))
      shift(rowFrom(stone, direction));
  },
  messages: {
    scramble(stone, value) {
      const row = rowFrom(stone, readDirection(value));
      shift(row, stone.board.world.random.integer(0, row.length - 1));
    },
  },
});

const FLASH_SECONDS = 0.2;

/** What an exploding puzzle stone leaves for a moment. */
export const explodingStone = stoneFamily('explodingStone', {
  doc: 'The flash of a stone that has blown up. It shatters marbles.',
  floats: true,
  blocks: () => false,
  placed: (stone) => stone.enter('burning', FLASH_SECONDS),
  alarm: (stone) => stone.remove(),
  under: (_, actor) => void actor.send('shatter'),
});
