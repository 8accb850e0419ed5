import { component, math } from 'tickwork';
import type { Query } from 'tickwork';
import { Actor } from '../board/actor.ts';
import type { Board } from '../board/board.ts';
import type { Piece } from '../board/piece.ts';
import { RubberBand } from '../board/state.ts';

/** Marks the items whose family has a `field`. */
export const Attractor = component(
  'Attractor',
  {},
  { sparse: true, doc: 'An item that draws actors.' },
);

const SPIKE_FRICTION = 7;
const FRICTION_POWER = 0.8;
const FIELD_SCALE = 0.6;
/** Nearer than this, a field would fling an actor away. */
const FIELD_CORE = 0.125;
/** The furthest that drink turns the steering aside. */
const DRUNKEN_ANGLE = 0.7 * Math.PI;

/** Whether the current player steers an actor, wherever it is. */
export function isSteered(actor: Actor): boolean {
  return (actor.number('controllers') & (1 << actor.board.players.current)) !== 0;
}

/** Adds what the floor, and the item on it, do to an actor that rolls there. */
export function addFloorForces(
  actor: Actor,
  row: number,
  steerX: number,
  steerY: number,
  dt: number,
): void {
  const { board, cell } = actor;
  const { bodies, laws } = board;
  const floor = board.floorAt(cell) as Piece;
  let x = laws.forceX + floor.number('force_x');
  let y = laws.forceY + floor.number('force_y');

  if (steerX !== 0 || steerY !== 0) {
    const { steers } = floor.family;
    const obeys = steers
      ? actor.is('controllers') && steers(floor, board.players.current)
      : isSteered(actor);
    const grip = obeys ? actor.number('mouseforce') * floor.number('mousefactor') : 0;
    const angle =
      bodies.drunk[row] > 0 ? board.world.random.range(-DRUNKEN_ANGLE, DRUNKEN_ANGLE) : 0;
    const cos = angle === 0 ? 1 : math.cos(angle);
    const sin = angle === 0 ? 0 : math.sin(angle);
    x += grip * (steerX * cos - steerY * sin);
    y += grip * (steerX * sin + steerY * cos);
  }

  const speed = math.hypot(bodies.vx[row], bodies.vy[row]);
  if (speed > 0) {
    const friction =
      laws.frictionFactor * (floor.number('friction') + bodies.spiked[row] * SPIKE_FRICTION);
    // No more than stops it, or it would never come to rest.
    const drag = Math.min(
      (friction * math.pow(speed, FRICTION_POWER)) / speed,
      bodies.mass[row] / dt,
    );
    x -= drag * bodies.vx[row];
    y -= drag * bodies.vy[row];
  }
  bodies.forceX[row] += x;
  bodies.forceY[row] += y;

  floor.family.force?.(floor, actor);
  const item = board.itemAt(cell);
  item?.family.force?.(item, actor);
}

/** The forces that act from afar. They change slowly, so they are worked out once a tick. */
export class Fields {
  /** By the actor's place in `board.actors`. */
  readonly x: number[] = [];
  readonly y: number[] = [];
  readonly #board: Board;
  readonly #attractors: Query;

  constructor(board: Board) {
    this.#board = board;
    this.#attractors = board.world.query(Attractor);
  }

  update(actors: readonly Actor[]): void {
    const board = this.#board;
    const { charge } = board.bodies;
    for (let i = 0; i < actors.length; i++) {
      this.x[i] = this.y[i] = 0;
      const own = charge[actors[i].row];
      if (own === 0) continue;
      for (const other of actors) {
        this.#attract(
          i,
          actors[i],
          other,
          -board.laws.electricForce * own * charge[other.row],
          Infinity,
        );
      }
    }
    for (const id of this.#attractors.entities) {
      const item = board.pieceOf(id) as Piece;
      const { field } = item.family;
      if (!field || !item.isPlaced || item.state !== 'on') continue;
      const strength = FIELD_SCALE * field.strength(item);
      const range = field.range(item);
      for (let i = 0; i < actors.length; i++) this.#attract(i, actors[i], item, strength, range);
    }
  }

  /** The force falls off as one over the distance. */
  #attract(index: number, actor: Actor, source: Piece, strength: number, range: number): void {
    const dx = source.x - actor.x;
    const dy = source.y - actor.y;
    const distance = math.hypot(dx, dy);
    if (distance < FIELD_CORE || distance >= range) return;
    this.x[index] += (strength * dx) / (distance * distance);
    this.y[index] += (strength * dy) / (distance * distance);
  }
}

/** Adds the pull of each rubber band, and removes those that have lost an end. */
export function addBandForces(board: Board, bands: Query): void {
  const { world } = board;
  const columns = world.columns(RubberBand);
  for (const id of bands.entities) {
    if (!world.isAlive(id)) continue;
    const row = world.rowOf(id, RubberBand);
    const actor = board.find(columns.actor[row]);
    const anchor = board.find(columns.anchor[row]);
    if (!(actor instanceof Actor) || !anchor) {
      world.destroy(id);
      continue;
    }
    const dx = anchor.x - actor.x;
    const dy = anchor.y - actor.y;
    const distance = math.hypot(dx, dy);
    if (distance === 0 || !anchor.isPlaced) continue;
    const length = columns.length[row];
    const stretch =
      distance > length ? distance - length : Math.min(0, distance - columns.minimum[row]);
    const scale = (columns.strength[row] * stretch) / distance;
    actor.pull(dx * scale, dy * scale);
    if (anchor instanceof Actor) anchor.pull(-dx * scale, -dy * scale);
  }
}
