/** The base of every error that Tickwork throws on purpose. Its message is fit to show. */
export class TickworkError extends Error {
  override name = 'TickworkError';
}

/** A mistake in the calling code. The message names the culprit and the remedy. */
export class UsageError extends TickworkError {
  override name = 'UsageError';
}

/** A level, replay or other file that cannot be read. The message names the cause. */
export class FileError extends TickworkError {
  override name = 'FileError';
}

const LONGEST_QUOTE = 40;

/** Shows a value in an error message without letting a huge one swamp it. */
export function quote(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'object' && value !== null) return 'an object';
  if (typeof value !== 'string') return String(value);
  return JSON.stringify(value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value);
}
