import { course } from './course.ts';
import { dangers } from './dangers.ts';
import { devices } from './devices.ts';
import type { MarbleType } from './kind.ts';
import { patches } from './patches.ts';
import { strokes } from './strokes.ts';

/** Every type of object that a marble level can hold. */
export const catalogue: readonly MarbleType[] = [
  ...patches,
  ...strokes,
  ...course,
  ...dangers,
  ...devices,
];

const byName = new Map(catalogue.map((type) => [type.name, type]));

/** A type by its name. */
export function typeNamed(name: string): MarbleType | undefined {
  return byName.get(name);
}
