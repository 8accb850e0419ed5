import { trigger } from '../engine/trigger.ts';
import { areaFields } from './falloff.ts';
import { areaKinds } from './kinds.ts';

/** Ends areas. */
export const areaStop = trigger('areaStop', {
  doc: 'Ends the areas of every kind that have an effect id, which undoes what they did.',
  fields: { effectId: { ...areaFields.effectId, doc: 'With 0, it ends those that have none.' } },
  fire({ effectId }, { world }) {
    for (const kind of areaKinds) {
      kind.each(world, (area, id) => {
        if (area.effectId === effectId) world.destroy(id);
      });
    }
  },
});
