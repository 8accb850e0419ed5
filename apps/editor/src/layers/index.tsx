import { Layers, Lock, LockOpen } from 'lucide';
import type { JSX } from 'preact';
import { hasCanvas, hasSelection, section } from '../commands/conditions.ts';
import { tally } from '../document/tally.ts';
import { patched } from '../document/values.ts';
import type { Editor } from '../model/editor.ts';
import { perEditor } from '../model/feature.ts';
import type { Feature } from '../model/feature.ts';
import { Button, CommandButton } from '../ui/index.ts';

const LAST_LAYER = 32_767;

const layersIn = perEditor(({ doc }) => tally(doc, ({ editorLayer = 0 }) => editorLayer));

/** What can no longer be reached must not stay selected. */
function dropUnreachable({ selection, doc, layers }: Editor): void {
  selection.set(selection.ids.filter((id) => layers.allows(doc.get(id) ?? { type: '' })));
}

function goTo(editor: Editor, layer: number | undefined): void {
  editor.layers.current.value = layer;
  dropUnreachable(editor);
}

function step(editor: Editor, by: number): void {
  const layer = Math.min((editor.layers.current.value ?? -1) + by, LAST_LAYER);
  goTo(editor, layer < 0 ? undefined : layer);
}

function moveTo(editor: Editor, layer: number): void {
  const { doc, selection } = editor;
  doc.edit('Move to layer', () =>
    doc.update(selection.ids, (object) => patched(object, { editorLayer: layer || undefined })),
  );
  dropUnreachable(editor);
}

function Row({
  editor,
  layer,
  count,
}: {
  editor: Editor;
  layer: number;
  count: number;
}): JSX.Element {
  const { layers } = editor;
  const locked = layers.locked.value.has(layer);
  const lock = (): void => {
    layers.toggleLock(layer);
    dropUnreachable(editor);
  };
  return (
    <li aria-current={layers.current.value === layer}>
      <button type="button" class="grow" onClick={() => goTo(editor, layer)}>
        Layer {layer}
        <span class="muted">{count > 0 ? count.toLocaleString('en') : 'empty'}</span>
      </button>
      {hasSelection(editor) && !locked && (
        <Button
          kind="quiet"
          title={`Move the selection to layer ${layer}`}
          onClick={() => moveTo(editor, layer)}
        >
          Move here
        </Button>
      )}
      <Button
        icon={locked ? Lock : LockOpen}
        title={`Lock layer ${layer}`}
        pressed={locked}
        onClick={lock}
      />
    </li>
  );
}

function LayerList({ editor }: { editor: Editor }): JSX.Element {
  const { current, locked } = editor.layers;
  void editor.doc.revision;
  const counts = new Map([0, current.value ?? 0, ...locked.value].map((layer) => [layer, 0]));
  layersIn(editor).forEach(({ size }, layer) => counts.set(layer, size));
  const highest = Math.max(...[...counts].map(([layer, count]) => (count > 0 ? layer : -1)));
  if (highest < LAST_LAYER) counts.set(highest + 1, 0);
  return (
    <div class="layers stack">
      <ul>
        <li aria-current={current.value === undefined}>
          <button type="button" class="grow" onClick={() => goTo(editor, undefined)}>
            All layers
            <span class="muted">{editor.doc.count.toLocaleString('en')}</span>
          </button>
        </li>
        {[...counts]
          .toSorted(([a], [b]) => a - b)
          .map(([layer, count]) => (
            <Row key={layer} editor={editor} layer={layer} count={count} />
          ))}
      </ul>
      <p class="muted">
        Layers only organise your work. What you build goes on the chosen one, and the others fade.
      </p>
      <CommandButton editor={editor} id="layers.ofSelection" />
    </div>
  );
}

/** Editor layers, and their locks. */
export const layers: Feature = {
  name: 'layers',
  panels: [
    {
      id: 'layers',
      title: 'Layers',
      icon: Layers,
      side: 'left',
      available: hasCanvas,
      Body: LayerList,
    },
  ],
  commands: section('Level', 'layers', [
    { id: 'layers.next', title: 'Next layer', keys: [']'], run: (editor) => step(editor, 1) },
    {
      id: 'layers.previous',
      title: 'Previous layer',
      keys: ['['],
      run: (editor) => step(editor, -1),
    },
    {
      id: 'layers.all',
      title: 'All layers',
      keys: ['\\'],
      run: (editor) => goTo(editor, undefined),
    },
    {
      id: 'layers.ofSelection',
      title: "Go to the selection's layer",
      enabled: hasSelection,
      run: (editor) => goTo(editor, editor.selection.objects[0].editorLayer ?? 0),
    },
  ]),
};
