import { kits } from 'tickwork/kits';
import type { KitEntry } from 'tickwork/level';

/** The kits, and the starter, which is no kit of the library's but is opened in the same way. */
export const allKits: readonly KitEntry[] = [
  ...kits,
  {
    name: 'flail',
    reads: "the starter game's levels",
    load: async () => (await import('../../starter/src/kit.ts')).flail,
    loadView: async () => (await import('../../starter/src/view/index.ts')).view,
  },
];

/** The files of each game that comes with the debugger, by its name. The first opens by default. */
export const bundledGames: ReadonlyMap<string, readonly URL[]> = new Map([
  [
    'First Light',
    [
      new URL('../../player/levels/first-light.json', import.meta.url),
      new URL('../../player/levels/first-light.replay.json', import.meta.url),
    ],
  ],
  ['Flail', [new URL('../../starter/levels/first.json', import.meta.url)]],
]);
