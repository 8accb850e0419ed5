import type { Condition, FieldLayout, FormLayout, FormSection } from 'tickwork/level';
import { takesRate } from '../controls/easing.tsx';
import { labelOf } from './labels.ts';
import { MIXED } from './slot.ts';
import type { Slot } from './slot.ts';

/** A field whose name ends so says how much the one before it varies, and shares its row. */
const SPREADS = ['Spread', 'Variation', 'Extra'];

/** One line of a form. */
export interface Row extends FieldLayout {
  readonly slot: Slot;
  readonly label: string;
  readonly spread: Slot | undefined;
  /** It has no effect, as the other fields stand. */
  readonly idle: boolean;
}

/** Some rows under a heading. The first has none. */
export interface Section {
  readonly title: string;
  readonly folded: boolean;
  readonly rows: readonly Row[];
}

export function isChanged({ slot, spread }: Row): boolean {
  return slot.isChanged || (spread?.isChanged ?? false);
}

/** Where the holders differ, a condition may hold for some, and so counts as holding. */
function holds(record: Slot, condition: Condition = {}, wanted = true): boolean {
  return Object.entries(condition).every(([name, values]) => {
    const value = record.has(name) ? record.part(name).value : MIXED;
    return value === MIXED || values.includes(value) === wanted;
  });
}

function isIdleRate(record: Slot, name: string): boolean {
  const easing = /^(.*[eE]asing)Rate$/.exec(name)?.[1];
  const value = easing && record.has(easing) ? record.part(easing).value : MIXED;
  return value !== MIXED && !takesRate(value);
}

/** Sorts a record's fields into rows and sections. Each field is in exactly one row, unless omitted. */
export function arrange(record: Slot, layout: FormLayout, omitted: readonly string[]): Section[] {
  const spreadOf = (name: string): string | undefined =>
    SPREADS.map((ending) => name + ending).find((each) => record.has(each));
  const names = Object.keys(record.fields).filter((name) => !omitted.includes(name));
  const spreads = new Set(Object.keys(record.fields).map(spreadOf));
  const left = new Set(names.filter((name) => !spreads.has(name)));

  function rowOf(name: string, applies: boolean): Row {
    const { label = labelOf(name), ...own } = layout.fields?.[name] ?? {};
    const spread = spreadOf(name);
    const matters = holds(record, own.when) && holds(record, own.unless, false);
    const idle = !applies || !matters || isIdleRate(record, name);
    return {
      ...own,
      label,
      idle,
      slot: record.part(name),
      spread: spread ? record.part(spread) : undefined,
    };
  }

  function sectionOf({ title, fields, folded = false, when }: FormSection): Section {
    const applies = holds(record, when);
    const own = fields.split(/\s+/).filter((name) => left.delete(name));
    return { title, folded, rows: own.map((name) => rowOf(name, applies)) };
  }

  const titled = (layout.sections ?? []).map(sectionOf);
  const rest = { title: '', folded: false, rows: [...left].map((name) => rowOf(name, true)) };
  return [rest, ...titled].filter(({ rows }) => rows.length > 0);
}
