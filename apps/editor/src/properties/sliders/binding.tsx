import type { JSX } from 'preact';
import type { Choice, FormLayout } from 'tickwork/level';
import { Choices } from '../controls/choices.tsx';
import { Rows } from '../form/form.tsx';
import { labelOf } from '../form/labels.ts';
import { FormRow } from '../form/row.tsx';
import { Slot } from '../form/slot.ts';
import type { Bag } from '../form/slot.ts';

const TARGETS = ['group', 'channel', 'object', 'tunable'] as const;
type Target = (typeof TARGETS)[number];

const NONE = { group: 0, channel: 0, object: -1, tunable: '' };
const PLACEMENT = ['x', 'y', 'rotation'];
const FIELDS: Readonly<Record<Target, readonly string[]>> = {
  group: [...PLACEMENT, 'opacity'],
  channel: ['opacity', 'red', 'green', 'blue'],
  object: PLACEMENT,
  tunable: [],
};

const choicesOf = (names: readonly string[]): Choice[] =>
  names.map((value) => ({ value, label: labelOf(value) }));

/** A binding to something of a kind. Until its target is chosen, that is kept as none. */
export function bindingTo(target: Target, id?: number): Bag {
  const none = NONE[target];
  return target === 'tunable'
    ? { tunable: none }
    : { [target]: id ?? none, field: FIELDS[target][0] };
}

/** What a binding drives. One whose target is still to be chosen is told by its field. */
function targetOf(binding: Bag): Target {
  const given = TARGETS.filter((target) => binding[target] !== undefined);
  const named = given.find((target) => binding[target] !== NONE[target]) ?? given.at(0);
  return (
    named ?? TARGETS.find((target) => FIELDS[target].includes(String(binding.field))) ?? 'tunable'
  );
}

/** One thing that a slider drives. It shows only the fields that its kind of target has. */
export function BindingForm({ binding }: { binding: Slot<Bag> }): JSX.Element {
  const { component, field } = binding.first;
  const target = targetOf(binding.first);
  const kind = new Slot<Target>(
    'target',
    { type: 'enum', options: TARGETS, doc: 'What the slider drives.' },
    {
      count: 1,
      read: () => target,
      write: (change) => binding.set(bindingTo((change(target, 0) ?? TARGETS[0]) as Target)),
    },
  );
  const places = !component && target !== 'channel' && PLACEMENT.includes(String(field));
  const only = [
    target,
    target !== 'tunable' && 'field',
    target === 'group' && places && field === 'rotation' && 'center',
    'scale offset',
    !places && 'mode',
    (target === 'group' || target === 'object') && 'component',
  ];
  const layout: FormLayout = {
    fields: { field: { choices: component ? undefined : choicesOf(FIELDS[target]) } },
  };
  return (
    <div class="form-rows">
      <FormRow label="Drives" slots={[kind]}>
        <Choices slot={kind} label="Drives" choices={choicesOf(TARGETS)} />
      </FormRow>
      <Rows record={binding} layout={layout} only={only.filter(Boolean).join(' ')} />
    </div>
  );
}
