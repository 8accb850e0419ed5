import { describeField, math, rangeOf } from 'tickwork';
import type { Fields, FieldSpec } from 'tickwork';

/** A field that holds replacements of ids. They apply to ids of every kind alike. */
export const remapField = {
  type: 'list',
  of: {
    type: 'record',
    fields: { from: { type: 'i32', refers: 'any' }, to: { type: 'i32', refers: 'any' } },
  },
} as const;

/** Replacements of ids, with one entry for each `from`, ascending. */
export type Remap = readonly { readonly from: number; readonly to: number }[];

export function remapId(id: number, remap: Remap): number {
  for (const { from, to } of remap) if (from === id) return to;
  return id;
}

/** Where both replace an id, the added one wins. */
export function mergeRemaps(inherited: Remap, added: Remap): Remap {
  if (added.length === 0) return inherited;
  const byId = new Map([...inherited, ...added].map((entry) => [entry.from, entry]));
  return [...byId.values()].toSorted((a, b) => a.from - b.from);
}

function remapValue(
  spec: FieldSpec,
  value: unknown,
  remap: Remap,
  unmapped: readonly string[],
): unknown {
  const field = describeField(spec);
  if (field.type === 'list') {
    return (value as unknown[]).map((item) => remapValue(field.of, item, remap, unmapped));
  }
  if (field.type === 'record') {
    return remapValues(field.fields, value as Record<string, unknown>, remap, unmapped);
  }
  if (!(field.type !== 'text' && 'refers' in field)) return value;
  const { min, max } = rangeOf(field);
  return math.clamp(remapId(value as number, remap), min, max);
}

/** A copy of some values in which every field that refers to an id has been remapped. */
export function remapValues(
  fields: Fields,
  values: Record<string, unknown>,
  remap: Remap,
  unmapped: readonly string[],
): Record<string, unknown> {
  const remapped = { ...values };
  for (const name in fields) {
    if (!unmapped.includes(name))
      remapped[name] = remapValue(fields[name], values[name], remap, unmapped);
  }
  return remapped;
}
