import type { JSX } from 'preact';
import { surfaceOf } from '../canvas/surface.ts';
import type { Editor } from '../model/editor.ts';
import { filterOf } from '../model/filter.ts';
import { Button, CommandButton } from '../ui/index.ts';
import { describeFilter } from './filter-dialog.tsx';

/** The tools, and the options of the one in hand. */
export function ToolBar({ editor }: { editor: Editor }): JSX.Element | null {
  const { tools, tool } = editor;
  if (tools.length === 0 || surfaceOf(editor).value?.lent.value) return null;
  const Options = tools.find(({ id }) => id === tool.value)?.Options;
  return (
    <div class="floating tool-bar" role="toolbar" aria-label="Tools">
      {tools.map(({ id, title, icon, keys }) => (
        <Button
          key={id}
          icon={icon}
          title={title}
          keys={keys?.[0]}
          pressed={tool.value === id}
          onClick={() => (tool.value = id)}
        />
      ))}
      <hr />
      <CommandButton editor={editor} id="view.snap" />
      <CommandButton editor={editor} id="select.filter">
        {describeFilter(filterOf(editor).value) || undefined}
      </CommandButton>
      {Options && <hr />}
      {Options && <Options editor={editor} />}
    </div>
  );
}
