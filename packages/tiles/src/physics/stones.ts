import type { Actor } from '../board/actor.ts';
import type { Board } from '../board/board.ts';
import { ALL_SIDES, bit, EAST, NORTH, SOUTH, WEST } from '../board/directions.ts';
import type { Hit } from '../board/family.ts';
import { toNumber } from '../board/kind.ts';
import type { Piece } from '../board/piece.ts';
import { push } from '../board/pushing.ts';
import { Happened, NOWHERE } from '../board/state.ts';

const CORNER_RADIUS = 2 / 32;
const TOLERANCE = 0.02;
/** Slower than this, an actor only touches a stone. */
const HIT_SPEED = 0.3;
/** Straight into a stone, an actor must be faster than this to push it. */
const PUSH_SPEED = 4;
const LOUDEST_SPEED = 8;
/** What rounding leaves of a speed that was taken away. */
const NO_SPEED = 1e-9;
/** The share of a force that tips a ball off a corner on which it is balanced. */
const TIPPING = 0.05;

/** Whether an actor bounces off some sides of a cell. The level's edge is a wall. */
export function blocks(board: Board, cell: number, actor: Actor, sides: number): boolean {
  if (cell === NOWHERE) return true;
  const stone = board.stoneAt(cell);
  return stone !== undefined && (stone.family.blocks?.(stone, actor, sides) ?? true);
}

/** Whether an actor is caught inside a stone that rests on the floor. */
export function isTrapped(actor: Actor): boolean {
  const { board, cell } = actor;
  return blocks(board, cell, actor, ALL_SIDES) && board.stoneAt(cell)?.floats === false;
}

/** How far a coordinate lies beyond the flat part of the stone that begins at `start`. */
function beyond(coordinate: number, start: number): number {
  const inside = coordinate - start;
  if (inside < CORNER_RADIUS) return inside - CORNER_RADIUS;
  return inside > 1 - CORNER_RADIUS ? inside - (1 - CORNER_RADIUS) : 0;
}

function sideX(dx: number): number {
  return dx === 0 ? 0 : bit(dx < 0 ? WEST : EAST);
}

function sideY(dy: number): number {
  return dy === 0 ? 0 : bit(dy < 0 ? NORTH : SOUTH);
}

/** Applies a stone's `hit_factor` and `hit_distortion_*` attributes to a vector. */
export function distort(stone: Piece, x: number, y: number, factor: number): [number, number] {
  const part = (name: string, fallback: number): number =>
    stone.number(`hit_distortion_${name}`, fallback);
  const scale = stone.number('hit_factor', factor);
  return [
    toNumber(scale * (part('xx', 1) * x + part('xy', 0) * y)),
    toNumber(scale * (part('yx', 0) * x + part('yy', 1) * y)),
  ];
}

/** The stones that one actor touches in one step. It is reused from actor to actor. */
export class StoneContacts {
  readonly #board: Board;
  readonly #cells = new Int32Array(4);
  readonly #normalX = new Float64Array(4);
  readonly #normalY = new Float64Array(4);
  readonly #hit = { sides: 0, speed: 0 } as Hit;
  #count = 0;

  constructor(board: Board) {
    this.#board = board;
  }

