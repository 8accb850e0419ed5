/** A level that comes with the player, and a replay that wins it or, if it is endless, lasts. */
export interface BundledLevel {
  readonly name: string;
  /** A few words for its card on the home screen. */
  readonly blurb: string;
  readonly level: URL;
  readonly replay: URL;
}

/** What the player opens on a first visit. */
export const firstLight: BundledLevel = {
  name: 'First Light',
  blurb: 'An easy run to begin with',
  level: new URL('../levels/first-light.json', import.meta.url),
  replay: new URL('../levels/first-light.replay.json', import.meta.url),
};

const mainspring: BundledLevel = {
  name: 'Mainspring',
  blurb: 'All eight modes, to the beat',
  level: new URL('../levels/mainspring.json', import.meta.url),
  replay: new URL('../levels/mainspring.replay.json', import.meta.url),
};

const lanternWalk: BundledLevel = {
  name: 'Lantern Walk',
  blurb: 'A platformer of ferries, ice and keys',
  level: new URL('../levels/lantern-walk.json', import.meta.url),
  replay: new URL('../levels/lantern-walk.replay.json', import.meta.url),
};

const gyre: BundledLevel = {
  name: 'Gyre',
  blurb: 'Dodge the walls for as long as you can',
  level: new URL('../levels/gyre.json', import.meta.url),
  replay: new URL('../levels/gyre.replay.json', import.meta.url),
};

const undertow: BundledLevel = {
  name: 'Undertow',
  blurb: 'Drifting walls, and pockets to swap out of',
  level: new URL('../levels/undertow.json', import.meta.url),
  replay: new URL('../levels/undertow.replay.json', import.meta.url),
};

const prism: BundledLevel = {
  name: 'Prism',
  blurb: 'Twisting walls, reflections and echoes',
  level: new URL('../levels/prism.json', import.meta.url),
  replay: new URL('../levels/prism.replay.json', import.meta.url),
};

/** In the order in which the home screen lists them. */
export const bundledLevels: readonly BundledLevel[] = [
  firstLight,
  mainspring,
  lanternWalk,
  gyre,
  undertow,
  prism,
];
