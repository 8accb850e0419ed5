import { TickworkError } from 'tickwork';

/** Something that went wrong, ready to show: what failed, and why. */
export class Failure extends Error {
  readonly title: string;

  constructor(title: string, cause: unknown) {
    const message = cause instanceof Error ? cause.message : String(cause);
    const expected = cause instanceof TickworkError;
    super(expected ? message : `Tickwork itself failed: ${message}`, { cause });
    this.title = title;
  }
}

/** Says which file an error is about. */
export async function opening<T>(name: string, job: () => T | Promise<T>): Promise<T> {
  try {
    return await job();
  } catch (error) {
    throw error instanceof Failure ? error : new Failure(`Cannot open ${name}`, error);
  }
}
