import { signal } from '@preact/signals';

/** The latest thing that could not be kept, in words, until the user dismisses it. */
export const trouble = signal<string | undefined>(undefined);

/** Every attempt fails to save in the same way, and once is enough to hear it. */
const told = new Set<string>();

const CAUSES: Readonly<Record<string, string>> = {
  QuotaExceededError: 'the storage is full. Removing a level makes room',
  VersionError: 'a newer Tickwork has taken over the storage',
};

/** Says that something will not outlast this visit, and why. */
export function reportTrouble(what: string, error: unknown): void {
  const name = (error as Partial<Error> | undefined)?.name ?? '';
  const cause = CAUSES[name] ?? 'this browser does not let the page store anything';
  const message = `${what} cannot be saved: ${cause}. You can play on.`;
  if (!told.has(message)) trouble.value = message;
  told.add(message);
}
