import { Crosshair } from 'lucide';
import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import type { Editor } from '../../model/editor.ts';
import { Button } from '../../ui/index.ts';
import { typesIn } from '../census.ts';
import { MIXED } from '../form/slot.ts';
import type { Slot } from '../form/slot.ts';
import { withOptions } from '../../document/values.ts';
import { useEditor } from '../host.ts';
import { Entry } from './entry.tsx';

interface TextProps {
  readonly slot: Slot<string>;
  readonly label: string;
  readonly suggestions?: readonly string[];
}

/** A text. Shift and Enter begins another line, unless it has suggestions. */
export function TextControl({ slot, label, suggestions }: TextProps): JSX.Element {
  const list = useId();
  return (
    <>
      <Entry
        label={label}
        text={slot.value === MIXED ? undefined : slot.value}
        accept={(typed) => slot.set(typed)}
        multiline={!suggestions}
        suggestions={suggestions && list}
      />
      {suggestions && (
        <datalist id={list}>
          {suggestions.map((text) => (
            <option key={text} value={text} />
          ))}
        </datalist>
      )}
    </>
  );
}

function namesIn(editor: Editor, option: string): string[] {
  const ids = typesIn(editor).where(
    (type) => option in (editor.kit.objectType(type)?.options ?? {}),
  );
  const names = ids.map((id) => String(editor.doc.get(id)?.options?.[option] ?? ''));
  return [...new Set(names)].filter((name) => name !== '');
}

/** The name of another object, which keeps it in `option`. Picking one that has none names it. */
export function NameControl({ slot, label, option }: TextProps & { option: string }): JSX.Element {
  const editor = useEditor();
  const { doc, kit } = editor;
  async function pick(): Promise<void> {
    const id = await editor.pick(`Click an object to choose “${label}”`);
    const object = doc.get(id ?? -1);
    if (id === undefined || !object || !kit.objectType(object.type)?.options[option]) return;
    const taken = new Set(namesIn(editor, option));
    let name = String(object.options?.[option] ?? '');
    for (let number = 1; name === ''; number++) {
      if (!taken.has(`${object.type}${number}`)) name = `${object.type}${number}`;
    }
    doc.edit(slot.step, () => {
      doc.update([id], (each) => withOptions(each, { [option]: name }));
      slot.set(name);
    });
  }
  return (
    <div class="with-buttons">
      <TextControl slot={slot} label={label} suggestions={namesIn(editor, option)} />
      <Button icon={Crosshair} title={`Pick “${label}” on the canvas`} onClick={pick} />
    </div>
  );
}
