import { math } from 'tickwork';
import type { BindingHandle, BindingOptions, BindingSource } from 'tickwork/motion';
import { CHANNELS } from '../components.ts';
import { COLOR_DEFINITIONS, paint, readOwn, writeOwn } from '../inheritance.ts';
import type { Cell } from '../inheritance.ts';
import type { Owner } from '../part.ts';
import { followWith, Inherited, numberOrNothing } from './parameter.ts';

/** Red, green, blue and alpha, from 0 to 255. */
export type Color = readonly [red: number, green: number, blue: number, alpha: number];

/** One of a colour's four numbers. */
export type ChannelName = (typeof CHANNELS)[number];

const ALPHA = 3;
/** What is whole on paper must not round down to the number below. */
const ROUNDING = 1e-9;

function fromHsv(hue: number, saturation: number, value: number): number[] {
  const sixths = (((hue % 360) + 360) % 360) / 60;
  const top = math.clamp(value, 0, 1);
  const depth = math.clamp(saturation, 0, 1);
  return [5, 3, 1].map((lead) => {
    const turn = (lead + sixths) % 6;
    const dip = depth * math.clamp(Math.min(turn, 4 - turn), 0, 1);
    return Math.floor(255 * top * (1 - dip) + ROUNDING);
  });
}

/** The colour of one vertex. Each of its four numbers is inherited by itself. */
export class Channel extends Inherited<Color, (number | undefined)[]> {
  protected readonly aspect = paint;
  readonly definition: Cell;
  readonly vertex: number;

  constructor(owner: Owner, vertex: number) {
    super(owner);
    this.vertex = vertex;
    this.definition = paint.functions[COLOR_DEFINITIONS + vertex];
  }

  /** A number that is left out is cleared, so that it inherits again. */
  set(red?: number, green?: number, blue?: number, alpha?: number): void {
    this.setcolor(red, green, blue);
    this.setalpha(alpha);
  }

  /** Leaves the alpha alone. */
  setcolor(red?: number, green?: number, blue?: number): void {
    this.#write(0, red);
    this.#write(1, green);
    this.#write(2, blue);
  }

  /** The hue is in degrees, and the others are from 0 to 1. Leaves the alpha alone. */
  sethsv(hue: number, saturation: number, value: number): void {
    this.setcolor(...fromHsv(hue, saturation, value));
  }

  setalpha(alpha?: number): void {
    this.#write(ALPHA, alpha);
  }

  rawget(): (number | undefined)[] {
    return CHANNELS.map((_, index) => readOwn(this.world, this.id, this.#cell(index)));
  }

  /** Has a slider or animator drive one of the four numbers, for as long as that is set. */
  follow(name: ChannelName, slider: BindingSource, options?: BindingOptions): BindingHandle {
    const index = CHANNELS.indexOf(name);
    return followWith(this, this.#cell(index), this.get()[index], slider, options);
  }

  protected keep(color: Color | undefined): void {
    this.set(...(color ?? []));
  }

  protected valueIn(row: Float64Array): Color {
    const { at } = this.#cell(0);
    return [row[at], row[at + 1], row[at + 2], row[at + ALPHA]];
  }

  #cell(index: number): Cell {
    return paint.values[CHANNELS.length * this.vertex + index];
  }

  #write(index: number, value: number | undefined): void {
    writeOwn(this.world, this.id, this.#cell(index), numberOrNothing(value));
  }
}
