import type { Kit } from 'tickwork/level';
import { browseLevels } from './formats/browse.ts';
import { findLevel } from './formats/find.ts';
import { checks } from './rules/checks.ts';
import { tilesRules } from './rules/index.ts';

/** The kit that plays Enigma's levels. */
export const tiles: Kit = {
  ...tilesRules,
  exporters: [],
  checks,
  findLevels: findLevel,
  browse: browseLevels,
  importReplay: () => undefined,
};
