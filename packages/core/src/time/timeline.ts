import { FileError, quote } from '../errors.ts';
import { findProblem } from '../fields/check.ts';
import { withDefaults } from '../fields/defaults.ts';
import type { Fields, PartialValues } from '../fields/field.ts';
import type { InputState } from '../input.ts';
import type { Resource, Resources } from '../resources.ts';
import type { Tunables } from '../schedule/tunables.ts';
import { changesSince, listChanges, Tape } from './history.ts';
import type { History } from './history.ts';
import type { Replay } from './replay.ts';

export interface SavedTimeline {
  readonly tick: number;
  readonly inputs: History<number>;
  readonly tuning: History<number | boolean>;
  readonly settings: History<object>;
}

/** Counts ticks, feeds each its inputs, live or replayed, and records what it fed. */
export class Timeline {
  tick = 0;
  replay: Replay | undefined;
  #inputs: History<number>;
  #tuning: History<number | boolean>;
  #settings: History<object>;
  #tapes: readonly Pick<Tape<unknown>, 'playTick'>[] | undefined;
  readonly #live: [action: string, value: number][] = [];
  readonly #input: InputState;
  readonly #tunables: Tunables;
  readonly #resources: Resources;
  readonly #settable: ReadonlyMap<string, Resource>;

  constructor(
    input: InputState,
    tunables: Tunables,
    resources: Resources,
    settable: readonly Resource[],
  ) {
    this.#resources = resources;
    this.#settable = new Map(settable.map((each) => [each.name, each]));
    this.#input = input;
    this.#tunables = tunables;
  }

  get playing(): boolean {
    return this.#tapes !== undefined;
  }

  queueInput(action: string, value: number): void {
    this.#input.indexOf(action);
    if (!this.playing) this.#live.push([action, value]);
  }

  /** Returns whether the recording gained a change. */
  tune(name: string, value: number | boolean): boolean {
    if (!this.#tunables.set(name, value) || this.#tunables.find(name)?.cosmetic) return false;
    this.#tuning = { change: [this.tick, name, value], earlier: this.#tuning };
    return true;
  }

  /** Why a resource cannot be set to these values, if it cannot. */
  problemSetting(name: string, values: unknown): string | undefined {
    const resource = this.#settable.get(name);
    if (!resource) return `No plugin lists a resource ${quote(name)} as settable.`;
    const problem = findProblem(resource.fields, values);
    return problem && `${name}${problem}.`;
  }

  setResource(name: string, values: object): void {
    const resource = this.#settable.get(name) as Resource;
    // Through JSON, so that the live run gets exactly what a saved replay will hold.
    const saved = JSON.parse(JSON.stringify(values)) as PartialValues<Fields>;
    Object.assign(this.#resources.get(resource), withDefaults(resource.fields, saved));
    this.#settings = { change: [this.tick, name, saved], earlier: this.#settings };
  }

  play(replay: Replay): void {
    const { inputs, tuning, resources = [] } = replay;
    const stranger = inputs.find(([, action]) => !this.#input.actions.includes(action));
    if (stranger) {
      throw new FileError(
        `The replay uses the action ${quote(stranger[1])}, which this game lacks.`,
      );
    }
    for (const [, name, value] of tuning) {
      const problem = this.#tunables.problemWith(name, value);
      if (problem) throw new FileError(`The replay's tuning does not fit this game. ${problem}`);
    }
    for (const [, name, values] of resources) {
      const problem = this.problemSetting(name, values);
      if (problem) throw new FileError(`The replay does not fit this game. ${problem}`);
    }
    this.#live.length = 0;
    this.replay = replay;
    this.#loadTapes(inputs, tuning, resources);
  }

  /** Feeds the ticks of a job what led from now to a later moment, whatever else is playing. */
  following(target: SavedTimeline, job: () => void): void {
    const tapes = this.#tapes;
    this.#loadTapes(
      changesSince(this.#inputs, target.inputs),
      changesSince(this.#tuning, target.tuning),
      changesSince(this.#settings, target.settings),
    );
    try {
      job();
    } finally {
      this.#tapes = tapes;
    }
  }

  /** Live input that is waiting for the next tick outlasts whatever the job loads. */
  keepingInput(job: () => void): void {
    const waiting = [...this.#live];
    job();
    this.#live.push(...waiting);
  }

  stopPlaying(): void {
    this.replay = undefined;
    this.#tapes = undefined;
  }

  beginTick(): void {
    this.#input.beginTick();
    if (this.#tapes) {
      for (const tape of this.#tapes) tape.playTick(this.tick);
    } else if (this.#live.length > 0) {
      for (const [action, value] of this.#live) this.#feed(action, value);
      this.#live.length = 0;
    }
  }

  recorded(): Pick<Replay, 'ticks' | 'inputs' | 'tuning' | 'resources'> {
    return {
      ticks: this.tick,
      inputs: listChanges(this.#inputs),
      tuning: listChanges(this.#tuning),
      ...(this.#settings && { resources: listChanges(this.#settings) }),
    };
  }

  save(): SavedTimeline {
    return {
      tick: this.tick,
      inputs: this.#inputs,
      tuning: this.#tuning,
      settings: this.#settings,
    };
  }

  load(saved: SavedTimeline): void {
    this.tick = saved.tick;
    this.#inputs = saved.inputs;
    this.#tuning = saved.tuning;
    this.#settings = saved.settings;
    this.#live.length = 0;
  }

  #loadTapes(
    inputs: Replay['inputs'],
    tuning: Replay['tuning'],
    resources: NonNullable<Replay['resources']>,
  ): void {
    this.#tapes = [
      new Tape(resources, (name, values) => this.setResource(name, values)),
      new Tape(tuning, (name, value) => this.tune(name, value)),
      new Tape(inputs, (action, value) => this.#feed(action, value)),
    ];
  }

  #feed(action: string, value: number): void {
    if (!this.#input.apply(action, value)) return;
    this.#inputs = { change: [this.tick, action, value], earlier: this.#inputs };
  }
}
