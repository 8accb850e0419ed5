/** A number from 0 to 1 that looks random, and is always the same for one whole number. */
export function scatter(index: number): number {
  const mixed = Math.imul(index ^ 0x5bd1e995, 0x9e3779b1);
  return (Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 8) / 0x1000000;
}
