// Apart from the other bundled levels, so that their list is not part of the first load.
import type { BundledLevel } from './bundled.ts';

/** What the player opens on a first visit. */
export const firstLight: BundledLevel = {
  name: 'First Light',
  blurb: 'An easy run to begin with',
  level: new URL('../levels/first-light.json', import.meta.url),
  replay: new URL('../levels/first-light.replay.json', import.meta.url),
};
