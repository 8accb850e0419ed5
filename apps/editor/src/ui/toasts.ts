import { signal } from '@preact/signals';
import { TickworkError } from 'tickwork';

/** How a toast is shown. */
export interface ToastOptions {
  readonly kind?: 'info' | 'success' | 'error';
  readonly action?: { readonly title: string; run(): void };
  /** It stays until it is dismissed. */
  readonly sticky?: boolean;
}

/** A short message at the bottom of the page. */
export interface Toast extends ToastOptions {
  readonly message: string;
  dismiss(): void;
}

const MOST_TOASTS = 4;
const MILLISECONDS = { info: 3500, success: 3500, error: 9000 };

/** Those on show. */
export const toasts = signal<readonly Toast[]>([]);

/** Shows a message, in place of any that says the same. Returns the function that dismisses it. */
export function toast(message: string, options: ToastOptions = {}): () => void {
  const dismiss = (): void => void (toasts.value = toasts.peek().filter((each) => each !== shown));
  const shown: Toast = { ...options, message, dismiss };
  const others = toasts.peek().filter((each) => each.message !== message);
  const kept = others.filter((each, index) => each.sticky || index > others.length - MOST_TOASTS);
  toasts.value = [...kept, shown];
  if (!options.sticky) setTimeout(dismiss, MILLISECONDS[options.kind ?? 'info']);
  return dismiss;
}

/** Shows what went wrong. What is not one of our own errors is a bug, and is also logged. */
export function reportError(error: unknown): void {
  if (!(error instanceof TickworkError)) console.error(error);
  toast(error instanceof Error ? error.message : String(error), { kind: 'error' });
}
