function scaled(amount: number, base: number, units: readonly string[]): string {
  let unit = 0;
  for (; amount >= base * 0.9995 && unit < units.length - 1; unit++) amount /= base;
  const digits = unit === 0 || amount >= 99.95 ? 0 : amount >= 9.995 ? 1 : 2;
  return `${amount.toFixed(digits)}${units[unit]}`;
}

/** Three digits and a unit, such as `12.5 µs`. */
export function formatTime(ms: number): string {
  return ms === 0 ? '0' : scaled(ms * 1e6, 1000, [' ns', ' µs', ' ms', ' s']);
}

/** Three digits and a letter, such as `1.25M`. */
export function formatCount(count: number): string {
  return scaled(count, 1000, ['', 'k', 'M', 'G']);
}

/** Three digits and a unit, such as `1.25 MB`. */
export function formatBytes(bytes: number): string {
  return scaled(bytes, 1000, [' B', ' kB', ' MB', ' GB']);
}

const grouping = new Intl.NumberFormat('en');

/** A whole number in full, such as `250,000`. */
export function formatWhole(count: number): string {
  return grouping.format(count);
}

/** Any field's value, briefly. */
export function formatValue(value: unknown): string {
  if (typeof value === 'number') {
    return String(Number.isInteger(value) ? value : Number(value.toPrecision(5)));
  }
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}
