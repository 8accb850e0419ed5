import type { Wiring } from './device.ts';

const FIELDS = 'input, textarea, select, [role=textbox], [role=slider], [role=listbox]';
/** These inputs take no typing, so a click on one does not cost the game its keys. */
const BUTTON_INPUTS = 'input:is([type=button], [type=submit], [type=checkbox], [type=file])';
const BUTTONS = `button, summary, a[href], [role=button], ${BUTTON_INPUTS}`;
const BUTTON_KEYS = ['Space', 'Enter', 'NumpadEnter'];

/** Whether the key means something to the focused element. */
function isForElement(event: KeyboardEvent): boolean {
  const target = event.composedPath()[0] as Partial<HTMLElement> | undefined;
  if (!target?.matches) return false;
  if (target.matches(BUTTONS)) return BUTTON_KEYS.includes(event.code);
  return target.isContentEditable === true || target.matches(FIELDS);
}

export function listenToKeyboard({ actions, page, signal }: Wiring): void {
  const bound = new Set(
    actions.flatMap(({ binding }) => [...(binding.keys ?? []), ...(binding.negative?.keys ?? [])]),
  );
  const binds = (modifier: string): boolean =>
    bound.has(`${modifier}Left`) || bound.has(`${modifier}Right`);
  const isShortcut = ({ ctrlKey, altKey, metaKey }: KeyboardEvent): boolean =>
    (ctrlKey && !binds('Control')) || (altKey && !binds('Alt')) || (metaKey && !binds('Meta'));

  function set(code: string, value: number, time: number): void {
    for (const { binding, action } of actions) {
      if (binding.keys?.includes(code)) action.set(`key ${code}`, value, time);
      if (binding.negative?.keys?.includes(code)) action.set(`key ${code}`, -value, time);
    }
  }

  function press(event: KeyboardEvent): void {
    if (!bound.has(event.code) || isShortcut(event) || isForElement(event)) return;
    event.preventDefault();
    if (!event.repeat) set(event.code, 1, event.timeStamp);
  }

  function release({ code, key, timeStamp }: KeyboardEvent): void {
    // macOS does not report the keys that go up while Command is down.
    for (const each of key === 'Meta' ? bound : [code]) set(each, 0, timeStamp);
  }

  page.addEventListener('keydown', press, { signal });
  page.addEventListener('keyup', release, { signal, capture: true });
}
