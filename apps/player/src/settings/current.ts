// Settings are in local storage, which can be read before the first frame.
import { computed, signal } from '@preact/signals';
import type { Signal } from '@preact/signals';
import type { Preferences } from 'tickwork/level';
import { reportTrouble } from '../storage/trouble.ts';
import { APP, commands, rebound } from './keys.ts';
import { readSettings } from './stored.ts';
import type { Settings } from './stored.ts';

const KEY = 'tickwork-player-settings';

type Signals = { readonly [K in keyof Settings]: Signal<Settings[K]> };

function recall(): Settings {
  try {
    return readSettings(localStorage.getItem(KEY));
  } catch {
    return readSettings(null);
  }
}

/** Each setting by itself, so that a change disturbs only what depends on it. */
export const settings = Object.fromEntries(
  Object.entries(recall()).map(([name, value]) => [name, signal(value)]),
) as Signals;

/** Takes effect at once, and is kept for later visits. */
export function changeSetting<K extends keyof Settings>(name: K, value: Settings[K]): void {
  settings[name].value = value;
  try {
    // Another tab may have changed the others.
    localStorage.setItem(KEY, JSON.stringify({ ...recall(), [name]: value }));
  } catch (error) {
    reportTrouble('Your settings', error);
  }
}

const motionQuery = matchMedia('(prefers-reduced-motion: reduce)');

export const systemReducesMotion = signal(motionQuery.matches);
motionQuery.addEventListener('change', ({ matches }) => (systemReducesMotion.value = matches));

export const preferences = computed((): Preferences => {
  const [main, trim] = settings.playerColors.value;
  const motion = settings.motion.value;
  return {
    playerColors: main && trim ? [main, trim] : undefined,
    lowDetail: settings.lowDetail.value,
    reducedMotion: motion === 'system' ? systemReducesMotion.value : motion === 'reduced',
  };
});

/** The app's own keys, as the user has them. */
export const commandBindings = computed(() => rebound(commands, APP, settings.keys.value));
