import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { useHistoryKeys } from '../host.ts';

interface EntryProps {
  readonly label: string;
  /** Undefined where the holders differ. */
  readonly text: string | undefined;
  /** Takes what was typed, or says what is wrong with it. */
  accept(typed: string): string | undefined | void;
  /** The up or down arrow was pressed. */
  step?(direction: 1 | -1, event: KeyboardEvent): void;
  readonly before?: ComponentChildren;
  readonly after?: ComponentChildren;
  readonly placeholder?: string;
  readonly suggestions?: string;
  readonly multiline?: boolean;
}

/** A box to type in. Enter or leaving it accepts the text, and Escape puts the old one back. */
export function Entry(props: EntryProps): JSX.Element {
  const { label, text, step, before, after, placeholder, suggestions, multiline } = props;
  const [typed, setTyped] = useState<string>();
  const [problem, setProblem] = useState<string>();
  const travel = useHistoryKeys();
  const pending = useRef<() => void>(undefined);

  function drop(): void {
    pending.current = undefined;
    setTyped(undefined);
    setProblem(undefined);
  }

  function type(next: string): void {
    setTyped(next);
    setProblem(undefined);
    pending.current = () => {
      const wrong = props.accept(next);
      if (wrong) setProblem(wrong);
      else drop();
    };
  }

  function onKeyDown(event: KeyboardEvent): void {
    const box = event.currentTarget as HTMLInputElement;
    if (event.key === 'Enter' && !(multiline && event.shiftKey)) {
      pending.current?.();
      // Once it is accepted, shortcuts such as undo belong to the editor again.
      if (!pending.current) box.blur();
    } else if (event.key === 'Escape') {
      drop();
      box.blur();
    } else if (step && (event.key === 'ArrowUp' || event.key === 'ArrowDown')) {
      pending.current?.();
      step(event.key === 'ArrowUp' ? 1 : -1, event);
    } else return void (typed === undefined && travel(event));
    event.preventDefault();
    event.stopPropagation();
  }

  useLayoutEffect(drop, [text]);
  // A click elsewhere may change the selection before this box has lost the focus.
  useLayoutEffect(() => {
    if (typed === undefined) return undefined;
    const flush = ({ target }: Event): void => {
      if (target !== document.activeElement) pending.current?.();
    };
    addEventListener('pointerdown', flush, true);
    return () => removeEventListener('pointerdown', flush, true);
  }, [typed === undefined]);

  const shared = {
    'aria-label': label,
    'aria-invalid': problem !== undefined,
    value: typed ?? text ?? '',
    placeholder: text === undefined ? 'Mixed' : placeholder,
    spellcheck: false,
    onInput: ({ currentTarget }: Event) => type((currentTarget as HTMLInputElement).value),
    onBlur: () => pending.current?.(),
    onKeyDown,
  };
  return (
    <div class="entry-place">
      <div class="entry">
        {before}
        {multiline ? (
          <textarea rows={1} {...shared} />
        ) : (
          <input
            {...shared}
            autocomplete="off"
            list={suggestions}
            onFocus={({ currentTarget }) => currentTarget.select()}
          />
        )}
        {after}
      </div>
      {problem && (
        <p class="entry-problem" role="alert">
          {problem}
        </p>
      )}
    </div>
  );
}
