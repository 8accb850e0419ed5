import { createContext, h } from 'preact';
import type { JSX } from 'preact';
import { useContext } from 'preact/hooks';
import type { Editor } from '../model/editor.ts';
import type { EditorComponent } from '../model/feature.ts';

const Host = createContext<Editor | undefined>(undefined);

/** The editor of the panel that a control is in. */
export function useEditor(): Editor {
  return useContext(Host) as Editor;
}

/** Makes a panel of a component that calls `useEditor`. */
export function hosted(Body: () => JSX.Element | null): EditorComponent {
  return ({ editor }) => h(Host.Provider, { value: editor }, h(Body, {}));
}
