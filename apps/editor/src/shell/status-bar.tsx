import type { JSX } from 'preact';
import type { Editor } from '../model/editor.ts';
import { centerOf } from '../model/geometry.ts';
import { viewOptions } from '../model/view-options.ts';
import { counted } from '../model/words.ts';
import { Button, CommandButton } from '../ui/index.ts';

interface Props {
  readonly editor: Editor;
}

const short = (value: number): number => Math.round(value * 100) / 100;

function describeSelection({ selection, workbench, index }: Editor): string {
  const { size } = workbench.grid;
  const area = index.around(selection.ids);
  const [object] = selection.objects;
  if (!area || !object) return '';
  if (selection.size > 1)
    return `${counted(selection.size, 'object')} · ${short(area.width / size)} × ${short(area.height / size)} cells`;
  const [{ channel, detailChannel }] = workbench.looks.of(object);
  const { x, y } = centerOf(area);
  const facts = [
    workbench.nameOf(object.type),
    `cell ${Math.floor(x / size)}, ${Math.floor(y / size)}`,
    channel && `colour ${channel}`,
    detailChannel && `detail ${detailChannel}`,
    object.groups?.length && `groups ${object.groups.join(', ')}`,
    `layer ${object.editorLayer ?? 0}`,
  ];
  return facts.filter(Boolean).join(' · ');
}

function Hint({ editor }: Props): JSX.Element {
  const { tools, tool, playing, workbench } = editor;
  const info = viewOptions.objectInfo.value && tool.value === 'select' && describeSelection(editor);
  const text = playing.value
    ? workbench.view.hint
    : info || tools.find(({ id }) => id === tool.value)?.hint;
  return (
    <span class="grow hint" title={text}>
      {text}
    </span>
  );
}

function Position({ editor: { pointer, workbench } }: Props): JSX.Element {
  const digits = workbench.grid.size < 10 ? 1 : 0;
  const at = pointer.value;
  return <span class="position">{at && `${at.x.toFixed(digits)}, ${at.y.toFixed(digits)}`}</span>;
}

function Count({ editor: { doc } }: Props): JSX.Element {
  void doc.revision;
  return <span class="count">{counted(doc.count, 'object')}</span>;
}

function Zoom({ editor }: Props): JSX.Element {
  return (
    <Button kind="quiet" title="Zoom to 100%" onClick={() => editor.run('view.zoomReset')}>
      {Math.round(editor.viewport.zoom * 100)}%
    </Button>
  );
}

function Layer({ editor }: Props): JSX.Element {
  const layer = editor.layers.current.value;
  return (
    <Button
      kind="quiet"
      title="Layers"
      pressed={layer === undefined ? undefined : true}
      onClick={() => editor.showPanel('layers')}
    >
      {layer === undefined ? 'All layers' : `Layer ${layer}`}
    </Button>
  );
}

/** What the tool does, where the pointer is, the layer and the zoom. */
export function StatusBar({ editor }: Props): JSX.Element {
  return (
    <footer class="strip status-bar">
      <Hint editor={editor} />
      {editor.tools.length > 0 && (
        <>
          <Position editor={editor} />
          <Count editor={editor} />
          <Layer editor={editor} />
          <CommandButton editor={editor} id="view.zoomOut" />
          <Zoom editor={editor} />
          <CommandButton editor={editor} id="view.zoomIn" />
        </>
      )}
    </footer>
  );
}
