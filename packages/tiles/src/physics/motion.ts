import { math } from 'tickwork';
import type { Query } from 'tickwork';
import type { Actor } from '../board/actor.ts';
import type { Board } from '../board/board.ts';
import { bit, EAST, NORTH, SOUTH, WEST } from '../board/directions.ts';
import { RubberBand, TICK_RATE } from '../board/state.ts';
import { addBandForces, addFloorForces, Fields } from './forces.ts';
import { blocks, isTrapped, StoneContacts } from './stones.ts';
import { visit } from './visits.ts';

const STEPS_PER_TICK = 4;

/** The seconds in one step of the physics. */
export const STEP = 1 / TICK_RATE / STEPS_PER_TICK;

/** At this speed a step is shorter than the smallest radius, so nothing passes through a wall. */
const TOP_SPEED = 70;
/** Softer collisions between actors make no sound. */
const AUDIBLE_IMPULSE = 0.4;

/** Moves a board's actors. It keeps nothing from one tick to the next. */
export class Motion {
  readonly #board: Board;
  readonly #fields: Fields;
  readonly #contacts: StoneContacts;
  readonly #bands: Query;
  readonly #rows: number[] = [];

  constructor(board: Board) {
    this.#board = board;
    this.#fields = new Fields(board);
    this.#contacts = new StoneContacts(board);
    this.#bands = board.world.query(RubberBand);
  }

  /** Runs one tick under a steering force. */
  advance(steerX: number, steerY: number): void {
    const board = this.#board;
    const { actors } = board;
    const rows = this.#rows;
    for (let i = 0; i < actors.length; i++) rows[i] = actors[i].row;
    this.#fields.update(actors);
    for (let step = 0; step < STEPS_PER_TICK; step++) {
      addBandForces(board, this.#bands);
      this.#collide(actors);
      for (let i = 0; i < actors.length; i++) {
        const actor = actors[i];
        if (!actor.isPlaced) continue;
        // Something may have warped it since its last step.
        if (board.cellAt(actor.x, actor.y) !== actor.cell) visit(actor, rows[i]);
        if (actor.isFree) {
          actor.pull(this.#fields.x[i], this.#fields.y[i]);
          if (actor.isRolling) addFloorForces(actor, rows[i], steerX, steerY, STEP);
          actor.family.drive?.(actor);
          this.#move(actor, rows[i]);
        } else this.#forgetForce(rows[i]);
        visit(actor, rows[i]);
      }
    }
  }

  #forgetForce(row: number): void {
    const { forceX, forceY } = this.#board.bodies;
    forceX[row] = forceY[row] = 0;
  }

  #collide(actors: readonly Actor[]): void {
    const { bodies } = this.#board;
    const rows = this.#rows;
    for (let i = 1; i < actors.length; i++) {
      for (let j = 0; j < i; j++) {
        const a = rows[i];
        const b = rows[j];
        const reach = bodies.radius[a] + bodies.radius[b];
        const dx = bodies.x[a] - bodies.x[b];
        const dy = bodies.y[a] - bodies.y[b];
        const square = dx * dx + dy * dy;
        if (square >= reach * reach || square === 0) continue;
        const distance = Math.sqrt(square);
        this.#meet(actors[i], actors[j], dx / distance, dy / distance);
      }
    }
  }

  /** The normal points from the second to the first. */
  #meet(first: Actor, second: Actor, nx: number, ny: number): void {
    if (!first.isFree || !second.isFree || first.is('ghost') || second.is('ghost')) return;
    const closing = (second.vx - first.vx) * nx + (second.vy - first.vy) * ny;
    if (closing < 0) return;
    first.family.met?.(first, second);
    second.family.met?.(second, first);
    if (!first.isFree || !second.isFree || first.isAirborne !== second.isAirborne) return;
    const impulse = (2 * closing * first.mass * second.mass) / (first.mass + second.mass);
    first.setVelocity(
      first.vx + (impulse * nx) / first.mass,
      first.vy + (impulse * ny) / first.mass,
    );
    second.setVelocity(
      second.vx - (impulse * nx) / second.mass,
      second.vy - (impulse * ny) / second.mass,
    );
    if (impulse > AUDIBLE_IMPULSE) first.announce('collide', Math.min(1, impulse / 8));
  }

  #move(actor: Actor, row: number): void {
    const board = this.#board;
    const { bodies } = board;
    const isSolid = !actor.isAirborne || !actor.is('ghost');
    if (isSolid && isTrapped(actor)) {
      actor.setVelocity(0, 0);
      return this.#forgetForce(row);
    }
    if (isSolid) {
      this.#contacts.find(actor, row);
      this.#contacts.support(row);
    }
    bodies.vx[row] += (STEP * bodies.forceX[row]) / bodies.mass[row];
    bodies.vy[row] += (STEP * bodies.forceY[row]) / bodies.mass[row];
    this.#forgetForce(row);
    if (isSolid) this.#contacts.bounce(actor, row);
    if (!actor.isFree) return;

    const excess = math.hypot(bodies.vx[row], bodies.vy[row]) / TOP_SPEED;
    if (excess > 1) actor.setVelocity(bodies.vx[row] / excess, bodies.vy[row] / excess);
    const x = bodies.x[row] + STEP * bodies.vx[row];
    const y = bodies.y[row] + STEP * bodies.vy[row];
    if (this.#isBarred(actor, row, x, y, isSolid))
      return actor.setVelocity(-bodies.vx[row], -bodies.vy[row]);
    bodies.x[row] = x;
    bodies.y[row] = y;
  }

  /** A stone that comes down right beside an actor leaves it no room to bounce in the usual way. */
  #isBarred(actor: Actor, row: number, x: number, y: number, isSolid: boolean): boolean {
    const board = this.#board;
    const dx = Math.floor(x) - Math.floor(board.bodies.x[row]);
    const dy = Math.floor(y) - Math.floor(board.bodies.y[row]);
    if (dx === 0 && dy === 0) return false;
    const cell = board.cellAt(x, y);
    const sides =
      (dx === 0 ? 0 : bit(dx > 0 ? WEST : EAST)) | (dy === 0 ? 0 : bit(dy > 0 ? NORTH : SOUTH));
    return cell < 0 || (isSolid && blocks(board, cell, actor, sides));
  }
}
