import type { Kit } from 'tickwork/level';
import { marbleRules } from './rules/index.ts';

/** The kit that plays Trackballs levels. */
export const marble: Kit = {
  ...marbleRules,
  exporters: [],
  findLevels: () => undefined,
  importReplay: () => undefined,
};