  find(actor: Actor, row: number): void {
    const board = this.#board;
    const x = board.bodies.x[row];
    const y = board.bodies.y[row];
    const reach = board.bodies.radius[row] + CORNER_RADIUS + TOLERANCE;
    const left = Math.floor(x - 0.5);
    const top = Math.floor(y - 0.5);
    this.#count = 0;
    for (let j = top; j <= top + 1; j++) {
      for (let i = left; i <= left + 1; i++) {
        const cell = board.cellAt(i, j);
        if (board.isVacant(cell)) continue;
        const inColumn = Math.floor(x) === i;
        const inRow = Math.floor(y) === j;
        let dx = beyond(x, i);
        let dy = beyond(y, j);
        if ((inColumn && inRow) || Math.abs(dx) >= reach || Math.abs(dy) >= reach) continue;
        if (dx !== 0 && dy !== 0) {
          // Stones side by side make one flat wall, with no groove between their rounded corners.
          const goesOnInX =
            !inRow && blocks(board, board.cellAt(i + Math.sign(dx), j), actor, sideY(dy));
          const goesOnInY =
            !inColumn && blocks(board, board.cellAt(i, j + Math.sign(dy)), actor, sideX(dx));
          if ((goesOnInX && !inColumn) || (goesOnInY && !inRow)) continue;
          if (goesOnInX) dx = 0;
          else if (goesOnInY) dy = 0;
        }
        const distance = Math.sqrt(dx * dx + dy * dy);
        if (distance >= reach || !blocks(board, cell, actor, sideX(dx) | sideY(dy))) continue;
        this.#cells[this.#count] = cell;
        this.#normalX[this.#count] = dx / distance;
        this.#normalY[this.#count++] = dy / distance;
      }
    }
  }

  /** Takes away the part of the actor's force that only presses it against them. */
  support(row: number): void {
    const { forceX, forceY } = this.#board.bodies;
    for (let i = 0; i < this.#count; i++) {
      const nx = this.#normalX[i];
      const ny = this.#normalY[i];
      const pressure = -(forceX[row] * nx + forceY[row] * ny);
      if (pressure <= 0) continue;
      forceX[row] += pressure * nx;
      forceY[row] += pressure * ny;
      const along = Math.abs(forceX[row]) + Math.abs(forceY[row]);
      if (nx === 0 || ny === 0 || along >= pressure * TIPPING) continue;
      const way = forceY[row] * nx - forceX[row] * ny < 0 ? -1 : 1;
      forceX[row] -= way * ny * pressure * TIPPING;
      forceY[row] += way * nx * pressure * TIPPING;
    }
  }

  /** Bounces the actor off those that it is moving into, and tells them. */
  bounce(actor: Actor, row: number): void {
    const { vx, vy, x, y } = this.#board.bodies;
    for (let i = 0; i < this.#count; i++) {
      const nx = this.#normalX[i];
      const ny = this.#normalY[i];
      const speed = -(vx[row] * nx + vy[row] * ny);
      if (speed <= 0) continue;
      const wasAtX = x[row];
      const wasAtY = y[row];
      if (speed > NO_SPEED) this.#strike(actor, i, speed);
      // The stone may have swung the actor elsewhere, or made another and so moved the columns.
      const now = this.#board.bodies;
      if (now.x[row] !== wasAtX || now.y[row] !== wasAtY) return void (this.#count = 0);
      now.vx[row] = vx[row] += 2 * speed * nx;
      now.vy[row] = vy[row] += 2 * speed * ny;
    }
  }

  #strike(actor: Actor, contact: number, speed: number): void {
    const nx = this.#normalX[contact];
    const ny = this.#normalY[contact];
    const stone = this.#board.stoneAt(this.#cells[contact]);
    if (!stone) return;
    if (actor.speed < HIT_SPEED && !stone.family.sensitive) return;
    const hit = this.#hit;
    hit.actor = actor;
    hit.sides = sideX(nx) | sideY(ny);
    hit.speed = speed;
    hit.inward =
      ny === 0 ? (nx < 0 ? EAST : WEST) : nx === 0 ? (ny < 0 ? SOUTH : NORTH) : undefined;
    hit.push = speed > PUSH_SPEED ? hit.inward : undefined;
    if (speed >= HIT_SPEED) {
      const { radius } = actor;
      const strength = Math.min(1, speed / LOUDEST_SPEED);
      const at = { x: actor.x - nx * radius, y: actor.y - ny * radius };
      this.#board.world.emit(Happened, { what: 'bounce', ...at, kind: stone.kind.name, strength });
    }
    const goesOn = stone.family.hit?.(stone, hit) !== false;
    if (goesOn && hit.push !== undefined && stone.isMovable) push(stone, hit.push, actor);
  }
}
