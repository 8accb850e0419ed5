import type { IconNode } from 'lucide';
import type { ComponentChildren, JSX } from 'preact';
import type { Editor } from '../model/editor.ts';
import { Icon } from './icon.tsx';
import { showKeys } from './keys.ts';

interface ButtonProps {
  readonly icon?: IconNode;
  /** The tooltip, and the name of a button that has no text. */
  readonly title?: string;
  /** A shortcut to mention in the tooltip. */
  readonly keys?: string;
  readonly kind?: 'plain' | 'primary' | 'danger' | 'quiet';
  /** Makes it a switch. */
  readonly pressed?: boolean;
  readonly disabled?: boolean;
  readonly type?: 'button' | 'submit';
  readonly children?: ComponentChildren;
  onClick?(event: MouseEvent): void;
}

/** A button with text, an icon or both. One with only an icon is square and quiet. */
export function Button({
  icon,
  title,
  keys,
  kind,
  pressed,
  children,
  ...rest
}: ButtonProps): JSX.Element {
  const bare = children === undefined;
  return (
    <button
      type="button"
      class={`button ${kind ?? (bare ? 'quiet' : 'plain')}${bare ? ' square' : ''}`}
      title={title && keys ? `${title} (${showKeys(keys)})` : title}
      aria-label={bare ? title : undefined}
      aria-pressed={pressed}
      {...rest}
    >
      {icon && <Icon of={icon} />}
      {children}
    </button>
  );
}

interface CommandButtonProps extends Pick<ButtonProps, 'kind' | 'children'> {
  readonly editor: Editor;
  readonly id: string;
}

/** The button of a command, or nothing if this kit lacks it. Without children it shows the icon. */
export function CommandButton({
  editor,
  id,
  kind,
  children,
}: CommandButtonProps): JSX.Element | null {
  const command = editor.commands.find((each) => each.id === id);
  if (!command) return null;
  return (
    <Button
      icon={command.icon}
      title={command.title}
      keys={command.keys?.[0]}
      kind={kind}
      pressed={command.checked?.(editor)}
      disabled={command.enabled?.(editor) === false}
      onClick={() => editor.run(id)}
    >
      {children ?? (command.icon ? undefined : command.title)}
    </Button>
  );
}
