import { createContext, h } from 'preact';
import type { JSX } from 'preact';
import { useContext } from 'preact/hooks';
import type { Editor } from '../model/editor.ts';
import type { EditorComponent } from '../model/feature.ts';
import { matchesKeys } from '../ui/keys.ts';

const Host = createContext<Editor | undefined>(undefined);

/** The editor of the panel that a control is in. */
export function useEditor(): Editor {
  return useContext(Host) as Editor;
}

/** A key handler that undoes and redoes, for a field that has the focus but no typing of its own to undo. */
export function useHistoryKeys(): (event: KeyboardEvent) => void {
  const { doc } = useEditor();
  return (event) => {
    const redoes = matchesKeys('Mod+Shift+Z', event) || matchesKeys('Mod+Y', event);
    if (!redoes && !matchesKeys('Mod+Z', event)) return;
    event.preventDefault();
    doc[redoes ? 'redo' : 'undo']();
  };
}

/** Makes a panel of a component that calls `useEditor`. */
export function hosted(Body: () => JSX.Element | null): EditorComponent {
  return ({ editor }) => h(Host.Provider, { value: editor }, h(Body, {}));
}
