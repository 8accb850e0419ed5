import { noEntity } from 'tickwork';
import type { Columns, Entity, EntityId } from 'tickwork';
import type { Board } from './board.ts';
import type { Direction } from './directions.ts';
import type { Attributes, Family, Value } from './family.ts';
import { toNumber, toValue } from './kind.ts';
import type { Kind } from './kind.ts';
import { Happened, NOWHERE, states, TICK_RATE, Timed } from './state.ts';
import type { Happening, State, Tile } from './state.ts';

const STATE_NUMBERS = new Map<State, number>(states.map((state, index) => [state, index]));

/** A handle on a floor, an item, a stone or an actor. All its state is in the world's columns. */
export class Piece {
  readonly board: Board;
  readonly entity: Entity;
  readonly id: EntityId;
  readonly #tiles: Columns<typeof Tile.fields>;

  constructor(board: Board, entity: Entity, id: EntityId) {
    this.board = board;
    this.entity = entity;
    this.id = id;
    this.#tiles = board.tiles;
  }

  get kind(): Kind {
    return this.board.catalogue.at(this.#tiles.kind[this.id]);
  }

  get family(): Family {
    return this.kind.family;
  }

  /** False once it has been removed for good. Nothing else of it means anything then. */
  get exists(): boolean {
    return this.board.world.isAlive(this.entity);
  }

  /** `NOWHERE` while it is carried, or not yet placed. */
  get cell(): number {
    return this.#tiles.cell[this.id];
  }

  get isPlaced(): boolean {
    return this.cell !== NOWHERE;
  }

  /** Of its centre. */
  get x(): number {
    return this.board.columnOf(this.cell) + 0.5;
  }

  get y(): number {
    return this.board.rowOf(this.cell) + 0.5;
  }

  get state(): State {
    return states[this.#tiles.state[this.id]];
  }

  set state(state: State) {
    this.#tiles.state[this.id] = STATE_NUMBERS.get(state) ?? 0;
    this.board.light.disturb(this.cell);
  }

  get direction(): Direction {
    return this.#tiles.direction[this.id] as Direction;
  }

  set direction(direction: Direction) {
    this.#tiles.direction[this.id] = direction;
    this.board.light.disturb(this.cell);
  }

  get variant(): number {
    return this.#tiles.variant[this.id];
  }

  set variant(variant: number) {
    this.#tiles.variant[this.id] = variant;
  }

  get memory(): number {
    return this.#tiles.memory[this.id];
  }

  set memory(memory: number) {
    this.#tiles.memory[this.id] = memory;
  }

  get partner(): Piece | undefined {
    return this.board.find(this.#tiles.partner[this.id]);
  }

  set partner(partner: Piece | undefined) {
    this.#tiles.partner[this.id] = partner?.entity ?? noEntity;
  }

  /** The directions in which light travels onto it. */
  get light(): number {
    return this.#tiles.light[this.id];
  }

  /** Seconds until its wait is over. */
  get timeLeft(): number {
    return Math.max(0, this.#tiles.due[this.id] - this.board.world.tick) / TICK_RATE;
  }

  /** How much of its wait is over, from 0 to 1, for animation. It is 1 when it is not waiting. */
  get progress(): number {
    const { due, since } = this.#tiles;
    if (due[this.id] === 0) return 1;
    return Math.min(1, (this.board.world.tick - since[this.id]) / (due[this.id] - since[this.id]));
  }

  /** Has its family's `alarm` called after some seconds, in place of any earlier wait. */
  wait(seconds: number): void {
    const { world } = this.board;
    if (!this.exists) return;
    if (!world.has(this.entity, Timed)) world.addNow(this.entity, Timed);
    const ticks = Math.min(Math.max(1, Math.round(seconds * TICK_RATE)), 1e9);
    this.#tiles.since[this.id] = world.tick;
    this.#tiles.due[this.id] = world.tick + ticks;
  }

  /** Changes state, for some seconds or until further notice. */
  enter(state: State, seconds?: number): void {
    this.state = state;
    this.#tiles.since[this.id] = this.board.world.tick;
    this.#tiles.due[this.id] = 0;
    if (seconds !== undefined) this.wait(seconds);
  }

  /** Goes back the way that it came, as a door does that is closed while it opens. */
  turnBack(state: State, wholeSeconds: number): void {
    const undone = 1 - this.progress;
    this.enter(state, wholeSeconds * (1 - undone));
    const head = Math.round(wholeSeconds * undone * TICK_RATE);
    this.#tiles.since[this.id] = Math.max(0, this.board.world.tick - head);
  }

  /** An attribute: its own, or else its kind's. */
  get(name: string): Value | undefined {
    const { family, defaults } = this.kind;
    const { stored } = family;
    if (stored && Object.hasOwn(stored, name)) return stored[name].get(this);
    return this.board.attributes.of(this.id).get(name) ?? defaults.get(name);
  }

  /** An attribute as a number. `fallback` counts for more than its family's default. */
  number(name: string, fallback?: number): number {
    const { preset, defaults } = this.kind;
    const own = this.board.attributes.of(this.id).get(name);
    if (own !== undefined) return toNumber(own);
    return fallback === undefined
      ? toNumber(defaults.get(name))
      : toNumber(preset.get(name) ?? fallback);
  }

  /** Whether an attribute is set, and not to 0. */
  is(name: string): boolean {
    return this.number(name) !== 0;
  }

  text(name: string): string {
    return String(this.get(name) ?? '');
  }

  /** Sets attributes. Those that its family does not know are kept, and do nothing. */
  set(attributes: Attributes): void {
    if (!this.exists) return;
    const { stored = {} } = this.family;
    const others: [string, Value | undefined][] = [];
    for (const [name, given] of Object.entries(attributes)) {
      const value = toValue(given);
      if (!Object.hasOwn(stored, name)) others.push([name, value]);
      else if (value !== undefined) stored[name].set(this, value);
    }
    if (others.length > 0) this.board.attributes.change(this, others);
    this.board.light.disturb(this.cell);
  }

  /** Hands it a message, and says whether that was taken. One that it does not know is ignored. */
  send(message: string, value?: Value, sender?: Piece): boolean {
    return this.exists && this.isPlaced && this.board.signals.deliver(this, message, value, sender);
  }

  /** Carries out its `action` on its `target`. */
  signal(on: boolean): void {
    this.board.signals.perform(this, Number(on));
  }

  /** The stone next to it. */
  stoneTo(direction: Direction): Piece | undefined {
    return this.board.stoneAt(this.board.step(this.cell, direction));
  }

  /** Gives way to a new piece, of any layer, which takes its name. */
  become(kind: string, attributes?: Attributes): Piece {
    const { board, cell } = this;
    const heir = board.make(kind, { name: this.get('name'), ...attributes });
    board.remove(this);
    return board.place(heir, cell);
  }

  remove(): void {
    this.board.remove(this);
  }

  /** Tells the view of something that happened here. */
  announce(what: Happening, strength = 1): void {
    const { board, x, y } = this;
    if (board.grid.started)
      board.world.emit(Happened, { what, x, y, kind: this.kind.name, strength });
  }

  /** Whether its family says that it cannot be picked up, or swapped away. */
  get isFixed(): boolean {
    const { fixed = false } = this.family;
    return typeof fixed === 'function' ? fixed(this) : fixed;
  }

  /** Whether a stone hovers above the floor. */
  get floats(): boolean {
    const { floats = false } = this.family;
    return typeof floats === 'function' ? floats(this) : floats;
  }

  get isMovable(): boolean {
    return this.family.movable ?? this.is('movable');
  }
}
