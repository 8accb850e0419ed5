import type { Editor } from '../model/editor.ts';
import { dialogs } from '../ui/dialog.tsx';
import { matchesKeys } from '../ui/keys.ts';

const TEXT_FIELDS =
  'input:not([type=checkbox], [type=radio], [type=range], [type=color]), textarea, select, [contenteditable]';
/** With these, a field keeps its usual meaning for Mod and a key. */
const TEXT_SHORTCUTS = /^([acvxyz]|Arrow.*|Backspace|Delete|Home|End)$/i;

/** Whether a key is meant for the element that has the focus. */
export function belongsToFocus(event: KeyboardEvent): boolean {
  const { key } = event;
  const [target] = event.composedPath();
  if (!(target instanceof Element)) return false;
  if (target.matches(TEXT_FIELDS))
    return !(event.ctrlKey || event.metaKey) || TEXT_SHORTCUTS.test(key);
  if (target.matches('[type=range], [role=slider]') && /^(Arrow|Home|End|Page)/.test(key))
    return true;
  return (key === ' ' || key === 'Enter') && target.matches('button, input, summary, a');
}

/** Runs commands and picks tools by their keys. Returns the function that stops it. */
export function listenForShortcuts(editor: Editor): () => void {
  const bindings = Object.values(editor.workbench.view.controls);
  const gameKeys = new Set(
    bindings.flatMap(({ keys = [], negative }) => [...keys, ...(negative?.keys ?? [])]),
  );
  const listener = (event: KeyboardEvent): void => {
    if (event.defaultPrevented || dialogs.peek().length > 0) return;
    if (belongsToFocus(event)) return;
    const pressed = ({ keys }: { keys?: readonly string[] }): boolean =>
      keys?.some((each) => matchesKeys(each, event)) ?? false;
    const playing = editor.playing.peek();
    if (playing && event.code !== 'Escape' && gameKeys.has(event.code)) return;
    const commands = editor.commands.filter(
      (each) => pressed(each) && (!playing || each.whilePlaying),
    );
    const command = commands.find((each) => each.enabled?.(editor) ?? true);
    const tool = playing ? undefined : editor.tools.find(pressed);
    if (command) editor.run(command.id);
    else if (tool) editor.tool.value = tool.id;
    if (tool || commands.length > 0) event.preventDefault();
  };
  // A button that was clicked must not take the next Enter or Space.
  const release = ({ detail, target }: MouseEvent): void => {
    const control =
      target instanceof Element &&
      target.closest<HTMLElement>('.shell :is(button, [type=checkbox])');
    if (detail > 0 && control) control.blur();
  };
  addEventListener('keydown', listener);
  addEventListener('click', release);
  return () => {
    removeEventListener('keydown', listener);
    removeEventListener('click', release);
  };
}
