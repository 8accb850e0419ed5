import { autoBuild } from './auto-build/feature.ts';
import { marks } from './canvas/marks.ts';
import { basics } from './commands/index.ts';
import { custom } from './custom/feature.tsx';
import { layers } from './layers/index.tsx';
import { library } from './library/feature.tsx';
import type { Feature } from './model/feature.ts';
import { operations } from './operations/feature.ts';
import { overview } from './overview/index.tsx';
import { painting } from './painting/feature.tsx';
import { palette } from './palette/index.tsx';
import { playing } from './play/index.tsx';
import { problems } from './problems/feature.tsx';
import { properties } from './properties/feature.ts';
import { songs } from './songs/feature.ts';
import { tools } from './tools/index.tsx';

/** What is shown while no level is open. */
export { Home } from './library/home/home.tsx';

/** All that the editor does. Menus, tabs and tools appear in this order. */
export const features: readonly Feature[] = [
  overview,
  playing,
  basics,
  marks,
  tools,
  palette,
  painting,
  custom,
  autoBuild,
  layers,
  library,
  operations,
  problems,
  properties,
  songs,
];
