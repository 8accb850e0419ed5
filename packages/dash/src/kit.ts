import type { Kit } from 'tickwork/level';
import { Transform } from 'tickwork/scene';
import { songSettings } from 'tickwork/triggers';
import { catalogue, kindByName } from './catalogue/catalogue.ts';
import { TICK_RATE } from './controls.ts';
import { exporters } from './formats/export.ts';
import { findLevels } from './formats/import.ts';
import { inspect } from './inspect.ts';
import { start } from './load/start.ts';
import { Player } from './player/components.ts';
import { readButtons } from './player/systems.ts';
import { importReplay } from './recordings/import.ts';
import { sceneryFields } from './scenery.ts';
import { dashObjectFields, settingsFields } from './settings.ts';
import { restart } from './triggers/checkpoint.ts';

/** The kit that plays Geometry Dash levels. */
export const dash: Kit = {
  name: 'dash',
  tickRate: TICK_RATE,
  settings: { ...settingsFields, ...songSettings, ...sceneryFields },
  objectFields: dashObjectFields,
  objectTypes: catalogue.filter(({ hitbox, trigger, component }) => hitbox || trigger || component),
  exporters,
  objectType: kindByName,
  findLevels,
  importReplay,
  inspect,
  start,
  restart,
  tracedAfter: readButtons.name,
  players(world) {
    const { x, y } = world.columns(Transform);
    return world.query(Player).entities.map((id) => ({ x: x[id], y: y[id] }));
  },
};
