// All that the package asks of a sound library, so that the rest runs without one.

/** A stretch of a clip, in seconds, and where in it to begin. */
export interface Excerpt {
  readonly start: number;
  readonly end: number;
  readonly loop: boolean;
  readonly position: number;
}

export interface Playback {
  readonly playing: boolean;
  set(rate: number, volume: number): void;
  stop(): void;
}

/** A decoded sound. */
export interface Clip {
  readonly length: number;
  /** It is silent until it is `set`. */
  play(excerpt: Excerpt): Playback;
  dispose(): void;
}

export interface Output {
  /** Seconds by the sound card's clock. */
  readonly time: number;
  /** False until the browser allows sound, and while the page is hidden. */
  readonly running: boolean;
  /** Rejects if the browser cannot decode the file. */
  load(file: Blob): Promise<Clip>;
  dispose(): void;
}
