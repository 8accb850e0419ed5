import { marks } from './canvas/marks.ts';
import { basics } from './commands/index.ts';
import { layers } from './layers/index.tsx';
import type { Feature } from './model/feature.ts';
import { overview } from './overview/index.tsx';
import { palette } from './palette/index.tsx';
import { playing } from './play/index.tsx';
import { tools } from './tools/index.tsx';

/** What is shown while no level is open. */
export { StartScreen as Home } from './shell/start-screen.tsx';

/** All that the editor does. Menus, tabs and tools appear in this order. */
export const features: readonly Feature[] = [
  overview,
  playing,
  basics,
  marks,
  tools,
  palette,
  layers,
];
