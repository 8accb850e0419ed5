import type { AnyComponent } from 'tickwork';
import type { ObjectType } from 'tickwork/level';
import type { AnyTrigger } from 'tickwork/triggers';
import type { Bag, Codec } from '../formats/codec.ts';
import type { Body } from '../player/body.ts';
import type { Shape } from '../player/collision/shape.ts';
import type { DashObject } from '../settings.ts';

export const roles = ['decoration', 'solid', 'slope', 'hazard', 'gadget', 'trigger'] as const;

export type Role = (typeof roles)[number];

/** Before the object's own scale, flips and rotation. A circle's width is its diameter. */
export interface Hitbox {
  readonly width: number;
  readonly height: number;
  readonly round?: boolean;
  readonly offsetX?: number;
  /** A slope that kills. */
  readonly deadly?: boolean;
  readonly breakable?: boolean;
  /** No source gives its size, so it is taken from its picture or its family. */
  readonly approximate?: boolean;
}

/** One press can take an orb of each class. */
export const orbClasses = ['motion', 'toggle', 'teleport'] as const;

/** What a pad, orb, portal, coin or zone does to a player that touches it. */
export interface Gadget {
  /** An orb needs a press. */
  readonly orb?: (typeof orbClasses)[number];
  /** One player's use spends it for both. */
  readonly shared?: boolean;
  /** It acts in every tick of a touch, and is never spent. */
  readonly continuous?: boolean;
  /** Whether it would have no effect just now, and so is not used up. */
  ignores?(body: Body, shape: Shape): boolean;
  use(body: Body, shape: Shape): void;
}

/** One of the game's kinds of object. */
export interface Kind extends ObjectType {
  /** The game's number for it. */
  readonly id: number;
  readonly role: Role;
  readonly hitbox?: Hitbox;
  readonly gadget?: Gadget;
  /** With a hitbox, a touch fires it there. */
  readonly trigger?: AnyTrigger;
  /** The component that holds its options, if it is not a trigger. */
  readonly component?: AnyComponent;
  /** Values of its trigger that are not options, as its id or the rest of the object gives them. */
  readonly implied?: ((object: DashObject) => Bag) | undefined;
  /** Which keys hold its options. */
  readonly keys?: readonly Codec[];
}

/** A kind as the catalogue's lists give it. Without a name it is `category:id`. */
export type KindEntry = Omit<Kind, 'name' | 'options'> & Partial<Pick<Kind, 'name' | 'options'>>;

/** Reads a list of ids such as `'1-4 6 7'`. */
export function idsIn(list: string): number[] {
  return list
    .trim()
    .split(/\s+/)
    .flatMap((part) => {
      const [first, last = first] = part.split('-').map(Number);
      return Array.from({ length: last - first + 1 }, (_, index) => first + index);
    });
}
