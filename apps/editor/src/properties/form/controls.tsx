import type { JSX } from 'preact';
import { rangeOf } from 'tickwork';
import type { NumberField } from 'tickwork';
import type { FieldLayout } from 'tickwork/level';
import { easingNames } from 'tickwork/motion';
import { useSoundNames } from '../../songs/library.ts';
import { ColorControl } from '../colors/color-control.tsx';
import { Choices, Tick } from '../controls/choices.tsx';
import { EasingPicker } from '../controls/easing.tsx';
import { IdControl } from '../controls/id.tsx';
import { NumberBox, NumberTrack } from '../controls/number.tsx';
import { NameControl, TextControl } from '../controls/text.tsx';
import { useEditor } from '../host.ts';
import { labelOf } from './labels.ts';
import type { Slot } from './slot.ts';

/** A field, and what its control needs to know besides. */
export interface ControlProps extends FieldLayout {
  readonly slot: Slot;
  readonly label: string;
  /** The record that it is a field of. */
  readonly record?: Slot;
  readonly spread?: Slot | undefined;
}

const as = <T,>(slot: Slot): Slot<T> => slot as Slot<T>;

/** Whether a field is an amount, rather than an id or one of some choices. */
export function isAmount({ slot: { field }, choices }: ControlProps): boolean {
  return /^[fiu]\d/.test(field.type) && !(field as NumberField).refers && !choices;
}

function NumberControl({ slot, label, record, spread, range }: ControlProps): JSX.Element {
  const field = slot.field as NumberField;
  const { refers, instead } = field;
  const kind = instead && record?.part(instead.when).first ? instead.refers : refers;
  const { min, max, whole } = rangeOf(field);
  if (kind && max > 9) return <IdControl slot={as(slot)} label={label} kind={kind} />;
  if (spread) {
    return (
      <div class="pair">
        <NumberBox slot={as(slot)} label={label} />
        <NumberBox
          slot={as(spread)}
          label={labelOf(spread.name)}
          prefix={spread.name.endsWith('Extra') ? '+' : '±'}
          after={<></>}
        />
      </div>
    );
  }
  const ends = range ?? (!whole && max - min <= 2 ? ([min, max] as const) : undefined);
  if (ends) return <NumberTrack slot={as(slot)} label={label} range={ends} />;
  return <NumberBox slot={as(slot)} label={label} />;
}

function SoundControl({ slot, label, sound = 'song' }: ControlProps): JSX.Element {
  return <TextControl slot={as(slot)} label={label} suggestions={useSoundNames(sound)} />;
}

/** The control for any field that is not a list or a record. */
export function ScalarControl(props: ControlProps): JSX.Element {
  const { slot, label, record, choices, sound } = props;
  const { field } = slot;
  const { nameOption } = useEditor().editing;
  if (choices) return <Choices slot={slot} label={label} choices={choices} />;
  switch (field.type) {
    case 'bool':
      return <Tick slot={as(slot)} label={label} />;
    case 'color':
      return <ColorControl slot={as(slot)} label={label} />;
    case 'entity':
      return <span class="muted">Set while the level runs</span>;
    case 'text':
      if (sound) return <SoundControl {...props} />;
      if (nameOption && 'refers' in field && field.refers === 'name') {
        return <NameControl slot={as(slot)} label={label} option={nameOption} />;
      }
      return <TextControl slot={as(slot)} label={label} />;
    case 'enum': {
      if (field.options !== easingNames) {
        const options = field.options.map((value) => ({ value, label: labelOf(value) }));
        return <Choices slot={slot} label={label} choices={options} />;
      }
      const rate = record?.has(`${slot.name}Rate`)
        ? record.part<number>(`${slot.name}Rate`).first
        : undefined;
      return <EasingPicker slot={as(slot)} label={label} rate={rate} />;
    }
    default:
      return <NumberControl {...props} />;
  }
}
