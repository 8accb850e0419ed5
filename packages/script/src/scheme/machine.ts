import { overBudget, overMemory } from '../limits.ts';
import { ScriptError } from '../script-error.ts';
import type { SourcePlace } from '../script-error.ts';
import { Memory, Size } from './memory.ts';
import { brief } from './printer.ts';
import { Closure, Primitive } from './procedures.ts';
import type { Frame } from './procedures.ts';
import { listOf, SchemeSymbol } from './values.ts';
import type { SchemeValue } from './values.ts';

/** JavaScript frames that a script may fill: about half of what fit in an engine's usual stack. */
const MOST_FRAMES = 4500;
/** What a built-in procedure such as `map` puts on the stack to call back. */
const FRAMES_PER_CALLBACK = 8;

/** Returned in place of a value, while the call to make next waits in the machine. */
const TAIL_CALL = new SchemeSymbol('tail call');

/** A global variable. */
export interface Cell {
  value: SchemeValue;
  /** Who gave it its value. */
  owner: 'nobody' | 'library' | 'host' | 'script';
}

function wrongCount(name: string, least: number, most: number, given: number): ScriptError {
  const range = most === Infinity ? `at least ${least}` : `${least} to ${most}`;
  const wanted = least === most ? String(least) : range;
  const noun = /\b1$/.test(wanted) ? 'argument' : 'arguments';
  return new ScriptError(`${name} takes ${wanted} ${noun}, not ${given}`);
}

/** Calls procedures, and holds a script to its limits. */
export class Machine {
  budget: number;
  readonly memory: Memory;
  readonly globals = new Map<string, Cell>();
  /** Of the call being made. */
  place: SourcePlace | undefined;
  /** The built-in procedure that was called last, for messages. */
  culprit = '';
  frames = 0;
  /** Set once a limit is passed. No script can catch it. */
  fatal: ScriptError | undefined;
  #stepsLeft = 0;
  #running = false;
  #nextCallee: SchemeValue;
  #nextFrame: Frame = [];

  constructor(budget: number, mostBytes: number) {
    this.budget = budget;
    this.memory = new Memory(mostBytes, () => [...this.globals.values()].map(({ value }) => value));
  }

  charge(steps: number): void {
    if ((this.#stepsLeft -= steps) < 0) this.#halt(overBudget(this.budget));
  }

  /** Call it before making something. */
  allocate(bytes: number): void {
    if ((this.memory.used += bytes) > this.memory.most) this.#halt(overMemory(this.memory.most));
  }

  list(items: readonly SchemeValue[], tail: SchemeValue = null): SchemeValue {
    this.allocate(items.length * Size.object);
    return listOf(items, tail);
  }

  descend(frames: number): void {
    if ((this.frames += frames) > MOST_FRAMES) throw new ScriptError('the recursion is too deep');
  }

  /** Does a job for the host. Calls that a host procedure makes share the budget of its own. */
  enter<T>(job: () => T): T {
    if (this.fatal) throw this.fatal;
    const { frames, place } = this;
    const wasRunning = this.#running;
    if (!wasRunning) {
      this.#stepsLeft = this.budget;
      this.memory.surveyIfDue();
    }
    this.#running = true;
    try {
      this.descend(FRAMES_PER_CALLBACK);
      return job();
    } catch (thrown) {
      throw this.explain(thrown);
    } finally {
      this.#running = wasRunning;
      this.frames = frames;
      this.place = place;
    }
  }

  /** Gives an error the place of the call that it came from. */
  explain(thrown: unknown): unknown {
    if (this.fatal) return this.fatal;
    if (thrown instanceof ScriptError) {
      return thrown.place ? thrown : new ScriptError(thrown.reason, this.place);
    }
    if (!(thrown instanceof Error)) return thrown;
    return new ScriptError(thrown.message, this.place, { cause: thrown });
  }

  /** For built-in procedures that call others. */
  call(callee: SchemeValue, args: readonly SchemeValue[]): SchemeValue {
    const { place, culprit } = this;
    const result = this.apply(callee, [undefined, ...args], FRAMES_PER_CALLBACK);
    this.place = place;
    this.culprit = culprit;
    return result;
  }

  /** The arguments are in `frame` from its second slot on. `frames` is what the caller fills. */
  apply(callee: SchemeValue, frame: Frame, frames: number): SchemeValue {
    this.descend(frames);
    let result = this.#begin(callee, frame);
    while (result === TAIL_CALL) result = this.#begin(this.#nextCallee, this.#nextFrame);
    this.frames -= frames;
    return result;
  }

  /** Return this from a tail position, and the `apply` below makes the call. */
  tailCall(callee: SchemeValue, frame: Frame): SchemeValue {
    this.#nextCallee = callee;
    this.#nextFrame = frame;
    return TAIL_CALL;
  }

  #begin(callee: SchemeValue, frame: Frame): SchemeValue {
    this.charge(1);
    if (!(callee instanceof Closure)) return this.#runPrimitive(callee, frame.slice(1));
    const { lambda } = callee;
    if (lambda.hasRest || frame.length - 1 !== lambda.required) this.#gatherRest(callee, frame);
    frame[0] = callee.contents;
    return lambda.body(frame);
  }

  #gatherRest({ lambda }: Closure, frame: Frame): void {
    const { name, required, hasRest } = lambda;
    if (!hasRest || frame.length - 1 < required) {
      throw wrongCount(name, required, hasRest ? Infinity : required, frame.length - 1);
    }
    frame.push(this.list(frame.splice(required + 1)));
  }

  #runPrimitive(callee: SchemeValue, args: SchemeValue[]): SchemeValue {
    if (!(callee instanceof Primitive))
      throw new ScriptError(`${brief(callee)} is not a procedure`);
    const { least, most, run } = callee.signature;
    if (args.length < least || args.length > most) {
      throw wrongCount(callee.name, least, most, args.length);
    }
    this.culprit = callee.name;
    return run(args) as SchemeValue;
  }

  #halt(reason: string): never {
    throw (this.fatal ??= new ScriptError(reason, this.place));
  }
}
