import { effect, signal } from '@preact/signals';
import type { Signal } from '@preact/signals';

/** A setting that this browser remembers, if it can. */
export function preference<T extends boolean | number | string>(
  name: string,
  initial: T,
): Signal<Widened<T>> {
  const key = `tickwork.editor.${name}`;
  const state = signal(initial as unknown as Widened<T>);
  try {
    const stored: unknown = JSON.parse(localStorage.getItem(key) ?? 'null');
    if (typeof stored === typeof initial) state.value = stored as Widened<T>;
  } catch {
    // With no storage, or rubbish in it, the default stands.
  }
  let known = state.peek();
  effect(() => {
    if (state.value === known) return;
    known = state.value;
    try {
      localStorage.setItem(key, JSON.stringify(known));
    } catch {
      // It then lasts as long as the page.
    }
  });
  return state;
}

type Widened<T> = T extends boolean ? boolean : T extends number ? number : string;
