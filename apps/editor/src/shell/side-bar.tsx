import type { JSX } from 'preact';
import { useErrorBoundary } from 'preact/hooks';
import type { Editor } from '../model/editor.ts';
import type { Panel } from '../model/feature.ts';
import { Button, Icon } from '../ui/index.ts';

interface TabProps {
  readonly editor: Editor;
  readonly panel: Panel;
}

function Tab({ editor, panel, inFront }: TabProps & { inFront: boolean }): JSX.Element {
  const { id, title, icon } = panel;
  const badge = panel.badge?.(editor) ?? 0;
  return (
    <button
      type="button"
      role="tab"
      title={title}
      aria-label={title}
      aria-selected={inFront}
      onClick={() => editor.showPanel(id)}
    >
      <Icon of={icon} />
      {inFront && <span>{title}</span>}
      {badge > 0 && <b class="badge">{badge > 99 ? '99+' : badge}</b>}
    </button>
  );
}

/** A panel that fails must not take the level's editor with it. */
function Body({ editor, panel }: TabProps): JSX.Element {
  const [error, retry] = useErrorBoundary((cause) => console.error(cause));
  if (!error) return <panel.Body editor={editor} />;
  return (
    <div class="empty stack" role="alert">
      This panel failed: {error instanceof Error ? error.message : String(error)}
      <Button onClick={retry}>Try again</Button>
    </div>
  );
}

/** The panels of one side, as tabs. */
export function SideBar({
  editor,
  side,
}: {
  editor: Editor;
  side: Panel['side'];
}): JSX.Element | null {
  const panels = editor.panels.filter((panel) => panel.side === side);
  const front = panels.find(({ id }) => id === editor.front[side].value) ?? panels.at(0);
  if (!front) return null;
  return (
    <aside class={`side-bar ${side}`} inert={editor.playing.value}>
      <div class="tabs" role="tablist">
        {panels.map((panel) => (
          <Tab key={panel.id} editor={editor} panel={panel} inFront={panel === front} />
        ))}
      </div>
      <div key={front.id} class="panel" role="tabpanel" aria-label={front.title}>
        <Body editor={editor} panel={front} />
      </div>
    </aside>
  );
}
