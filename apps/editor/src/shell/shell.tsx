import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Editor } from '../model/editor.ts';
import { listenForShortcuts } from './shortcuts.ts';
import { SideBar } from './side-bar.tsx';
import { TopBar } from './top-bar.tsx';

/** The screen of an open level. */
export function Shell({ editor }: { editor: Editor }): JSX.Element {
  useEffect(() => listenForShortcuts(editor), [editor]);
  return (
    <div class="shell">
      <TopBar editor={editor} />
      <SideBar editor={editor} side="left" />
      <main class="middle">
        <div class="canvas" />
        {editor.features.map(({ name, Strip }) => Strip && <Strip key={name} editor={editor} />)}
      </main>
      <SideBar editor={editor} side="right" />
    </div>
  );
}
