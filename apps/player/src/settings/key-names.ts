import { signal } from '@preact/signals';

interface KeyboardWithLayout {
  getLayoutMap(): Promise<ReadonlyMap<string, string>>;
}

const NAMES: Readonly<Record<string, string>> = {
  ArrowLeft: '←',
  ArrowRight: '→',
  ArrowUp: '↑',
  ArrowDown: '↓',
  Backquote: '`',
};

/** Keys are bound by their place. Some browsers can say what is printed there. */
const layout = signal<ReadonlyMap<string, string>>(new Map());
(navigator as { keyboard?: KeyboardWithLayout }).keyboard?.getLayoutMap().then(
  (map) => (layout.value = map),
  () => {},
);

/** What to call a `KeyboardEvent.code`. */
export function keyName(code: string): string {
  const printed = layout.value.get(code)?.trim().toUpperCase();
  return printed || (NAMES[code] ?? code.replace(/^(Key|Digit)/, '').replace(/\B([A-Z])/g, ' $1'));
}
