import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { DebugPanel } from 'tickwork/debug';
import { Renderer } from 'tickwork/render';
import type { Editor } from '../model/editor.ts';
import { reportError } from '../ui/index.ts';
import { gameOf } from './playtest.ts';
import { screeningOf } from './screening.ts';

/** The debug panel, in place of the right side bar during a playtest. Its code is fetched on first use. */
export function DebugDock({ editor }: { editor: Editor }): JSX.Element | null {
  const { debugging } = screeningOf(editor);
  const game = debugging.value ? gameOf(editor).value : undefined;
  const container = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!game) return undefined;
    const { kit, workbench } = editor;
    const { world, loop } = game;
    let wanted = true;
    let panel: DebugPanel | undefined;
    const options = {
      container: container.current as HTMLElement,
      name: kit.name,
      hitboxes: workbench.view.hitboxes,
      players: () => kit.players(world),
      onClose: () => void (debugging.value = false),
    };
    import('tickwork/debug')
      .then(
        ({ mountDebug }) =>
          wanted &&
          (panel = mountDebug({ world, loop, renderer: world.service(Renderer) }, options)),
      )
      .catch(reportError);
    return () => {
      wanted = false;
      panel?.dispose();
      loop.speed = 1;
      loop.resume();
    };
  }, [editor, game, debugging]);
  return game ? <div ref={container} class="debug-dock" /> : null;
}
