// What passes between the server and a checker's thread.
import type { Limits } from '../limits.ts';

export interface Assignment {
  /** The level, and the list of proofs as JSON, both in gzip. */
  readonly file: Uint8Array;
  readonly proofs: Uint8Array;
  /** An upload's proofs must beat the level with every coin. A run need only be true. */
  readonly isUpload: boolean;
  readonly goal: number | undefined;
  readonly limits: Limits;
}

export interface ProvenRun {
  /** In gzip. */
  readonly replay: Uint8Array;
  readonly hash: string;
  readonly seconds: number;
  readonly points: number;
  readonly coins: readonly number[];
}

/** What simulating has shown to be so. */
export interface Findings {
  readonly kit: string;
  readonly name: string;
  readonly description: string;
  readonly objects: number;
  readonly coins: number;
  readonly timed: boolean;
  readonly endless: boolean;
  readonly runs: readonly ProvenRun[];
}

export type Verdict = { readonly findings: Findings } | { readonly refusal: string };

export type Report =
  | { readonly progress: number }
  /** A thread that is full of old worlds is replaced, or they would count against the next. */
  | { readonly verdict: Verdict; readonly isFull: boolean };
