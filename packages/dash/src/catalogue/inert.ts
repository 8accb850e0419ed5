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
    'old end trigger': '1931',
    'object control trigger': '3655',
  }),
];
