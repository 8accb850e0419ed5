import { ChevronDown, ChevronUp } from 'lucide';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { FormLayout } from 'tickwork/level';
import { counted } from '../../model/words.ts';
import { Icon, Section } from '../../ui/index.ts';
import { Swatch } from '../colors/color-control.tsx';
import { HsvControl, isHsvShift } from '../colors/hsv-control.tsx';
import { ListControl } from '../controls/list.tsx';
import { arrange, isChanged } from './arrange.ts';
import type { Row } from './arrange.ts';
import { isAmount, ScalarControl } from './controls.tsx';
import type { ControlProps } from './controls.tsx';
import { labelOf } from './labels.ts';
import { FormRow } from './row.tsx';
import type { Bag, Slot } from './slot.ts';

/** A form with more rows than this can be searched. */
const MANY_ROWS = 24;

const isNested = (slot: Slot): boolean => slot.field.type === 'record' && !isHsvShift(slot);

function Control(props: ControlProps): JSX.Element {
  const { slot, label } = props;
  if (isHsvShift(slot)) return <HsvControl slot={slot as Slot<Bag>} label={label} />;
  if (slot.field.type === 'record') return <Rows record={slot} layout={props.layout} />;
  if (slot.field.type !== 'list') return <ScalarControl {...props} />;
  return (
    <ListControl
      slot={slot as Slot<readonly unknown[]>}
      label={label}
      renderItem={(item, index) => (
        <Control {...props} slot={item} label={`${label} ${index + 1}`} />
      )}
    />
  );
}

/** A record as one line, which unfolds into its fields. It shows the first colour among them. */
function Folded({ slot, label, children }: Row & { children: JSX.Element }): JSX.Element {
  const [open, setOpen] = useState(false);
  const changed = slot.parts.filter((part) => part.isChanged);
  const color = changed.find(({ field }) => field.type === 'color')?.value;
  return (
    <>
      <button
        type="button"
        class="unfolder"
        aria-label={label}
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      >
        {typeof color === 'string' && <Swatch color={color} />}
        <span class="grow">{changed.map(({ name }) => labelOf(name)).join(', ') || 'Default'}</span>
        <Icon of={open ? ChevronUp : ChevronDown} size={12} />
      </button>
      {open && <div class="unfolded nested">{children}</div>}
    </>
  );
}

function FieldRow({ row, record }: { row: Row; record: Slot }): JSX.Element {
  const { slot, spread, label, idle } = row;
  const control = <Control {...row} record={record} />;
  return (
    <FormRow
      label={label}
      slots={spread ? [slot, spread] : [slot]}
      scrubs={isAmount(row)}
      idle={idle}
    >
      {isNested(slot) ? <Folded {...row}>{control}</Folded> : control}
    </FormRow>
  );
}

/** A field that has no effect is left out, unless it has been given a value. */
const matters = (row: Row): boolean => !row.idle || isChanged(row);

function draw(rows: readonly Row[], record: Slot): JSX.Element[] {
  return rows.map((row) => <FieldRow key={row.slot.name} row={row} record={record} />);
}

interface FormProps {
  readonly record: Slot;
  readonly layout?: FormLayout | undefined;
  /** Fields that are shown elsewhere, or not at all. */
  readonly omit?: readonly string[];
}

/** The fields of a record with no headings, or `only` some of them, in that order. */
export function Rows({
  record,
  layout = {},
  omit = [],
  only,
}: FormProps & { only?: string }): JSX.Element {
  const sections = only === undefined ? layout.sections : [{ title: 'only', fields: only }];
  const arranged = arrange(record, { ...layout, sections }, omit);
  const rows = arranged.flatMap(({ title, rows: own }) => (only === undefined || title ? own : []));
  return <div class="form-rows">{draw(rows.filter(matters), record)}</div>;
}

/** All the fields of a record, in sections. `title` heads those that the layout puts in none. */
export function Form({
  record,
  layout = {},
  omit = [],
  title,
}: FormProps & { title: string }): JSX.Element {
  const [search, setSearch] = useState('');
  const [showAll, setShowAll] = useState(false);
  const sections = arrange(record, layout, omit);
  const all = sections.flatMap(({ rows }) => rows);
  const idle = all.filter((row) => !matters(row)).length;
  const wanted = search.trim().toLowerCase();
  const found = all.filter(({ label, slot }) =>
    `${label} ${slot.field.doc ?? ''}`.toLowerCase().includes(wanted),
  );
  return (
    <>
      {all.length > MANY_ROWS && (
        <div class="form-search">
          <input
            type="search"
            aria-label="Find a field"
            placeholder="Find a field"
            value={search}
            onInput={({ currentTarget }) => setSearch(currentTarget.value)}
          />
        </div>
      )}
      {wanted ? (
        <Section title={counted(found.length, 'field')}>
          <div class="form-rows">{draw(found, record)}</div>
        </Section>
      ) : (
        sections.map((section) => {
          const rows = showAll ? section.rows : section.rows.filter(matters);
          if (rows.length === 0) return null;
          const changed = section.folded ? rows.filter(isChanged).length : 0;
          return (
            <Section
              key={section.title}
              title={section.title || title}
              folded={section.folded && changed === 0}
              actions={changed > 0 && <span class="form-count">{changed} set</span>}
            >
              {rows.length === 1 && isNested(rows[0].slot) ? (
                <Rows record={rows[0].slot} layout={rows[0].layout} />
              ) : (
                <div class="form-rows">{draw(rows, record)}</div>
              )}
            </Section>
          );
        })
      )}
      {idle > 0 && !wanted && (
        <button type="button" class="form-more" onClick={() => setShowAll(!showAll)}>
          {showAll ? 'Hide' : 'Show'} {counted(idle, 'field')} with no effect at present
        </button>
      )}
    </>
  );
}
