import { TickworkError } from './errors.ts';

/** An edit that a running world cannot take. The message says which; start a new world. */
export class RestartNeeded extends TickworkError {
  override name = 'RestartNeeded';
}

interface Definition {
  readonly recipe: unknown;
  readonly made: unknown;
}

/** The latest definition under each label, such as `component Position`. */
const latest = new Map<string, Definition>();
/** The labels whose recipes have changed, while edits are expected. */
let changed: Set<string> | undefined;

/** Stands for data and the code in it. Components and plugins count by name: they have their own. */
export function fingerprint(recipe: unknown): string {
  return JSON.stringify([recipe], (_, value) => {
    if (value?.kind === 'component' || value?.kind === 'plugin') return value.name;
    return typeof value === 'function' ? String(value) : value;
  });
}

/** Makes a definition. While edits are expected, an unchanged one is the same object as before. */
export function define<T>(label: string, recipe: unknown, make: () => T): T {
  const earlier = latest.get(label);
  if (changed && earlier) {
    if (fingerprint(earlier.recipe) === fingerprint(recipe)) return earlier.made as T;
    changed.add(label);
  }
  const made = make();
  latest.set(label, { recipe, made });
  return made;
}

/** Marks data and code that only act when a world starts, so that editing them asks for a restart. */
export function fixedAtStart(label: string, recipe: unknown): void {
  define(label, recipe, () => undefined);
}

/**
 * From now on modules may be evaluated again. Describing a component, resource or event again then
 * gives the first description, which worlds already know. Returns the function that ends this.
 */
export function expectEdits(): () => void {
  changed ??= new Set();
  return () => (changed = undefined);
}

export function refuseChangedDefinitions(): void {
  if (changed?.size) throw new RestartNeeded(`The ${[...changed].join(' and the ')} changed.`);
}
