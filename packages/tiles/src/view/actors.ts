// Draws what rolls, and the rubber bands that hold it.
import { math } from 'tickwork';
import { Interpolated } from 'tickwork/scene';
import { Actor } from '../board/actor.ts';
import type { Board } from '../board/board.ts';
import type { Piece } from '../board/piece.ts';
import { TILE_SIZE } from '../board/scene-space.ts';
import { RubberBand } from '../board/state.ts';
import { albumOf } from './art/pictures.ts';
import type { Easel } from './easel.ts';

/** A shield blinks for its last seconds. */
const SHIELD_WARNING = 2;

/** Where a piece is drawn: an actor between its last two ticks. */
export function placeOf<P extends { x: number; y: number }>(
  piece: Piece,
  alpha: number,
  place: P,
): P {
  place.x = piece.x;
  place.y = piece.y;
  if (!(piece instanceof Actor)) return place;
  const { world } = piece.board;
  const before = world.columns(Interpolated);
  const row = world.rowOf(piece.id, Interpolated);
  if (!before.known[row]) return place;
  place.x = math.lerp(before.x[row] / TILE_SIZE, place.x, alpha);
  place.y = math.lerp(-before.y[row] / TILE_SIZE, place.y, alpha);
  return place;
}

/** Its size as a part of the usual, where 0 is unseen. */
function sizeOf({ state, progress, bodies, row, board }: Actor): number {
  switch (state) {
    case 'dead':
    case 'waiting':
    case 'breaking':
      return 0;
    case 'appearing':
      // A level waits at its first tick, and its marbles must be seen there.
      return board.world.tick * 2 < board.world.tickRate ? 1 : progress;
    case 'rising':
      return progress;
    case 'falling':
    case 'drowning':
      return 1 - progress;
    case 'swallowed':
      return Math.max(0, 1 - 3 * progress);
    default:
      return 1 - 0.45 * Math.min(bodies.depth[row], 1);
  }
}

const here = { x: 0, y: 0 };
const there = { x: 0, y: 0 };

function paintAura(easel: Easel, { bodies, row, radius }: Actor, x: number, y: number): void {
  const shield = bodies.shield[row];
  if (shield > 0) {
    const strength = shield < SHIELD_WARNING ? 0.5 + 0.4 * Math.sin(easel.seconds * 16) : 0.9;
    easel.stamp('ring', x, y, radius * 3, easel.tint(0x7ad0ff, strength));
  }
  const charge = bodies.charge[row];
  if (charge !== 0)
    easel.stamp('ring', x, y, radius * 2.5, easel.tint(charge > 0 ? 0xff5040 : 0x4080ff, 0.8));
  for (let spike = 0; bodies.spiked[row] && spike < 8; spike++) {
    const dx = radius * Math.cos((spike * Math.PI) / 4);
    const dy = radius * Math.sin((spike * Math.PI) / 4);
    easel.line(x + dx, y + dy, x + dx * 1.3, y + dy * 1.3, 0.05, 0xe6edf5);
  }
}

/** Whether it is the current player's, in a level that has a marble for the other too. */
function hasTurn(actor: Actor): boolean {
  const { actors, players } = actor.board;
  if (actor.player !== players.current) return false;
  for (const other of actors) if (other.player === 1 - players.current) return true;
  return false;
}

/** Draws the actors that are in the air, which go over the stones, or else the others. */
export function paintActors(easel: Easel, board: Board, alpha: number, airborne: boolean): void {
  for (const actor of board.actors) {
    const size = sizeOf(actor);
    if (actor.isAirborne !== airborne || size <= 0) continue;
    const { x, y } = placeOf(actor, alpha, here);
    const { state, progress } = actor;
    const height = airborne ? 4 * progress * (1 - progress) : 0;
    const image = albumOf(actor).imageOf(actor, easel.seconds);
    const opacity = actor.isInvisible ? 0.3 : 1;
    const isGoingDown = state === 'falling' || state === 'drowning';
    const away = 0.08 + 0.3 * height;
    if (!isGoingDown) easel.stamp(image, x + away, y + away, size, easel.tint(0, 0.35 * opacity));
    if (hasTurn(actor)) easel.stamp('ring', x, y, 0.88 * size, easel.tint(0xffd75a, 0.85));
    const tint = state === 'drowning' ? easel.tint(0x70a8e0, size) : easel.tint(0xffffff, opacity);
    easel.stamp(image, x, y - 0.2 * height, size * (1 + 0.45 * height), tint);
    paintAura(easel, actor, x, y - 0.2 * height);
  }
}

/** A band grows thinner as it is stretched. */
export function paintBands(easel: Easel, board: Board, alpha: number): void {
  const { world } = board;
  const bands = world.columns(RubberBand);
  for (const id of world.query(RubberBand).entities) {
    const row = world.rowOf(id, RubberBand);
    const actor = board.find(bands.actor[row]);
    const anchor = board.find(bands.anchor[row]);
    if (!actor?.isPlaced || !anchor?.isPlaced) continue;
    placeOf(actor, alpha, here);
    placeOf(anchor, alpha, there);
    const stretch = Math.max(0, Math.hypot(there.x - here.x, there.y - here.y) - bands.length[row]);
    const width = 0.04 + 0.06 / (1 + stretch / 2);
    easel.line(here.x, here.y, there.x, there.y, width + 0.04, easel.tint(0, 0.5));
    easel.line(here.x, here.y, there.x, there.y, width, 0xf5a04a);
  }
}
