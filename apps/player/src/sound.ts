import { effect, signal } from '@preact/signals';
import type { World } from 'tickwork';
import { createAudio } from 'tickwork/audio';
import type { MissingSound, Transport } from 'tickwork/audio';
import type { Playable } from 'tickwork/browser';
import { settings } from './settings/current.ts';

/** What the open level names and the player lacks. */
export const missingSounds = signal<readonly MissingSound[]>([]);

/** The page's one sound system. */
export const audio = createAudio({ onMissing: (missing) => (missingSounds.value = missing) });

effect(() => {
  audio.volumes.music = settings.music.value;
  audio.volumes.effects = settings.effects.value;
});

addEventListener('click', ({ target }) => {
  if (target instanceof Element && target.closest('.button, .card button')) audio.play('click');
});

/** Plays a level's sounds. A song that was packed with it stands in for one that is missing. */
export async function hear(
  { level, found }: Playable,
  world: World,
  loop: Transport,
): Promise<void> {
  await audio.follow(world, loop);
  const lacking = missingSounds.value.find(({ name }) => name === level.settings.song);
  try {
    const bytes = lacking && (await found.readSong?.());
    if (lacking && bytes) await audio.attach(lacking.name, new Blob([bytes.slice()]));
  } catch {
    // The song is damaged, and so stays on the list of those that are missing.
  }
}
