import { X } from 'lucide';
import type { ComponentType, JSX } from 'preact';
import type { App } from '../app.ts';
import { dialogs } from '../ui/dialog.tsx';
import { Button } from '../ui/index.ts';
import { Menu, openMenu } from '../ui/menu.tsx';
import { toasts } from '../ui/toasts.ts';
import { Shell } from './shell.tsx';

const keys = new WeakMap<object, number>();
let editorsShown = 0;

/** Each level gets components of its own. */
function keyOf(editor: object): number | undefined {
  if (!keys.has(editor)) keys.set(editor, ++editorsShown);
  return keys.get(editor);
}

function Toasts(): JSX.Element {
  return (
    <div class="toasts">
      {toasts.value.map(({ message, kind = 'info', action, dismiss }) => (
        <div key={message} class={`toast ${kind}`} role={kind === 'error' ? 'alert' : 'status'}>
          <span>{message}</span>
          {action && <Button onClick={action.run}>{action.title}</Button>}
          <Button icon={X} title="Dismiss" onClick={dismiss} />
        </div>
      ))}
    </div>
  );
}

function Floating(): JSX.Element {
  return (
    <>
      {dialogs.value.map(({ key, render: Shown }) => (
        <Shown key={key} />
      ))}
      {openMenu.value && <Menu menu={openMenu.value} />}
    </>
  );
}

/** The whole page. */
export function Root({ app, Home }: { app: App; Home: ComponentType<{ app: App }> }): JSX.Element {
  const editor = app.editor.value;
  return (
    <>
      {editor ? <Shell key={keyOf(editor)} editor={editor} /> : <Home app={app} />}
      <Floating />
      <Toasts />
    </>
  );
}
