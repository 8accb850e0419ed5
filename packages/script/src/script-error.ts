import { FileError } from 'tickwork';

/** A line of a script. */
export interface SourcePlace {
  readonly file: string;
  readonly line: number;
}

/** A script that is malformed, has failed or has passed a limit. The message begins `file:line:`. */
export class ScriptError extends FileError {
  override name = 'ScriptError';
  /** The message without its place. */
  readonly reason: string;
  /** Absent only if no line of any script was running. */
  readonly place: SourcePlace | undefined;

  constructor(reason: string, place?: SourcePlace, options?: ErrorOptions) {
    super(place ? `${place.file}:${place.line}: ${reason}` : reason, options);
    this.reason = reason;
    this.place = place;
  }
}
