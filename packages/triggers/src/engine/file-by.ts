/** Sorts items into lists by a number, keeping their order. */
export function fileBy<T>(items: readonly T[], keyOf: (item: T) => number): Map<number, T[]> {
  const files = new Map<number, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const file = files.get(key);
    if (file) file.push(item);
    else files.set(key, [item]);
  }
  return files;
}
