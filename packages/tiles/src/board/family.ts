import type { AnyComponent, Fields } from 'tickwork';
import type { Actor } from './actor.ts';
import type { Direction } from './directions.ts';
import type { Piece } from './piece.ts';
import type { gridLayers, State } from './state.ts';

/** Where on a cell a piece lies. */
export type GridLayer = (typeof gridLayers)[number];
/** A grid layer, or the actors that roll over them. */
export type Layer = GridLayer | 'actor';

/** The value of an attribute or a message. True and false are 1 and 0. */
export type Value = number | string;
/** Attributes by name, as they may be given. */
export type Attributes = Readonly<Record<string, Value | boolean | undefined>>;

/** An attribute that lives in one of the piece's columns. */
export interface Stored {
  get(piece: Piece): Value;
  set(piece: Piece, value: Value): void;
}

/** Handles one message. True means that it was taken, for the few senders that ask. */
export type Handler<P = Piece> = (
  piece: P,
  value: Value | undefined,
  sender: Piece | undefined,
) => boolean | void;

/** An actor running into a stone. It is reused, so do not keep it. */
export interface Hit {
  actor: Actor;
  /** The sides that it touches: two at a corner. */
  sides: number;
  /** The way into the stone, unless it was hit at a corner. */
  inward: Direction | undefined;
  /** The same, if the hit was hard enough to move a stone. */
  push: Direction | undefined;
  /** Towards the stone, before the bounce. */
  speed: number;
}

/** What becomes of an item that is used. */
export type Use = 'drop' | 'keep' | 'spend';

/** How the pieces of some kinds behave. All of it is optional: a wall needs nothing. */
export interface Behaviour {
  /** One or two sentences, for the editor and the manual. */
  readonly doc: string;
  readonly attributes?: Fields;
  readonly stored?: Readonly<Record<string, Stored>>;
  /** The first state. The default is `idle`. */
  readonly state?: State;
  /** A component for its pieces, by which they are found. */
  readonly tag?: AnyComponent;
  readonly messages?: Readonly<Record<string, Handler>>;
  /** Hears the messages that `messages` does not name. */
  otherMessage?(piece: Piece, sender: Piece | undefined): void;
  /** It is new on the grid, or play has just begun. */
  placed?(piece: Piece): void;
  /** Its wait is over. */
  alarm?(piece: Piece): void;
  /** Light that travels in a new direction has reached it. */
  lit?(piece: Piece, direction: Direction): void;
  /** The last light has left it. */
  dimmed?(piece: Piece): void;
  /** Its cell's stone or floor has changed. It hears at the end of the tick. */
  cellChanged?(piece: Piece): void;
  /** An actor's centre has come into its cell. */
  entered?(piece: Piece, actor: Actor): void;
  left?(piece: Piece, actor: Actor): void;
  /** Runs at each step of the physics that an actor's centre spends in its cell. */
  under?(piece: Piece, actor: Actor): void;

  // Floors and items
  /** Pushes an actor that rolls on it. */
  force?(piece: Piece, actor: Actor): void;

  // Floors
  /** Nothing can crack it, blow it away or stand on it for long. */
  readonly depth?: 'abyss' | 'water' | 'swamp';
  /** Whether the current player may steer an actor on it. */
  steers?(floor: Piece, player: number): boolean;

  // Items
  /** It cannot be picked up. For a stone: it cannot be swapped or pulled away. */
  readonly fixed?: boolean | ((piece: Piece) => boolean);
  /** An explosion does not replace it. */
  readonly sturdy?: boolean;
  readonly fireproof?: boolean;
  /** How near an actor must come to pick it up. The default is 0.3. */
  readonly reach?: number;
  /** The default is to drop it. */
  use?(item: Piece, actor: Actor): Use;
  taken?(item: Piece, actor: Actor): void;
  dropped?(item: Piece, actor: Actor): void;
  /** A stone has been moved onto it. */
  crushed?(item: Piece, stone: Piece): void;
  /** Whether it keeps an actor off the floor beneath. */
  carries?(item: Piece, actor: Actor): boolean;
  /** How hard it draws actors from afar, and within what distance. */
  readonly field?: { strength(item: Piece): number; range(item: Piece): number };

  // Stones
  /** Whether an actor bounces off these sides. The default is that it does. */
  blocks?(stone: Piece, actor: Actor, sides: number): boolean;
  /** It does not rest on the floor: it presses no trigger and crushes nobody. */
  readonly floats?: boolean | ((stone: Piece) => boolean);
  /** Whether light goes straight through. */
  readonly clear?: boolean | ((stone: Piece, direction: Direction) => boolean);
  /** The directions in which it sends on light that travels this way. */
  deflect?(stone: Piece, direction: Direction): number;
  /** The default is its attribute of that name. */
  readonly movable?: boolean;
  /** A movable stone is pushed afterwards, unless this returns false. */
  hit?(stone: Piece, hit: Hit): boolean | void;
  /** Even the gentlest touch is a hit. */
  readonly sensitive?: boolean;
  /** Takes the place of sliding one cell, when an actor or a stone pushes it. */
  pushed?(stone: Piece, direction: Direction, by: Piece | undefined): void;
  moved?(stone: Piece): void;

  // Actors
  /** Runs once a tick. */
  think?(actor: Actor): void;
  /** It has run into another actor, or been run into. */
  met?(actor: Actor, other: Actor): void;
  /** Pushes the actor at each step of the physics. */
  drive?(actor: Actor): void;
}

/** Kinds that behave alike, and differ only in look, direction, colour, first state or numbers. */
export interface Family extends Behaviour {
  readonly name: string;
  readonly layer: Layer;
}

/** The physics reads hooks of many families at one place, which is quick only if all have one shape. */
const NOTHING: { readonly [K in keyof Required<Behaviour>]: undefined } = {
  doc: undefined,
  attributes: undefined,
  stored: undefined,
  state: undefined,
  tag: undefined,
  messages: undefined,
  otherMessage: undefined,
  placed: undefined,
  alarm: undefined,
  lit: undefined,
  dimmed: undefined,
  cellChanged: undefined,
  entered: undefined,
  left: undefined,
  under: undefined,
  force: undefined,
  depth: undefined,
  steers: undefined,
  fixed: undefined,
  sturdy: undefined,
  fireproof: undefined,
  reach: undefined,
  use: undefined,
  taken: undefined,
  dropped: undefined,
  crushed: undefined,
  carries: undefined,
  field: undefined,
  blocks: undefined,
  floats: undefined,
  clear: undefined,
  deflect: undefined,
  movable: undefined,
  hit: undefined,
  sensitive: undefined,
  pushed: undefined,
  moved: undefined,
  think: undefined,
  met: undefined,
  drive: undefined,
};

function describer(layer: Layer): (name: string, behaviour: Behaviour) => Family {
  return (name, behaviour) => ({ ...NOTHING, ...behaviour, name, layer });
}

/** Describes a family of floors. */
export const floorFamily = describer('floor');
/** Describes a family of items. */
export const itemFamily = describer('item');
/** Describes a family of stones. */
export const stoneFamily = describer('stone');
/** Describes a family of actors. */
export const actorFamily = describer('actor');
