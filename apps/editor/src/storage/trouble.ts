import { TickworkError } from 'tickwork';

const CAUSES: Readonly<Record<string, string>> = {
  QuotaExceededError: 'the disk is full',
  VersionError: 'a newer Tickwork has taken over the storage',
  SecurityError: 'this browser does not let the page store anything',
};

/** Why the storage failed, in words that can follow a colon. */
export function causeOf(error: unknown): string {
  const { name = '', message = '' } = (error ?? {}) as Partial<Error>;
  return CAUSES[name] ?? `the browser's storage failed (${message.replace(/\.$/, '') || name})`;
}

/** Does a job with the storage, and turns its failure into an error that is fit to show. */
export async function storing<T>(failure: string, job: () => Promise<T>): Promise<T> {
  try {
    return await job();
  } catch (error) {
    throw error instanceof TickworkError
      ? error
      : new TickworkError(`${failure}: ${causeOf(error)}.`);
  }
}
