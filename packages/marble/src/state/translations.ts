import { service } from 'tickwork';
import type { World } from 'tickwork';

/** What a level's texts become, from its settings. It never changes. */
export const Translations = service('Translations', () => new Map<string, string>());

/** A text's translation, or else the text. */
export function translate(world: World, text: string): string {
  return world.service(Translations).get(text) ?? text;
}
