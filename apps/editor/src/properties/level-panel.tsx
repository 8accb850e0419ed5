import type { JSX } from 'preact';
import { songSettings } from 'tickwork/triggers';
import { Section } from '../ui/index.ts';
import { TextControl } from './controls/text.tsx';
import { Form } from './form/form.tsx';
import { labelOf } from './form/labels.ts';
import { FormRow } from './form/row.tsx';
import { partSlot, settingsSlot } from './form/sources.ts';
import { useEditor } from './host.ts';

/** The Song panel has these. */
const SONG_SETTINGS = [...Object.keys(songSettings), 'guidelines'];

/** The level's own words, and its kit's settings. */
export function LevelPanel(): JSX.Element {
  const editor = useEditor();
  return (
    <div class="properties">
      <Section title="About">
        <div class="form-rows">
          {(['author', 'description'] as const).map((name) => {
            const slot = partSlot<string>(editor, name, 'text');
            return (
              <FormRow key={name} label={labelOf(name)} slots={[slot]}>
                <TextControl slot={slot} label={labelOf(name)} />
              </FormRow>
            );
          })}
        </div>
      </Section>
      <Form
        record={settingsSlot(editor)}
        layout={editor.editing.forms?.settings}
        omit={SONG_SETTINGS}
        title="Settings"
      />
    </div>
  );
}
