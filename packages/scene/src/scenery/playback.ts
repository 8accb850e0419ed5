import { component, service } from 'tickwork';
import type { Columns, EntityId, World } from 'tickwork';
import { scatter } from './scatter.ts';

const seconds = { type: 'f32', min: 0, unit: 'seconds' } as const;

/** How a sprite's animation plays. Without it, the animation follows the world's time. */
export const Playback = component(
  'Playback',
  {
    speed: { type: 'f32', default: 1, doc: 'Below 0, it plays backwards.' },
    length: { ...seconds, doc: 'Of one loop. With 0 it never starts again.' },
    pause: { ...seconds, doc: 'The most for which it is hidden between loops.' },
    start: { ...seconds, doc: 'How far in it begins.' },
    randomStart: { type: 'bool', doc: 'It begins anywhere in its loop.' },
    onCue: { type: 'bool', doc: 'It is hidden, but for playing once on each cue.' },
    onlyInView: { type: 'bool', doc: 'It misses a cue while it is off or out of view.' },
  },
  { sparse: true, freezes: true, cosmetic: true, doc: "How a sprite's animation plays." },
);

/** The last cue that a sprite's `Playback` was given. */
export const Cue = component(
  'Cue',
  {
    at: { type: 'f64', unit: 'seconds', doc: "By the world's time." },
    clip: { type: 'u16', doc: 'Which animation to play, for art that has several.' },
  },
  { sparse: true, cosmetic: true, doc: 'The last cue that an animation was given.' },
);

/** Where one sprite is in its animation. */
export interface Playing {
  /** The world's time, blended between ticks, or the sprite's own if it has a `Playback`. */
  seconds: number;
  /** How far it is through its loop, from 0 to 1. Without a length, a loop takes a second. */
  phase: number;
  /** That of its last `Cue`, or 0. */
  clip: number;
  /** Whether it has a `Playback`, so that art should add no variety of its own to the pace. */
  paced: boolean;
}

function wrap(time: number, period: number): number {
  return time - Math.floor(time / period) * period;
}

/** Works out where sprites are in their animations. */
export class Projector {
  readonly #world: World;
  readonly #playbacks: Columns<typeof Playback.fields>;
  readonly #cues: Columns<typeof Cue.fields>;

  constructor(world: World) {
    this.#world = world;
    this.#playbacks = world.columns(Playback);
    this.#cues = world.columns(Cue);
  }

  /** Fills in where a sprite is at a time. Returns false if the sprite is hidden then. */
  read(id: EntityId, now: number, playing: Playing): boolean {
    const row = this.#world.rowOf(id, Playback);
    const cue = row < 0 ? -1 : this.#world.rowOf(id, Cue);
    playing.paced = row >= 0;
    playing.clip = cue < 0 ? 0 : this.#cues.clip[cue];
    playing.seconds = cue < 0 ? now : Math.max(0, now - this.#cues.at[cue]);
    const length = row < 0 ? 0 : this.#playbacks.length[row];
    const shown = row < 0 || this.#pace(id, row, cue >= 0, playing);
    playing.phase = length > 0 ? playing.seconds / length : wrap(playing.seconds, 1);
    return shown;
  }

  #pace(id: EntityId, row: number, cued: boolean, playing: Playing): boolean {
    const { speed, length: lengths, pause, start, randomStart, onCue } = this.#playbacks;
    const length = lengths[row];
    const played = playing.seconds * speed[row];
    if (onCue[row]) {
      playing.seconds = speed[row] < 0 ? length + played : played;
      return cued && (length === 0 || Math.abs(played) < length);
    }
    const period = length + pause[row] * scatter(-id);
    const time = played + start[row] + (randomStart[row] ? scatter(id) * (period || 1) : 0);
    playing.seconds = length > 0 ? wrap(time, period) : time;
    return length === 0 || playing.seconds < length;
  }
}

/** Says where the world's sprites are in their animations. */
export const Playbacks = service('Playbacks', (world) => new Projector(world));
