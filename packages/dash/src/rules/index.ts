import type { KitRules } from 'tickwork/level';
import { Transform } from 'tickwork/scene';
import { songSettings } from 'tickwork/triggers';
import { catalogue, kindByName } from '../catalogue/catalogue.ts';
import { TICK_RATE } from '../controls.ts';
import { inspect } from '../inspect.ts';
import { start } from '../load/start.ts';
import { Player } from '../player/components.ts';
import { readButtons } from '../player/systems.ts';
import { sceneryFields } from '../scenery.ts';
import { dashObjectFields, guidelines, settingsFields } from '../settings.ts';
import { restart } from '../triggers/checkpoint.ts';

/** Dash without its importers and exporters, for a page that only plays native levels. */
export const dashRules: KitRules = {
  name: 'dash',
  tickRate: TICK_RATE,
  settings: { ...settingsFields, ...songSettings, ...sceneryFields, guidelines },
  objectFields: dashObjectFields,
  objectTypes: catalogue.filter(({ hitbox, trigger, component }) => hitbox || trigger || component),
  objectType: kindByName,
  inspect,
  start,
  restart,
  isTimed: ({ settings }) => settings.platformer === true,
  tracedAfter: readButtons.name,
  players(world) {
    const { x, y } = world.columns(Transform);
    return world.query(Player).entities.map((id) => ({ x: x[id], y: y[id] }));
  },
};
