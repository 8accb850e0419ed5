import type { BindingHandle, BindingOptions, BindingSource } from 'tickwork/motion';
import { VERTICES } from '../components.ts';
import { Part } from '../part.ts';
import type { Owner } from '../part.ts';
import { Channel } from './channel.ts';
import type { ChannelName, Color } from './channel.ts';
import type { Definition } from './parameter.ts';
import { Corner, TransformationParameter } from './transformation.ts';
import type { Transformation } from './transformation.ts';

/** One corner's colour and transformations. */
export class Vertex extends Part {
  readonly index: number;

  constructor(owner: Owner, index: number) {
    super(owner);
    this.index = index;
  }

  get ch(): Channel {
    return new Channel(this, this.index);
  }

  /** The polar transformation. */
  get pol(): TransformationParameter {
    return new TransformationParameter(this, this.index, 'pol');
  }

  /** The cartesian transformation. */
  get cart(): TransformationParameter {
    return new TransformationParameter(this, this.index, 'cart');
  }

  /** The colour transformation. */
  get col(): TransformationParameter {
    return new TransformationParameter(this, this.index, 'col');
  }

  /** Its colour after the colour transformation. */
  result(): Color {
    const corner = new Corner();
    [corner.red, corner.green, corner.blue, corner.alpha] = this.ch.get();
    this.col.get()(corner);
    return [corner.red, corner.green, corner.blue, corner.alpha];
  }
}

type Defines = Definition<Transformation, TransformationParameter>;

/** The four vertices. Each method does to all of them what its name says of `ch`, `pol`, `cart` or `col`. */
export class QuadVertex extends Part {
  readonly 0 = new Vertex(this, 0);
  readonly 1 = new Vertex(this, 1);
  readonly 2 = new Vertex(this, 2);
  readonly 3 = new Vertex(this, 3);

  chset(red?: number, green?: number, blue?: number, alpha?: number): void {
    this.#each(({ ch }) => ch.set(red, green, blue, alpha));
  }

  chsetcolor(red?: number, green?: number, blue?: number): void {
    this.#each(({ ch }) => ch.setcolor(red, green, blue));
  }

  chsethsv(hue: number, saturation: number, value: number): void {
    this.#each(({ ch }) => ch.sethsv(hue, saturation, value));
  }

  chsetalpha(alpha?: number): void {
    this.#each(({ ch }) => ch.setalpha(alpha));
  }

  /** Sixteen numbers: four for each vertex. */
  chget(...extra: readonly unknown[]): number[] {
    return this.#each(({ ch }) => ch.get(...extra)).flat();
  }

  chrawget(): (number | undefined)[] {
    return this.#each(({ ch }) => ch.rawget()).flat();
  }

  chdefine(definition?: Definition<Color, Channel>): void {
    this.#each(({ ch }) => ch.define(definition));
  }

  chfreeze(): void {
    this.#each(({ ch }) => ch.freeze());
  }

  chfollow(name: ChannelName, slider: BindingSource, options?: BindingOptions): BindingHandle[] {
    return this.#each(({ ch }) => ch.follow(name, slider, options));
  }

  polset(transformation?: Transformation): void {
    this.#each(({ pol }) => pol.set(transformation));
  }

  polget(...extra: readonly unknown[]): Transformation[] {
    return this.#each(({ pol }) => pol.get(...extra));
  }

  polrawget(): (Transformation | undefined)[] {
    return this.#each(({ pol }) => pol.rawget());
  }

  poldefine(definition?: Defines): void {
    this.#each(({ pol }) => pol.define(definition));
  }

  polfreeze(): void {
    this.#each(({ pol }) => pol.freeze());
  }

  cartset(transformation?: Transformation): void {
    this.#each(({ cart }) => cart.set(transformation));
  }

  cartget(...extra: readonly unknown[]): Transformation[] {
    return this.#each(({ cart }) => cart.get(...extra));
  }

  cartrawget(): (Transformation | undefined)[] {
    return this.#each(({ cart }) => cart.rawget());
  }

  cartdefine(definition?: Defines): void {
    this.#each(({ cart }) => cart.define(definition));
  }

  cartfreeze(): void {
    this.#each(({ cart }) => cart.freeze());
  }

  colset(transformation?: Transformation): void {
    this.#each(({ col }) => col.set(transformation));
  }

  colget(...extra: readonly unknown[]): Transformation[] {
    return this.#each(({ col }) => col.get(...extra));
  }

  colrawget(): (Transformation | undefined)[] {
    return this.#each(({ col }) => col.rawget());
  }

  coldefine(definition?: Defines): void {
    this.#each(({ col }) => col.define(definition));
  }

  colfreeze(): void {
    this.#each(({ col }) => col.freeze());
  }

  /** Keeps every colour and transformation as it is now. */
  softFreeze(): void {
    this.#each(({ ch, pol, cart, col }) => {
      for (const parameter of [ch, pol, cart, col]) parameter.softFreeze();
    });
  }

  #each<T>(action: (vertex: Vertex) => T): T[] {
    return VERTICES.map((index) => action(this[index]));
  }
}

/** First colours and transformations, for all four vertices. What is left out is inherited. */
export interface PaintOptions {
  readonly red?: number | undefined;
  readonly green?: number | undefined;
  readonly blue?: number | undefined;
  readonly alpha?: number | undefined;
  readonly pol?: Transformation | undefined;
  readonly cart?: Transformation | undefined;
  readonly col?: Transformation | undefined;
}

export function applyPaint(owner: Owner, options: PaintOptions): void {
  const { red, green, blue, alpha, pol, cart, col } = options;
  if ((red ?? green ?? blue ?? alpha ?? pol ?? cart ?? col) === undefined) return;
  const vertex = new QuadVertex(owner);
  vertex.chset(red, green, blue, alpha);
  vertex.polset(pol);
  vertex.cartset(cart);
  vertex.colset(col);
}
