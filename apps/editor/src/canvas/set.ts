import { createWorld, withDefaults } from 'tickwork';
import type { Plugin, World } from 'tickwork';
import type { Level } from 'tickwork/level';
import { addArt, render } from 'tickwork/render';
import { Channel, EnterEffects, setChannel } from 'tickwork/scene';
import type { Workbench } from '../model/workbench.ts';

/** An empty world with a kit's art and backdrop, in which objects are drawn but nothing is played. */
export function createSet({ editing, looks }: Workbench, ...plugins: Plugin[]): World {
  const world = createWorld({ plugins: [editing.plugin ?? render, ...plugins] });
  addArt(world, looks.art);
  return world;
}

/** Gives such a world the colours and backdrop with which a level starts. */
export function prepareSet(
  world: World,
  { editing }: Workbench,
  parts: Omit<Level, 'objects'>,
): void {
  for (const entity of world.query(Channel).entities) {
    const { id } = world.get(entity, Channel);
    if (id) setChannel(world, id, {});
  }
  for (const { id, foreign: _, ...settings } of parts.channels)
    if (id) setChannel(world, id, settings);
  editing.prepare?.(world, parts);
  // Nothing may fade away at the edges of the canvas.
  Object.assign(world.resource(EnterEffects), withDefaults(EnterEffects.fields, {}));
}
