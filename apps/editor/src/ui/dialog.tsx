import { signal } from '@preact/signals';
import { X } from 'lucide';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Button } from './buttons.tsx';

interface Shown {
  readonly key: number;
  render(): JSX.Element;
}

/** Those on show, the topmost last. */
export const dialogs = signal<readonly Shown[]>([]);
let opened = 0;

/** Shows a `Dialog` until it calls `close`, and gives what it passed to that. */
export function showDialog<T = void>(
  render: (close: (result?: T) => void) => JSX.Element,
): Promise<T | undefined> {
  return new Promise((resolve) => {
    const key = ++opened;
    const close = (result?: T): void => {
      dialogs.value = dialogs.peek().filter((each) => each.key !== key);
      resolve(result);
    };
    dialogs.value = [...dialogs.peek(), { key, render: () => render(close) }];
  });
}

interface DialogProps {
  readonly title: string;
  /** In pixels. */
  readonly width?: number;
  /** Buttons along the bottom. */
  readonly actions?: ComponentChildren;
  readonly children: ComponentChildren;
  onClose(): void;
  /** Enter in a field, or a button whose type is `submit`. */
  onSubmit?(): void;
}

/** A modal window. Escape, the cross and a click outside all close it. */
export function Dialog({
  title,
  width = 420,
  actions,
  children,
  onClose,
  onSubmit,
}: DialogProps): JSX.Element {
  const element = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const dialog = element.current;
    dialog?.showModal();
    dialog
      ?.querySelector<HTMLElement>('.dialog-body :is(input, textarea, select), [type=submit]')
      ?.focus();
    return () => dialog?.close();
  }, []);
  return (
    <dialog
      ref={element}
      class="dialog"
      style={{ width: `${width}px` }}
      aria-label={title}
      onCancel={() => onClose()}
      onPointerDown={({ target }) => target === element.current && onClose()}
    >
      <form
        onSubmit={(event) => {
          event.preventDefault();
          onSubmit?.();
        }}
      >
        <header>
          <h2>{title}</h2>
          <Button icon={X} title="Close" onClick={() => onClose()} />
        </header>
        <div class="dialog-body">{children}</div>
        {actions && <footer>{actions}</footer>}
      </form>
    </dialog>
  );
}

/** Asks before doing something. `action` is the text of the button that agrees. */
export async function confirm(
  title: string,
  message: string,
  action: string,
  kind: 'primary' | 'danger' = 'primary',
): Promise<boolean> {
  const agreed = await showDialog<boolean>((close) => (
    <Dialog
      title={title}
      onClose={close}
      onSubmit={() => close(true)}
      actions={
        <>
          <Button onClick={() => close()}>Cancel</Button>
          <Button type="submit" kind={kind}>
            {action}
          </Button>
        </>
      }
    >
      <p>{message}</p>
    </Dialog>
  ));
  return agreed === true;
}

/** Asks for one line of text. Undefined if the user backs out. */
export function askText(title: string, label: string, initial = ''): Promise<string | undefined> {
  let text = initial;
  return showDialog<string>((close) => (
    <Dialog
      title={title}
      width={340}
      onClose={close}
      onSubmit={() => close(text)}
      actions={
        <Button type="submit" kind="primary">
          OK
        </Button>
      }
    >
      <label class="stack">
        {label}
        <input
          type="text"
          defaultValue={initial}
          onFocus={({ currentTarget }) => currentTarget.select()}
          onInput={({ currentTarget }) => (text = currentTarget.value)}
        />
      </label>
    </Dialog>
  ));
}
