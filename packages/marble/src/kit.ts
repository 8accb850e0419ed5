import type { Kit } from 'tickwork/level';
import { checks } from './checks.ts';
import { browse } from './formats/browse.ts';
import { findLevels } from './formats/import.ts';
import { marbleRules } from './rules/index.ts';

/** The kit that plays Trackballs levels. */
export const marble: Kit = {
  ...marbleRules,
  exporters: [],
  checks,
  findLevels,
  browse,
  importReplay: () => undefined,
};
