import { ChevronDown, ChevronUp, Plus } from 'lucide';
import type { JSX } from 'preact';
import type { FormLayout } from 'tickwork/level';
import type { Editor } from '../../model/editor.ts';
import { Button, Section } from '../../ui/index.ts';
import { NumberBox } from '../controls/number.tsx';
import { ScalarControl } from '../form/controls.tsx';
import { nudge } from '../form/numbers.ts';
import { FormRow } from '../form/row.tsx';
import type { Bag, Slot } from '../form/slot.ts';
import { useEditor } from '../host.ts';

/** The common fields that this section shows. */
export const LAYER_FIELDS = ['layer', 'order', 'editorLayer', 'secondEditorLayer'];

/** The lowest editor layer with nothing on it. */
function emptyLayer({ doc }: Editor): number {
  const used = new Set(
    doc.ids.flatMap((id) => [doc.get(id)?.editorLayer, doc.get(id)?.secondEditorLayer]),
  );
  let layer = 1;
  while (used.has(layer)) layer++;
  return layer;
}

/** Moves each holder one layer on from its own, among the named layers if there are any. */
function stepLayer(slot: Slot<number>, named: readonly number[], step: 1 | -1): void {
  if (named.length === 0) return nudge(slot, step);
  const inOrder = named.toSorted((a, b) => (a - b) * step);
  return slot.update((layer) => inOrder.find((each) => (each - layer) * step > 0) ?? layer);
}

function EditorLayerRow({ label, slot }: { label: string; slot: Slot<number> }): JSX.Element {
  const editor = useEditor();
  return (
    <FormRow label={label} slots={[slot]} scrubs>
      <div class="with-buttons">
        <NumberBox slot={slot} label={label} />
        <Button
          icon={Plus}
          title="The lowest empty layer"
          onClick={() => slot.set(emptyLayer(editor))}
        />
      </div>
    </FormRow>
  );
}

interface LayersProps {
  readonly objects: Slot<Bag>;
  readonly layout: FormLayout;
  shows(name: string): boolean;
}

/** What is drawn over what, and the layers that objects are built on. */
export function LayersSection({ objects, layout, shows }: LayersProps): JSX.Element | null {
  const choices = layout.fields?.layer?.choices;
  const named = choices?.map(({ value }) => Number(value)) ?? [];
  const [layer, order, editorLayer, second] = LAYER_FIELDS.map(
    (name) => shows(name) && objects.part<number>(name),
  );
  if (!layer && !order && !editorLayer) return null;
  return (
    <Section title="Layers">
      <div class="form-rows">
        {layer && (
          <FormRow label="Z layer" slots={[layer]}>
            <div class="with-buttons">
              <ScalarControl slot={layer} label="Z layer" choices={choices} />
              <Button
                icon={ChevronDown}
                title="One layer back"
                onClick={() => stepLayer(layer, named, -1)}
              />
              <Button
                icon={ChevronUp}
                title="One layer forward"
                onClick={() => stepLayer(layer, named, 1)}
              />
            </div>
          </FormRow>
        )}
        {order && (
          <FormRow label="Z order" slots={[order]} scrubs>
            <NumberBox slot={order} label="Z order" />
          </FormRow>
        )}
        {editorLayer && <EditorLayerRow label="Editor layer" slot={editorLayer} />}
        {second && <EditorLayerRow label="Also on layer" slot={second} />}
      </div>
    </Section>
  );
}
