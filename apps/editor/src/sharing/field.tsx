import type { Signal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';

export function Labelled({
  label,
  children,
}: {
  label: string;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <label>
      <span>{label}</span>
      {children}
    </label>
  );
}

/** The attributes that tie a control to a signal. */
export function bound<T extends string>(
  to: Signal<T>,
): { value: T; onInput(event: { currentTarget: { value: string } }): void } {
  return {
    value: to.value,
    onInput: ({ currentTarget }) => void (to.value = currentTarget.value as T),
  };
}
