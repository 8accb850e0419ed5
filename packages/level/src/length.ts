const LENGTHS = [
  [10, 'Tiny'],
  [30, 'Short'],
  [60, 'Medium'],
  [120, 'Long'],
] as const;

/** The name for a length in seconds. A level in which the player sets the pace has no length. */
export function lengthClass(seconds: number | undefined): string {
  if (seconds === undefined) return 'Free pace';
  return LENGTHS.find(([below]) => seconds < below)?.[1] ?? 'XL';
}
