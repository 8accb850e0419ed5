import { idsIn } from './kind.ts';
import type { KindEntry, Role } from './kind.ts';

function named(
  category: string,
  role: Role,
  descriptions: Readonly<Record<string, string>>,
): KindEntry[] {
  return Object.entries(descriptions).flatMap(([doc, ids]) =>
    idsIn(ids).map((id) => ({ id, category, role, doc })),
  );
}

/**
 * Kinds that act in the original game. Any that the rest of the catalogue does not bring to life is
 * kept, and reported as unsupported under its `doc`.
 */
export const inertKinds: readonly KindEntry[] = [
  ...named('trigger', 'trigger', {
    'gradient trigger': '2903',
    'old end trigger': '1931',
    'player trigger': '32 33 1612 1613',
    'enter effect': '22-28 55-59 1915 3017-3021 3023',
    'scenery trigger': '1818 1819 2999 3029-3031 3606 3612',
    'shader trigger': '2904 2905 2907 2909-2917 2919-2924',
    'animate trigger': '1585',
    'particle trigger': '3608',
    'UI trigger': '3613',
    'visibility link': '3662',
    'object control trigger': '3655',
  }),
];
