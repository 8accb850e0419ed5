import { RotateCcw } from 'lucide';
import type { ComponentChildren, JSX } from 'preact';
import { defaultOf } from 'tickwork';
import type { Field } from 'tickwork';
import { Icon } from '../../ui/index.ts';
import { useScrub } from '../controls/number.tsx';
import { useEditor } from '../host.ts';
import { labelOf, readable } from './labels.ts';
import type { Slot } from './slot.ts';

/** Limits beyond this are there to keep sums finite, and would only clutter a tooltip. */
const LARGEST_TOLD = 9999;

function tooltipOf(label: string, field: Field): string {
  const told = (word: string, limit = Infinity): string[] =>
    Math.abs(limit) <= LARGEST_TOLD ? [`${word} ${limit}`] : [];
  const facts =
    'unit' in field || 'min' in field || 'max' in field
      ? [
          ...(field.unit ? [`in ${field.unit}`] : []),
          ...told('from', field.min),
          ...told('to', field.max),
        ]
      : [];
  const usual = 'default' in field ? `Default: ${labelOf(String(defaultOf(field)))}` : '';
  const title = facts.length > 0 ? `${label}, ${facts.join(' ')}` : label;
  return [title, readable(field.doc), usual].filter(Boolean).join('\n');
}

interface RowProps {
  readonly label: string;
  /** What the row shows. The first is the one that its label describes. */
  readonly slots: readonly Slot[];
  /** Dragging the label changes the number. */
  readonly scrubs?: boolean;
  readonly idle?: boolean;
  readonly children: ComponentChildren;
}

/** A label, a control, and once it has been changed, a button that sets it back. */
export function FormRow({ label, slots, scrubs, idle, children }: RowProps): JSX.Element {
  const { doc } = useEditor();
  const [slot] = slots;
  const scrub = useScrub(slot as Slot<number>);
  const changed = slots.some((each) => each.isChanged);
  const tooltip = tooltipOf(label, slot.field) + (idle ? '\nIt has no effect at present.' : '');
  const reset = (): void => doc.edit(`Reset ${label}`, () => slots.forEach((each) => each.reset()));
  return (
    <div class="form-row" data-changed={changed} data-idle={idle}>
      {slot.field.type === 'bool' ? (
        <label class="form-tick" title={tooltip}>
          {children}
          {label}
        </label>
      ) : (
        <>
          <span
            class={scrubs ? 'form-label scrubs' : 'form-label'}
            title={tooltip}
            onPointerDown={scrubs ? scrub : undefined}
          >
            {label}
          </span>
          {children}
        </>
      )}
      {changed && (
        <button
          type="button"
          class="form-reset"
          tabIndex={-1}
          title={`Reset “${label}”`}
          onClick={reset}
        >
          <Icon of={RotateCcw} size={11} />
        </button>
      )}
    </div>
  );
}
