import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { Canvas } from '../canvas/canvas.tsx';
import type { Editor } from '../model/editor.ts';
import { viewOptions } from '../model/view-options.ts';
import { DebugDock } from '../play/debug-dock.tsx';
import { listenForShortcuts } from './shortcuts.ts';
import { SideBar } from './side-bar.tsx';
import { StatusBar } from './status-bar.tsx';
import { TopBar } from './top-bar.tsx';

/** The screen of an open level. */
export function Shell({ editor }: { editor: Editor }): JSX.Element {
  useLayoutEffect(() => listenForShortcuts(editor), [editor]);
  return (
    <div class={editor.playing.value ? 'shell playing' : 'shell'}>
      <TopBar editor={editor} />
      {viewOptions.sideBars.value && <SideBar editor={editor} side="left" />}
      <main class="middle">
        <Canvas editor={editor} />
        {editor.features.map(({ name, Strip }) => Strip && <Strip key={name} editor={editor} />)}
        <StatusBar editor={editor} />
      </main>
      {viewOptions.sideBars.value && <SideBar editor={editor} side="right" />}
      <DebugDock editor={editor} />
    </div>
  );
}
