import type { Sounding, Voice } from 'tickwork/triggers';
import type { Clip, Playback } from './output.ts';

/** Seconds. An effect that is due by less than this starts from its beginning, to keep its attack. */
const GRACE = 0.1;
/** Seconds out of step at which a song is moved: at once, and on average over recent frames. */
const JUMP = 0.1;
const DRIFT = 0.025;
/** The weight of each frame in that average. Both clocks tick coarsely, so one frame says little. */
const SMOOTHING = 0.15;

/** Keeps one playback where its voice says. It reckons its place itself, as howler's overshoots. */
export class Tracker {
  readonly clip: Clip;
  readonly #voice: Voice;
  #playback: Playback | undefined;
  #loop = false;
  #position = 0;
  #rate = 0;
  #time = 0;
  #drift = 0;

  constructor(voice: Voice, clip: Clip) {
    this.#voice = voice;
    this.clip = clip;
  }

  /** `time` is by the output's clock. */
  update(sounding: Sounding, time: number): void {
    this.#position += (time - this.#time) * this.#rate;
    this.#time = time;
    this.#rate = sounding.rate;
    if (!this.#isInStep(sounding)) this.#start(sounding);
    this.#playback?.set(sounding.rate, Math.min(sounding.volume, 1));
  }

  stop(): void {
    this.#playback?.stop();
    this.#playback = undefined;
  }

  #isInStep({ position, end, loop, rate }: Sounding): boolean {
    if (!this.#playback || loop !== this.#loop) return false;
    // Having run out a moment early is no reason to start again.
    if (!this.#playback.playing) return !loop && end - position < JUMP * rate;
    const lap = end - this.#voice.start;
    const ahead = this.#position - position;
    const error = (loop ? ahead - lap * Math.round(ahead / lap) : ahead) / rate;
    if (this.#voice.kind !== 'song') return Math.abs(error) < GRACE + JUMP;
    this.#drift += (error - this.#drift) * SMOOTHING;
    return Math.abs(error) < JUMP && Math.abs(this.#drift) < DRIFT;
  }

  #start({ position, end, loop, rate }: Sounding): void {
    const { start, kind } = this.#voice;
    this.stop();
    this.#position = kind !== 'song' && position - start < GRACE * rate ? start : position;
    this.#loop = loop;
    this.#drift = 0;
    this.#playback = this.clip.play({ start, end, loop, position: this.#position });
  }
}
