import { withDefaults } from 'tickwork';
import { EffectRange, screenEffects } from 'tickwork/scene';
import { trigger } from '../engine/trigger.ts';
import { EffectFade, effectNames, stateOf } from './fade.ts';
import { BlurFollow } from './motion-blur.ts';
import { Shock } from './shock.ts';

/** Chooses the layers that screen effects change, and can turn them all off. */
export const shader = trigger('shader', {
  doc: 'Chooses the layers that screen effects change, and can turn them all off.',
  fields: {
    ...EffectRange.fields,
    disableAll: { type: 'bool', doc: 'Ends every effect at once.' },
  },
  fire({ disableAll, ...range }, { world }) {
    Object.assign(world.resource(EffectRange), range);
    if (!disableAll) return;
    for (const kind of [EffectFade, Shock, BlurFollow]) {
      for (const id of kind.oldestFirst(world)) world.destroy(id);
    }
    for (const name of effectNames) {
      Object.assign(stateOf(world, name), withDefaults(screenEffects[name].fields, {}));
    }
  },
});
