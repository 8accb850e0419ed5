import type { Bindings } from 'tickwork/browser';
import type { Binding } from 'tickwork/level';
import type { KeyChoice } from './stored.ts';

/** The scope of the app's own keys. Any other scope is a kit's name, which is never empty. */
export const APP = '';

/** The app's own keys, bound as a game's are. Escape always pauses too. */
export const commands = {
  pause: { label: 'Pause', keys: ['KeyP'] },
  restart: { label: 'Restart', keys: ['KeyR'] },
  rewind: { label: 'Rewind (hold)', keys: ['KeyC', 'Backspace'] },
  practice: { label: 'Practice on or off', keys: ['KeyV'] },
  checkpoint: { label: 'Place a checkpoint', keys: ['KeyZ'] },
  removeCheckpoint: { label: 'Remove a checkpoint', keys: ['KeyX'] },
  fullscreen: { label: 'Full screen', keys: ['KeyF'] },
  debug: { label: 'Debug panel', keys: ['Backquote'] },
} satisfies Bindings;

export type Command = keyof typeof commands;

/** A list of keys that the user can change: an action's, or those of one end of an axis. */
export interface Slot extends KeyChoice {
  readonly label: string;
}

const NEGATIVE = ' negative';

/** Bindings with the user's keys in place of their own. */
export function rebound(own: Bindings, scope: string, choices: readonly KeyChoice[]): Bindings {
  const chosen = (name: string): readonly string[] | undefined =>
    choices.find((choice) => choice.scope === scope && choice.name === name)?.keys;
  const entries = Object.entries(own).map(([name, binding]): [string, Binding] => {
    const { keys, negative } = binding;
    const below = negative && { ...negative, keys: chosen(name + NEGATIVE) ?? negative.keys };
    return [name, { ...binding, keys: chosen(name) ?? keys, negative: below }];
  });
  return Object.fromEntries(entries);
}

export function slotsOf(bindings: Bindings, scope: string): Slot[] {
  return Object.entries(bindings).flatMap(([name, binding]) => {
    const { keys = [], negative, label = name[0].toUpperCase() + name.slice(1) } = binding;
    if (binding.motion) return [];
    if (!negative) return [{ scope, name, label, keys }];
    return [
      { scope, name, label: negative.label ? label : `${label} +`, keys },
      {
        scope,
        name: name + NEGATIVE,
        label: negative.label ?? `${label} −`,
        keys: negative.keys ?? [],
      },
    ];
  });
}

export function withKeys(
  choices: readonly KeyChoice[],
  { scope, name }: KeyChoice,
  keys: readonly string[],
): readonly KeyChoice[] {
  const others = choices.filter((choice) => choice.scope !== scope || choice.name !== name);
  return [...others, { scope, name, keys }];
}

/** The slots that cannot share a key with this one. Two games never listen at once. */
export function rivalsFor(code: string, slot: Slot, all: readonly Slot[]): Slot[] {
  const listensAlong = ({ scope }: Slot): boolean =>
    scope === slot.scope || scope === APP || slot.scope === APP;
  return all.filter((each) => each !== slot && each.keys.includes(code) && listensAlong(each));
}

/** Gives a key to one of the slots, and takes it from its rivals. */
export function assign(
  choices: readonly KeyChoice[],
  code: string,
  slot: Slot,
  all: readonly Slot[],
): readonly KeyChoice[] {
  let result = withKeys(choices, slot, [...new Set([...slot.keys, code])]);
  for (const rival of rivalsFor(code, slot, all)) {
    const left = rival.keys.filter((each) => each !== code);
    result = withKeys(result, rival, left);
  }
  return result;
}
