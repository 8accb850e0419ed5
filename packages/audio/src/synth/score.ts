/** How one part sounds. Times are in seconds and frequencies in hertz. */
export interface Instrument {
  readonly wave: 'sine' | 'triangle' | 'square' | 'saw' | 'noise';
  readonly gain: number;
  /** Chords are voiced from this note up, and a drum hit has its pitch. The default is C4. */
  readonly register?: string;
  /** Adds two more oscillators, this many cents either way. */
  readonly detune?: number;
  /** Semitones by which it wavers, once a note has been held for a moment. */
  readonly vibrato?: number;
  /** It starts this many semitones off, and closes in on its pitch. */
  readonly slide?: { readonly from: number; readonly time: number };
  /** Frequency modulation that dies away, as in a bell or an electric piano. */
  readonly fm?: { readonly ratio: number; readonly depth: number; readonly time: number };
  /** How much noise is mixed in, from 0 to 1. */
  readonly noise?: number;
  readonly attack?: number;
  /** The time constant with which it falls to `sustain`, a level from 0 to 1. */
  readonly decay?: number;
  readonly sustain?: number;
  readonly release?: number;
  readonly lowpass?: number;
  readonly highpass?: number;
  /** The low-pass filter starts this many octaves higher, and closes. */
  readonly sweep?: { readonly from: number; readonly time: number };
  /** From -1, left, to 1. */
  readonly pan?: number;
  /** How much goes to the echo and to the reverberation. */
  readonly echo?: number;
  readonly reverb?: number;
  /** How far it dips on each beat, from 0 to 1, to leave room for a kick drum. */
  readonly duck?: number;
}

/** Some bars of a score. */
export interface Section {
  /** One for each bar, such as `C Am7 F Gsus`. */
  readonly chords: string;
  /**
   * A pattern for each instrument that plays, repeated to fill the section. `|` ends a bar, which
   * its steps share equally: `.` is a rest, `-` holds, `C#4` is a note, `*` the bar's chord, `1`,
   * `3`, `5`, `7`, `8`, `9`, `10` and `12` its degrees, and `x` and `o` a hard and a soft hit.
   */
  readonly parts: Readonly<Record<string, string>>;
}

/** A song or an effect, for the synthesiser to play. */
export interface Score {
  /** Beats in a minute. A bar has four. */
  readonly tempo: number;
  /** The share of a quaver by which every second one is late. */
  readonly swing?: number;
  readonly instruments: Readonly<Record<string, Instrument>>;
  readonly sections: Readonly<Record<string, Section>>;
  /** Names of sections, such as `intro verse verse chorus`. */
  readonly order: string;
  /** Seconds for which it rings on after the last bar. The default is 2. */
  readonly tail?: number;
  /** The tail is laid over the start, so that it repeats without a seam. */
  readonly loops?: boolean;
}

/** Sound as numbers from -1 to 1, with one array for each speaker. */
export interface Samples {
  readonly rate: number;
  readonly channels: readonly Float32Array[];
}
