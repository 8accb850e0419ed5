import type { World } from 'tickwork';

/** The tunables that differ from their defaults, by name. */
export type Preset = Readonly<Record<string, number | boolean>>;

export function currentPreset({ tunables }: World): Preset {
  const changed = tunables.filter(({ value, spec }) => value !== spec.value);
  return Object.fromEntries(changed.map(({ name, value }) => [name, value]));
}

/** Sets every tunable to the preset's value or its default. Returns the names that did not fit. */
export function applyPreset({ tunables }: World, preset: Preset, tune: World['tune']): string[] {
  const unused = new Set(Object.keys(preset));
  for (const { name, spec, value } of tunables) {
    const { min = -Infinity, max = Infinity } = spec;
    const saved = preset[name];
    const fits = typeof saved === typeof spec.value && Number(saved) >= min && Number(saved) <= max;
    if (fits) unused.delete(name);
    const wanted = fits ? saved : spec.value;
    if (wanted !== value) tune(name, wanted);
  }
  return [...unused];
}

export function presetAsCode(preset: Preset): string {
  return Object.entries(preset)
    .map(([name, value]) => `world.tune(${JSON.stringify(name)}, ${value});`)
    .join('\n');
}

/** Named presets in a page's storage, which may be missing, full or damaged. */
export class PresetShelf {
  readonly #key: string;
  readonly #presets = new Map<string, Preset>();

  constructor(game: string) {
    this.#key = `tickwork.presets.${game}`;
    try {
      for (const [name, preset] of JSON.parse(localStorage.getItem(this.#key) ?? '[]')) {
        if (preset instanceof Object) this.#presets.set(String(name), preset);
      }
    } catch {
      this.#presets.clear();
    }
  }

  get all(): ReadonlyMap<string, Preset> {
    return this.#presets;
  }

  /** With no preset, it deletes the name. Returns whether the change will outlast the page. */
  put(name: string, preset: Preset | undefined): boolean {
    if (preset) this.#presets.set(name, preset);
    else this.#presets.delete(name);
    try {
      localStorage.setItem(this.#key, JSON.stringify([...this.#presets]));
      return true;
    } catch {
      return false;
    }
  }
}
