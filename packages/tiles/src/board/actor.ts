import { math } from 'tickwork';
import type { Columns } from 'tickwork';
import { Interpolated } from 'tickwork/scene';
import { Piece } from './piece.ts';
import { Body } from './state.ts';

/** Keeps a centre inside the last cell. */
const HAIR = 1e-6;

/** A handle on a marble, or on anything else that rolls. */
export class Actor extends Piece {
  /** Its index into `bodies`. */
  get row(): number {
    return this.board.world.rowOf(this.id, Body);
  }

  get bodies(): Columns<typeof Body.fields> {
    return this.board.bodies;
  }

  override get x(): number {
    return this.bodies.x[this.row];
  }

  override get y(): number {
    return this.bodies.y[this.row];
  }

  get vx(): number {
    return this.bodies.vx[this.row];
  }

  get vy(): number {
    return this.bodies.vy[this.row];
  }

  get speed(): number {
    return math.hypot(this.vx, this.vy);
  }

  get radius(): number {
    return this.bodies.radius[this.row];
  }

  get mass(): number {
    return this.bodies.mass[this.row];
  }

  /** The player whose inventory it uses: 0, 1, or -1 for none. */
  get player(): number {
    const player = this.number('player', -1);
    return player === 0 || player === 1 ? player : -1;
  }

  /** `black`, `white`, or the empty text. */
  get color(): string {
    return this.is('blackball') ? 'black' : this.is('whiteball') ? 'white' : '';
  }

  /** Whether the physics moves it. */
  get isFree(): boolean {
    const { state } = this;
    return state === 'idle' || state === 'jumping' || state === 'active';
  }

  /** Whether it feels the floor. It is `active` for an instant, on leaving a vortex. */
  get isRolling(): boolean {
    const { state } = this;
    return state === 'idle' || state === 'active';
  }

  get isAirborne(): boolean {
    return this.state === 'jumping';
  }

  get isShielded(): boolean {
    return this.bodies.shield[this.row] > 0;
  }

  get isInvisible(): boolean {
    return this.bodies.invisible[this.row] > 0;
  }

  /** The first item of its player's inventory. */
  get wielded(): Piece | undefined {
    const pack = this.board.packOf(this.player);
    return pack && this.board.pieceOf(this.board.tiles.contents[pack.id]);
  }

  /** Whether that item is of a kind. */
  wields(kind: string): boolean {
    return this.wielded?.kind.name === kind;
  }

  distanceTo(other: Piece): number {
    return math.hypot(other.x - this.x, other.y - this.y);
  }

  /** Adds a force to the next step of the physics. */
  pull(x: number, y: number): void {
    const { bodies, row } = this;
    bodies.forceX[row] += x;
    bodies.forceY[row] += y;
  }

  setVelocity(vx: number, vy: number): void {
    const { bodies, row } = this;
    bodies.vx[row] = vx;
    bodies.vy[row] = vy;
  }

  /** Moves it at once, to the nearest point of the level, and stops it. */
  warp(x: number, y: number): void {
    const { bodies, row } = this;
    const { grid, world } = this.board;
    bodies.x[row] = math.clamp(x, 0, grid.width - HAIR);
    bodies.y[row] = math.clamp(y, 0, grid.height - HAIR);
    this.setVelocity(0, 0);
    world.set(this.entity, Interpolated, { known: false });
  }
}
