import { Problem, service } from 'tickwork';
import type { Service } from 'tickwork';
import { Transform } from 'tickwork/scene';
import { gameCause, trigger, Trigger, Triggers, TriggerState } from 'tickwork/triggers';
import type { Cause } from 'tickwork/triggers';
import type { Board } from './board.ts';
import type { GridLayer, Value } from './family.ts';
import type { Piece } from './piece.ts';
import { sceneX, sceneY } from './scene-space.ts';
import { Wired } from './state.ts';

/** Messages inside one another. Only a loop of switches gets this far. */
const DEEPEST = 64;
const EVERY_WIRE = -1;

/** A place to which a piece signals. */
export interface Wire {
  readonly layer: GridLayer;
  readonly cell: number;
  readonly message: string;
}

/** What the action `callback` calls, with 1 or 0 and the sender. */
export type Callback = (value: number, sender: Piece) => void;

/** A world's `Signals`. Its board supplies it. */
export const Switchboard: Service<Signals> = service('Switchboard');

/** The trigger that a piece fires when it acts, so that the debugger's log of causes shows it. */
export const signal = trigger('signal', {
  doc: 'What a switch, a trigger or a timer last sent to its target.',
  fields: {
    action: 'text',
    target: { type: 'text', refers: 'name' },
    value: 'u8',
    wire: { type: 'i32', default: EVERY_WIRE, doc: 'The only one of its wires to use, or -1.' },
  },
  fire: (values, firing) => firing.world.service(Switchboard).carry(values, firing),
});

interface Sent {
  readonly action: string;
  readonly target: string;
  readonly value: number;
  readonly wire: number;
}

/** Carries messages between pieces. */
export class Signals {
  /** Finds the function that a `callback` action names. */
  findCallback: (name: string) => Callback | undefined = () => undefined;
  readonly #board: Board;
  /** The firing under way, which is the cause of any that it leads to. */
  #cause: Cause;
  #depth = 0;
  #overflowedAt = -1;

  constructor(board: Board) {
    this.#board = board;
    this.#cause = gameCause(board.world);
    board.world.provide(Switchboard, this);
    board.world.service(Triggers).register(signal);
    board.world.onRestore(() => (this.#overflowedAt = -1));
  }

  deliver(piece: Piece, message: string, value: Value | undefined, sender?: Piece): boolean {
    const { messages, otherMessage } = piece.family;
    const handler = messages && Object.hasOwn(messages, message) ? messages[message] : undefined;
    if (!(handler ?? otherMessage) || !this.#mayGoDeeper()) return false;
    this.#depth++;
    try {
      return (handler ? handler(piece, value, sender) : otherMessage?.(piece, sender)) === true;
    } finally {
      this.#depth--;
    }
  }

  /** Has a piece carry out its action, or use just one of its wires. */
  perform(piece: Piece, value: number, wire = EVERY_WIRE): void {
    const action = wire === EVERY_WIRE ? piece.text('action') : 'signal';
    const { world } = this.#board;
    const { entity, id } = piece;
    if (action === '' || !piece.exists) return;
    if (piece.text('target') === '' && !world.has(entity, Wired)) return;
    if (!world.has(entity, Trigger)) {
      const activation = Trigger({ type: signal.name, by: 'spawn', multi: true });
      world.addNow(entity, Transform, signal, activation, TriggerState);
    }
    world.set(entity, Transform, { x: sceneX(piece.x), y: sceneY(piece.y) });
    world.set(entity, signal, { action, target: piece.text('target'), value, wire });
    world.service(Triggers).fire(id, this.#cause);
  }

  carry({ action, target, value, wire }: Sent, firing: Cause): void {
    const board = this.#board;
    const sender = board.pieceOf(firing.source);
    if (!sender) return;
    const outer = this.#cause;
    this.#cause = firing;
    try {
      const wires = action === 'signal' ? this.wiresOf(sender) : [];
      for (const [index, { layer, cell, message }] of wires.entries()) {
        if (wire === EVERY_WIRE || wire === index)
          board.at(layer, cell)?.send(message, value, sender);
      }
      if (action === 'callback') this.findCallback(target)?.(value, sender);
      else if (wires.length === 0) board.named(target)?.send(action, value, sender);
    } finally {
      this.#cause = outer;
    }
  }

  wiresOf(piece: Piece): readonly Wire[] {
    const { world } = this.#board;
    return world.has(piece.entity, Wired) ? world.get(piece.entity, Wired).wires : [];
  }

  connect(piece: Piece, wire: Wire): void {
    this.#board.world.addNow(piece.entity, Wired({ wires: [...this.wiresOf(piece), wire] }));
    piece.set({ action: 'signal' });
  }

  /** A loop that branches would take for ever to unwind, so the rest of it is dropped whole. */
  #mayGoDeeper(): boolean {
    const { world } = this.#board;
    if (this.#overflowedAt === world.tick) return this.#depth === 0;
    if (this.#depth < DEEPEST) return true;
    this.#overflowedAt = world.tick;
    world.emit(Problem, {
      message: `Over ${DEEPEST} messages led to one another. The rest were dropped.`,
    });
    return false;
  }
}
