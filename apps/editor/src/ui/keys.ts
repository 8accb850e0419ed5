const isMac = typeof navigator !== 'undefined' && /Mac|iPhone|iPad/.test(navigator.platform);

const SIGNS: Readonly<Record<string, string>> = {
  ArrowLeft: '←',
  ArrowRight: '→',
  ArrowUp: '↑',
  ArrowDown: '↓',
  Escape: 'Esc',
  Plus: '+',
  Delete: 'Del',
  ...(isMac ? { Mod: '⌘', Alt: '⌥', Shift: '⇧' } : { Mod: 'Ctrl' }),
};

/** All of a key event that a shortcut depends on. */
export type KeyPress = Pick<
  KeyboardEvent,
  'key' | 'code' | 'shiftKey' | 'altKey' | 'ctrlKey' | 'metaKey'
>;

/** A shortcut such as `Mod+Z` as this computer's keyboard has it. */
export function showKeys(keys: string): string {
  return keys
    .split('+')
    .map((part) => SIGNS[part] ?? part)
    .join(isMac ? '' : '+');
}

/** The letter or digit that was meant, also where a modifier or the layout makes another sign of it. */
function keyOf({ key, code }: KeyPress): string {
  if (/^[a-z\d]$/i.test(key)) return key.toUpperCase();
  const place = /^(?:Key|Digit)(.)$/.exec(code)?.[1];
  return code === 'Space' ? code : (place ?? key);
}

/** Whether a press is a shortcut such as `Mod+Shift+Z`. */
export function matchesKeys(keys: string, press: KeyPress): boolean {
  const parts = keys.split('+');
  const key = parts.at(-1) as string;
  if (parts.includes('Mod') !== (press.ctrlKey || press.metaKey)) return false;
  if (parts.includes('Alt') !== press.altKey) return false;
  // Whether a sign needs Shift depends on the layout.
  if (key === 'Plus') return press.key === '+';
  if (/^\W$/.test(key)) return press.key === key;
  return parts.includes('Shift') === press.shiftKey && keyOf(press) === key;
}
