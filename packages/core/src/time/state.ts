import type { SavedStorage, Storage } from '../entities/storage.ts';
import { Events } from '../events.ts';
import type { SavedEvents } from '../events.ts';
import { Hasher } from '../hasher.ts';
import { InputState } from '../input.ts';
import type { SavedInput } from '../input.ts';
import type { KeptState, Saved } from '../kept.ts';
import { Generator } from '../random.ts';
import { Resources } from '../resources.ts';
import type { SavedResources } from '../resources.ts';
import type { Plugin } from '../schedule/plugin.ts';
import { Tunables } from '../schedule/tunables.ts';
import type { SavedTunables } from '../schedule/tunables.ts';
import { Timeline } from './timeline.ts';
import type { SavedTimeline } from './timeline.ts';

export interface SavedState {
  readonly frozen: boolean;
  readonly storage: SavedStorage;
  readonly resources: SavedResources;
  readonly events: SavedEvents;
  readonly input: SavedInput;
  readonly tunables: SavedTunables;
  readonly timeline: SavedTimeline;
  readonly random: Int32Array;
  readonly kept: readonly Saved[];
}

/** All of a world that is saved, loaded and hashed. */
export class State {
  readonly storage: Storage;
  readonly resources = new Resources();
  readonly events = new Events();
  readonly tunables = new Tunables();
  readonly input: InputState;
  readonly timeline: Timeline;
  readonly random: Generator;
  readonly kept: KeptState[] = [];
  /** Called after each load. */
  readonly listeners = new Set<() => void>();

  constructor(storage: Storage, seed: number, plugins: readonly Plugin[]) {
    this.storage = storage;
    this.input = new InputState([...new Set(plugins.flatMap((each) => each.actions ?? []))]);
    this.random = new Generator(seed);
    const settable = plugins.flatMap((each) => each.settable ?? []);
    this.timeline = new Timeline(this.input, this.tunables, this.resources, settable);
  }

  save(): SavedState {
    return {
      frozen: this.storage.frozen,
      storage: this.storage.save(),
      resources: this.resources.save(),
      events: this.events.save(),
      input: this.input.save(),
      tunables: this.tunables.save(),
      timeline: this.timeline.save(),
      random: this.random.state.slice(),
      kept: this.kept.map((state) => state.save()),
    };
  }

  load(saved: SavedState): void {
    this.storage.load(saved.storage);
    this.resources.load(saved.resources);
    this.events.load(saved.events);
    this.input.load(saved.input);
    this.tunables.load(saved.tunables);
    this.timeline.load(saved.timeline);
    this.random.state.set(saved.random);
    this.kept.forEach((state, index) => state.load(saved.kept[index]));
    for (const listener of this.listeners) listener();
  }

  hash(): string {
    const hasher = new Hasher().number(this.timeline.tick);
    for (const word of this.random.state) hasher.word(word);
    for (const part of [this.storage, this.resources, this.events, this.input, this.tunables]) {
      part.hash(hasher);
    }
    for (const state of this.kept) state.hash?.(hasher);
    return hasher.digest();
  }
}
