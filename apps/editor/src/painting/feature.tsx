import { Mountain } from 'lucide';
import type { JSX } from 'preact';
import { describeField, findProblem } from 'tickwork';
import type { Field } from 'tickwork';
import type { Editor } from '../model/editor.ts';
import type { Feature } from '../model/feature.ts';
import { inWords } from '../model/words.ts';
import { Button, Section } from '../ui/index.ts';
import { choose, easelOf, hovering, optionsOf } from './tool.ts';
import './painting.css';

interface ControlProps {
  readonly field: Field;
  readonly value: unknown;
  set(value: unknown): void;
}

function Control({ field, value, set }: ControlProps): JSX.Element {
  if (field.type === 'bool') {
    return (
      <input
        type="checkbox"
        checked={value === true}
        onChange={({ currentTarget }) => set(currentTarget.checked)}
      />
    );
  }
  if (field.type === 'color') {
    return (
      <input
        type="color"
        value={String(value)}
        onInput={({ currentTarget }) => set(currentTarget.value)}
      />
    );
  }
  if (field.type === 'enum') {
    return (
      <select value={String(value)} onChange={({ currentTarget }) => set(currentTarget.value)}>
        {field.options.map((option) => (
          <option key={option} value={option}>
            {inWords(option)}
          </option>
        ))}
      </select>
    );
  }
  return (
    <input
      type="number"
      step={field.type.startsWith('f') ? 0.25 : 1}
      value={Number(value)}
      onChange={({ currentTarget }) => {
        if (findProblem({ value: field }, { value: currentTarget.valueAsNumber }))
          currentTarget.value = String(value);
        else set(currentTarget.valueAsNumber);
      }}
    />
  );
}

function Brushes({ editor }: { editor: Editor }): JSX.Element {
  const { brush } = easelOf(editor);
  const options = optionsOf(editor);
  return (
    <div class="painting">
      <Section title="Brushes">
        <div class="brushes">
          {editor.editing.brushes?.map((each) => (
            <Button
              key={each.name}
              pressed={editor.tool.value === 'paint' && each === brush.value}
              onClick={() => {
                brush.value = each;
                editor.tool.value = 'paint';
              }}
            >
              {each.name}
            </Button>
          ))}
        </div>
      </Section>
      <Section title={`${brush.value.name} brush`}>
        <p class="muted">{brush.value.hint}</p>
        {Object.entries(brush.value.options).map(([name, spec]) => (
          <label key={name}>
            <span>{inWords(name)}</span>
            <Control
              field={describeField(spec)}
              value={options[name]}
              set={(value) => choose(editor, name, value)}
            />
          </label>
        ))}
      </Section>
    </div>
  );
}

function BrushName({ editor }: { editor: Editor }): JSX.Element {
  return <span class="brush-name">{easelOf(editor).brush.value.name}</span>;
}

const available = ({ editing }: Editor): boolean => Boolean(editing.brushes?.length);

/** Paints with the brushes that a kit has. */
export const painting: Feature = {
  name: 'painting',
  tools: [
    {
      id: 'paint',
      title: 'Paint terrain',
      icon: Mountain,
      keys: ['L'],
      hint: 'Drag to paint. Each stroke leaves a dot, by which it can be moved, changed or deleted.',
      available,
      Options: BrushName,
      start: hovering,
    },
  ],
  panels: [
    { id: 'terrain', title: 'Terrain', icon: Mountain, side: 'left', available, Body: Brushes },
  ],
  setup: (editor) =>
    editor.tool.subscribe((tool) => tool === 'paint' && editor.showPanel('terrain')),
};
