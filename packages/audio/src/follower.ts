import type { Values, World } from 'tickwork';
import { Attempt } from 'tickwork/level';
import { soundingOf, SoundLengths, Soundscape } from 'tickwork/triggers';
import type { Voice } from 'tickwork/triggers';
import type { Library } from './library.ts';
import type { Clip } from './output.ts';
import { Tracker } from './tracker.ts';

/** What steps a world. A `Loop` is one. */
export interface Transport {
  readonly paused: boolean;
  readonly speed: number;
}

/** Each from 0 to 1. */
export interface Volumes {
  music: number;
  effects: number;
}

/** Seconds. A cue that is older was passed over by a seek, and is not played. */
const FRESH = 0.3;
const CLOSING_FADE = 1;
/** Longer sounds are played without pitch or reverberation, each of which is a copy in memory. */
const LONGEST_TREATED = 30;

/** Plays a clip through, whatever the world does next. */
export function playOnce(clip: Clip, rate: number, volume: number): void {
  clip
    .play({ start: 0, end: clip.length, loop: false, position: 0 })
    .set(rate, Math.min(volume, 1));
}

/** Makes what is heard match one world's soundscape. */
export class Follower {
  readonly #world: World;
  readonly #soundscape: Values<typeof Soundscape.fields>;
  readonly #library: Pick<Library, 'clip'>;
  readonly #volumes: Readonly<Volumes>;
  readonly #trackers = new Map<number, Tracker>();
  #lastCue = 0;
  /** Seconds since the level was finished, and how many of them the world has stood still for. */
  #sinceFinish = 0;
  #overtime = 0;
  #lastTime: number | undefined;

  constructor(world: World, library: Pick<Library, 'clip'>, volumes: Readonly<Volumes>) {
    this.#world = world;
    this.#soundscape = world.resource(Soundscape);
    this.#library = library;
    this.#volumes = volumes;
    this.reset();
  }

  /** After a restore, the same ids can be other voices. */
  reset(): void {
    this.silence();
    this.#lastCue = this.#soundscape.started;
    this.#sinceFinish = 0;
    this.#overtime = 0;
  }

  silence(): void {
    for (const tracker of this.#trackers.values()) tracker.stop();
    this.#trackers.clear();
    this.#lastTime = undefined;
  }

  /** `time` is by the output's clock. `lag` is the real seconds since the latest tick was due. */
  update({ paused, speed }: Transport, time: number, lag: number): void {
    const { voices, started } = this.#soundscape;
    for (const voice of voices) if (voice.kind === 'cue') this.#cue(voice);
    this.#lastCue = started;

    // An app stops the world at the finish, but the music should not stop dead.
    const { outcome } = this.#world.resource(Attempt);
    const finished = outcome === 'finished';
    const playsOn = finished || (outcome === 'died' && this.#soundscape.outlivesDeath);
    if (paused && !playsOn) return this.silence();
    const passed = time - (this.#lastTime ?? time);
    this.#lastTime = time;
    if (finished) this.#sinceFinish += passed;
    if (paused) this.#overtime += passed * speed;

    const now = this.#soundscape.time + this.#overtime + (paused ? 0 : lag * speed);
    const heard = voices.filter((voice) => this.#track(voice, now, speed, time));
    for (const [id, tracker] of this.#trackers) {
      if (heard.some((voice) => voice.id === id)) continue;
      tracker.stop();
      this.#trackers.delete(id);
    }
  }

  #cue({ id, sound, began, rate, volume }: Voice): void {
    if (id <= this.#lastCue || this.#soundscape.time - began > FRESH) return;
    const clip = this.#library.clip(sound);
    if (clip) playOnce(clip, rate.to, volume.to * this.#volumes.effects);
  }

  #volumeOf({ kind }: Voice): number {
    if (kind !== 'song') return this.#volumes.effects;
    const fade = this.#soundscape.fadesAtFinish ? this.#sinceFinish / CLOSING_FADE : 0;
    return this.#volumes.music * Math.max(1 - fade, 0);
  }

  /** The plain clip stands in while the treated one is being made. */
  #clipFor(voice: Voice, plain: Clip): Clip {
    if (plain.length > LONGEST_TREATED) return plain;
    // Quarter tones, so that a pitch that varies at random needs only so many copies.
    const treatment = { pitch: Math.round(voice.pitch * 2) / 2, reverb: voice.reverb };
    return this.#library.clip(voice.sound, treatment) ?? plain;
  }

  /** Returns whether the voice is still to be heard. */
  #track(voice: Voice, now: number, speed: number, time: number): boolean {
    const plain = voice.kind !== 'cue' && voice.sound !== '' && this.#library.clip(voice.sound);
    if (!plain) return false;
    this.#world.service(SoundLengths).set(voice.sound, plain.length);
    const known = this.#trackers.get(voice.id);
    const clip = known?.clip ?? this.#clipFor(voice, plain);
    // Reverberation rings on only where the sound is played to its own end.
    const ringsOn = !voice.loop && voice.end === 0 && voice.fadeOut === 0;
    const sounding = soundingOf(this.#world, voice, now, (ringsOn ? clip : plain).length);
    if (!sounding) return false;
    const tracker = known ?? new Tracker(voice, clip);
    this.#trackers.set(voice.id, tracker);
    const volume = sounding.volume * this.#volumeOf(voice);
    tracker.update({ ...sounding, rate: sounding.rate * speed, volume }, time);
    return true;
  }
}
