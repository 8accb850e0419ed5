import { describeField } from 'tickwork';
import type { AnyComponent } from 'tickwork';

/** How levels refer to a component's holders. */
export interface Numbering {
  /** The field that holds each one's number. */
  readonly field: string;
  /** What other fields give as their `refers`. */
  readonly kind: string;
}

/** For what levels know by number: groups, channels, items, timers, and a game's own. */
export function numberingOf({
  name,
  sparse,
  freezes,
  fields,
}: AnyComponent): Numbering | undefined {
  if (!sparse || freezes) return undefined;
  for (const [field, spec] of Object.entries(fields)) {
    const described = describeField(spec);
    const kind = 'refers' in described && described.refers;
    if (kind && (field === 'id' || kind === name.toLowerCase())) return { field, kind };
  }
  return undefined;
}
