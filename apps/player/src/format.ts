/** Rounded down, so that only a finish is 100. */
export function percentOf(fraction: number): number {
  return Math.floor(fraction * 100);
}

/** As minutes, seconds and tenths. */
export function clockTime(seconds: number): string {
  const tenths = Math.round(seconds * 10);
  const rest = ((tenths % 600) / 10).toFixed(1);
  return `${Math.floor(tenths / 600)}:${rest.padStart(4, '0')}`;
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}
