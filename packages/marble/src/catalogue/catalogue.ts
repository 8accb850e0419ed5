import type { MarbleType } from './kind.ts';
import { patches } from './patches.ts';
import { things } from './things.ts';

/** Every type of object that a marble level can hold. */
export const catalogue: readonly MarbleType[] = [...patches, ...things];

const byName = new Map(catalogue.map((type) => [type.name, type]));

/** A type by its name. */
export function typeNamed(name: string): MarbleType | undefined {
  return byName.get(name);
}
