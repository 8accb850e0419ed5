import { findProblem, withDefaults } from 'tickwork';
import type { PartialValues, Values } from 'tickwork';

const volume = { type: 'f64', default: 0.7, min: 0, max: 1 } as const;

const keyChoiceFields = {
  scope: 'text',
  name: 'text',
  keys: { type: 'list', of: 'text' },
} as const;

const settingsFields = {
  music: volume,
  effects: volume,
  playerColors: { type: 'list', of: 'color', doc: "Main and trim, or none for the game's own." },
  mouseSpeed: { type: 'f64', default: 1, min: 0.25, max: 3 },
  lowDetail: 'bool',
  motion: { type: 'enum', options: ['system', 'reduced', 'full'] },
  autoCheckpoints: { type: 'bool', default: true },
  keys: { type: 'list', of: { type: 'record', fields: keyChoiceFields } },
} as const;

export type Settings = Values<typeof settingsFields>;

/** The keys that the user has given to one action. */
export type KeyChoice = Readonly<Values<typeof keyChoiceFields>>;

function parse(text: string | null): object {
  try {
    return Object(JSON.parse(text ?? '{}'));
  } catch {
    return {};
  }
}

/** Each setting that is missing, damaged or from a later version falls back to its default alone. */
export function readSettings(text: string | null): Settings {
  const sound = Object.entries(parse(text)).filter(
    ([name, value]) => !findProblem(settingsFields, { [name]: value }),
  );
  const given = Object.fromEntries(sound) as PartialValues<typeof settingsFields>;
  return withDefaults(settingsFields, given);
}
