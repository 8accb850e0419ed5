import { component, system } from 'tickwork';
import type { Columns, World } from 'tickwork';
import { discard } from '../handle.ts';
import { spawnStepped, SteppedHandle } from './handles.ts';
import type { SteppingOptions } from './handles.ts';
import { steppingFields } from './stepping.ts';
import type { Family, Pass } from './stepping.ts';

const ends = ['stop', 'remove', 'bounce', 'wrap', 'pass'] as const;
const [STOP, REMOVE, BOUNCE, , PASS] = ends.keys();

/** What an animator does on reaching an end. With `pass` it carries on beyond. */
export type AnimatorEnd = (typeof ends)[number];

/** A marker that travels along a track, and a value that follows it. */
export const Animator = component(
  'Animator',
  {
    value: 'f64',
    length: { type: 'f64', default: 1, min: 0 },
    position: { type: 'f64', doc: 'From 0 to the length.' },
    direction: { type: 'f64', default: 1, doc: 'How far the position moves in a second.' },
    from: { type: 'f64', doc: 'The value at position 0.' },
    to: { type: 'f64', default: 1, doc: 'The value at the far end.' },
    atStart: { type: 'enum', options: ends, doc: 'What it does on reaching position 0.' },
    atEnd: { type: 'enum', options: ends, doc: 'What it does on reaching the far end.' },
    spent: { type: 'bool', doc: 'It is removed once its bindings have its last value.' },
    ...steppingFields,
  },
  { sparse: true, doc: 'A marker that travels along a track, and a value that follows it.' },
);

type Animators = Columns<typeof Animator.fields>;

function valueOf({ position, length, from, to }: Animators, row: number): number {
  const fraction = length[row] === 0 ? 0 : position[row] / length[row];
  return (1 - fraction) * from[row] + fraction * to[row];
}

/** Deals with each end that a move reaches, and returns whether there was one. */
function meetEnds(columns: Animators, row: number, forwards: boolean): boolean {
  const { position, direction, atStart, atEnd, spent } = columns;
  const length = columns.length[row];
  let beyond = forwards ? position[row] - length : -position[row];
  if (beyond < 0 || (forwards ? atEnd : atStart)[row] === PASS) return false;
  // After one round trip the path repeats, so a huge step need not be walked.
  if (length === 0 || beyond === Infinity) beyond = 0;
  else if (beyond > 4 * length) beyond = 2 * length + (beyond % (2 * length));

  do {
    const rule = (forwards ? atEnd : atStart)[row];
    if (rule === PASS) break;
    if (rule === STOP || rule === REMOVE) {
      position[row] = forwards ? length : 0;
      direction[row] = 0;
      spent[row] = Number(rule === REMOVE);
      break;
    }
    if (rule === BOUNCE) {
      forwards = !forwards;
      direction[row] = -direction[row];
    }
    position[row] = forwards ? beyond : length - beyond;
    if (length === 0) break;
    beyond -= length;
  } while (beyond >= 0);
  return true;
}

function run({ world, first, end, seconds, byHand, updates, notices }: Pass): void {
  const columns = world.columns(Animator);
  const { value, position, direction, manual, calls, events } = columns;
  for (let row = first; row < end; row++) {
    if (manual[row] !== 0 && !byHand) continue;
    const travel = seconds * direction[row];
    position[row] += travel;
    const emits = travel !== 0 && meetEnds(columns, row, travel > 0) && events[row] !== 0;
    const argument = valueOf(columns, row);
    if (updates) value[row] = argument;
    const reports = travel !== 0 && calls[row] !== 0;
    if (reports || emits) notices.push({ row, calls: reports, emits, argument });
  }
}

export const animators: Family = { component: Animator, updatesLate: false, run };

export const removeAnimators = system('removeAnimators', {
  stage: 'motion',
  query: [Animator],
  writes: [Animator],
  run({ world, entities, columns }) {
    const { spent } = columns(Animator);
    for (let row = 0; row < entities.length; row++) {
      if (spent[row]) discard(world, world.holderOf(row, Animator), Animator);
    }
  },
});

/** The methods of an animator. */
export class AnimatorHandle extends SteppedHandle<'value' | 'position' | 'direction'> {
  readonly component = Animator;
  protected readonly family = animators;

  getValue(): number {
    return this.read('value');
  }

  /** From 0 to the length. The value follows at once, without a callback. */
  setPosition(position: number): void {
    this.write({ position });
    const columns = this.world.columns(Animator);
    columns.value[this.row()] = valueOf(columns, this.row());
  }

  getPosition(): number {
    return this.read('position');
  }

  /** How far the position moves in a second. 0 pauses it. */
  setDirection(direction: number): void {
    this.write({ direction });
  }

  getDirection(): number {
    return this.read('direction');
  }
}

/** How an animator starts out. Unless told otherwise it goes from 0 to 1 in a second, and stops. */
export interface AnimatorOptions extends SteppingOptions {
  readonly length?: number;
  readonly position?: number;
  readonly direction?: number;
  readonly from?: number;
  readonly to?: number;
  readonly atStart?: AnimatorEnd;
  readonly atEnd?: AnimatorEnd;
  /** Runs with the new value after every step in which it moves. */
  readonly callback?: ((value: number) => unknown) | undefined;
}

/** Spawns a value that goes from `from` to `to` as a marker travels along a track. */
export function animator(world: World, options: AnimatorOptions = {}): AnimatorHandle {
  const { callback, ...values } = options;
  const handle = new AnimatorHandle(world, spawnStepped(world, Animator(values), callback));
  handle.setPosition(handle.getPosition());
  return handle;
}
