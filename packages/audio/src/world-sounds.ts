import { service } from 'tickwork';
import type { World } from 'tickwork';
import type { SoundSource } from './library.ts';

type Lookup = (name: string) => SoundSource | undefined;

/** The sounds that a world's plugins have given it, and the names of those to get ready at once. */
export const WorldSounds = service('WorldSounds', (): { ready: string[]; find: Lookup } => {
  return { ready: [], find: () => undefined };
});

/**
 * Gives a world sounds of its own, as `addArt` gives it images. A record's are got ready as soon as
 * the world is followed, which suits effects. A function is asked only for the names in use.
 */
export function addSounds(
  world: World,
  sounds: Readonly<Record<string, SoundSource>> | Lookup,
): void {
  const own = world.service(WorldSounds);
  const earlier = own.find;
  if (typeof sounds === 'function') own.find = (name) => sounds(name) ?? earlier(name);
  else {
    own.ready.push(...Object.keys(sounds));
    own.find = (name) => (Object.hasOwn(sounds, name) ? sounds[name] : earlier(name));
  }
}
