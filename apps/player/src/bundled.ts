import { firstLight } from './first-level.ts';

/** A level that comes with the player, and a replay that wins it or, if it is endless, lasts. */
export interface BundledLevel {
  readonly name: string;
  /** A few words for its card on the home screen. */
  readonly blurb: string;
  readonly level: URL;
  readonly replay: URL;
}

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

const courtyard: BundledLevel = {
  name: 'Courtyard',
  blurb: 'Pairs, a switch and a hammer',
  level: new URL('../levels/courtyard.json', import.meta.url),
  replay: new URL('../levels/courtyard.replay.json', import.meta.url),
};

const crossing: BundledLevel = {
  name: 'Crossing',
  blurb: 'Crates, a river and ice',
  level: new URL('../levels/crossing.json', import.meta.url),
  replay: new URL('../levels/crossing.replay.json', import.meta.url),
};

const lighthouse: BundledLevel = {
  name: 'Lighthouse',
  blurb: 'A laser and two mirrors',
  level: new URL('../levels/lighthouse.json', import.meta.url),
  replay: new URL('../levels/lighthouse.replay.json', import.meta.url),
};

const giveAndTake: BundledLevel = {
  name: 'Give and Take',
  blurb: 'Two marbles that need each other',
  level: new URL('../levels/give-and-take.json', import.meta.url),
  replay: new URL('../levels/give-and-take.replay.json', import.meta.url),
};

const stillness: BundledLevel = {
  name: 'Stillness',
  blurb: 'Four balls, four hollows, one hand',
  level: new URL('../levels/stillness.json', import.meta.url),
  replay: new URL('../levels/stillness.replay.json', import.meta.url),
};

/** The levels of one kit, under a heading of the home screen. */
export interface BundledGame {
  readonly name: string;
  readonly blurb: string;
  readonly levels: readonly BundledLevel[];
}

const gardenPath: BundledLevel = {
  name: 'Garden Path',
  blurb: 'Roll a marble over terraces and a lake',
  level: new URL('../levels/garden-path.json', import.meta.url),
  replay: new URL('../levels/garden-path.replay.json', import.meta.url),
};

const frostworks: BundledLevel = {
  name: 'Frostworks',
  blurb: 'Ice, belts and a pipe, high in the snow',
  level: new URL('../levels/frostworks.json', import.meta.url),
  replay: new URL('../levels/frostworks.replay.json', import.meta.url),
};

const nightVault: BundledLevel = {
  name: 'Night Vault',
  blurb: 'Acid and deep water, by lamplight',
  level: new URL('../levels/night-vault.json', import.meta.url),
  replay: new URL('../levels/night-vault.replay.json', import.meta.url),
};

/** In the order in which the home screen lists them. */
export const bundledGames: readonly BundledGame[] = [
  { name: 'Dash', blurb: 'Jump and fly', levels: [firstLight, mainspring, lanternWalk] },
  { name: 'Hexagon', blurb: 'Outlast the walls', levels: [gyre, undertow, prism] },
  { name: 'Marble', blurb: 'Roll to the goal', levels: [gardenPath, frostworks, nightVault] },
  {
    name: 'Tiles',
    blurb: 'Puzzles for a marble and a mouse',
    levels: [courtyard, crossing, lighthouse, giveAndTake, stillness],
  },
];

/** Those of all the games. */
export const bundledLevels: readonly BundledLevel[] = bundledGames.flatMap(({ levels }) => levels);
