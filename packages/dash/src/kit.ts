import type { Kit } from 'tickwork/level';
import { checks, isRestart, shortcutIn } from './checks.ts';
import { coins } from './coins.ts';
import { exporters } from './formats/export.ts';
import { findLevels } from './formats/import.ts';
import { importReplay } from './recordings/import.ts';
import { dashRules } from './rules/index.ts';

/** The kit that plays Geometry Dash levels. */
export const dash: Kit = {
  ...dashRules,
  exporters,
  findLevels,
  importReplay,
  checks,
  coins,
  shortcutIn,
  isRestart,
};
