import { batch, signal } from '@preact/signals';
import { perEditor } from '../model/feature.ts';
import { positionOf } from './cues.ts';
import type { Cue } from './cues.ts';
import { loadSound, trimSounds } from './library.ts';
import type { Sound } from './library.ts';

const VOLUME = 0.7;
/** Seconds that are allowed for all the sources to be set up before any is due. */
const HEAD_START = 0.05;

/** Why music is playing: for the level, to be tapped to, or to try out the song of that name. */
export type Purpose = 'level' | 'guidelines' | 'tempo' | { readonly tries: string };

let context: AudioContext | undefined;

/** Gives the moment of the level at which the cue falls silent, unless it has nothing to play. */
function schedule(
  into: GainNode,
  cue: Cue,
  { buffer }: Sound,
  from: number,
  zero: number,
): number[] {
  const begins = Math.max(cue.from, from);
  const position = positionOf(cue, begins, buffer.duration);
  if (position === undefined) return [];
  const end = Math.min(cue.end || Infinity, buffer.duration);
  const { rate: playbackRate, loop, start: loopStart } = cue;
  const source = new AudioBufferSourceNode(into.context, {
    buffer,
    playbackRate,
    loop,
    loopStart,
    loopEnd: end,
  });
  source.connect(new GainNode(into.context, { gain: cue.volume })).connect(into);
  source.start(zero + begins, position);
  const ends = Math.min(cue.to, loop ? Infinity : begins + (end - position) / playbackRate);
  if (ends < Infinity) source.stop(zero + ends);
  into.addEventListener('silence', () => source.stop());
  return [ends];
}

/** Plays songs with no game, by the sound card's own clock. */
class Music {
  readonly purpose = signal<Purpose | undefined>(undefined);
  /** Seconds into the level, as of this frame. Undefined until the sound has begun. */
  readonly time = signal<number | undefined>(undefined);
  /** The moments at which the user has tapped since it began. */
  readonly taps = signal<readonly number[]>([]);
  #run:
    | { output?: GainNode; zero?: number; from: number; ended?(from: number, to: number): void }
    | undefined;

  /** Plays from a moment of the level until the last song ends. With nothing to hear, it only keeps time. */
  async play(
    purpose: Purpose,
    cues: readonly Cue[],
    from: number,
    ended?: (from: number, to: number) => void,
  ): Promise<void> {
    this.stop();
    const run = (this.#run = { from, ended });
    this.purpose.value = purpose;
    this.taps.value = [];
    const clock = (context ??= new AudioContext());
    const due = cues.filter(({ to }) => to > from);
    trimSounds(due.map(({ sound }) => sound));
    const [sounds] = await Promise.all([
      Promise.all(due.map(({ sound }) => loadSound(sound))),
      clock.resume(),
    ]);
    if (this.#run !== run) return;
    const output = new GainNode(clock, { gain: VOLUME });
    const zero = clock.currentTime + HEAD_START - from;
    Object.assign(run, { output, zero });
    output.connect(clock.destination);
    const ends = sounds.flatMap((sound, index) =>
      sound ? schedule(output, due[index], sound, from, zero) : [],
    );
    const until = ends.length > 0 ? Math.max(...ends) : Infinity;
    const follow = (): void => {
      if (this.#run !== run) return;
      this.time.value = this.#heardAt(performance.now());
      if (this.time.value > until) this.stop();
      else requestAnimationFrame(follow);
    };
    follow();
  }

  /** `when` is an event's time stamp, so that a busy page does not make a tap late. */
  tap(when: number): void {
    if (this.#run?.output) this.taps.value = [...this.taps.value, this.#heardAt(when)];
  }

  stop(): void {
    const run = this.#run;
    if (!run) return;
    const to = this.#heardAt(performance.now());
    this.#run = undefined;
    run.output?.dispatchEvent(new Event('silence'));
    run.output?.disconnect();
    batch(() => {
      this.purpose.value = this.time.value = undefined;
      run.ended?.(run.from, to);
    });
  }

  /** The moment of the level that was leaving the speakers at a time of the page's clock. */
  #heardAt(when: number): number {
    const { zero, from = 0 } = this.#run ?? {};
    const { contextTime, performanceTime } = context?.getOutputTimestamp() ?? {};
    if (zero === undefined || !contextTime || !performanceTime) return from;
    return Math.max(from, contextTime + (when - performanceTime) / 1000 - zero);
  }
}

export const musicOf = perEditor(() => new Music());
