import type { Feature } from './model/feature.ts';
import { basics } from './shell/basics.ts';

/** What is shown while no level is open. */
export { StartScreen as Home } from './shell/start-screen.tsx';

/** All that the editor does. Menus, tabs and tools appear in this order. */
export const features: readonly Feature[] = [
  //
  basics,
];
