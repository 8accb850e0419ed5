import { noEntity, withDefaults } from 'tickwork';
import type { Fields, Values } from 'tickwork';
import { screenEffects } from 'tickwork/scene';
import type { ScreenEffectName } from 'tickwork/scene';
import type { Firing } from '../engine/firing.ts';
import { trigger } from '../engine/trigger.ts';
import type { TriggerType } from '../engine/trigger.ts';
import { changeEffect, EffectFade, stateOf, timingFields } from './fade.ts';
import type { Settings } from './fade.ts';
import { focusFields, focusOf } from './focus.ts';

type FieldsOf<N extends ScreenEffectName> = (typeof screenEffects)[N]['settings'] &
  typeof timingFields;

export const axisFields = {
  keepX: { type: 'bool', doc: 'Leaves x as it is.' },
  keepY: { type: 'bool', doc: 'Leaves y as it is.' },
} as const;

/** A trigger that fades an effect to its own settings, once `prepare` has had its say on them. */
export function effectTrigger<N extends ScreenEffectName, const F extends Fields>(
  name: N,
  extras: F,
  prepare?: (values: Values<F> & Settings, firing: Firing) => Settings | undefined,
  systems: TriggerType['systems'] = [],
): TriggerType<FieldsOf<N> & F> {
  const { doc, settings } = screenEffects[name];
  return trigger(name, {
    doc: `A screen effect. ${doc}`,
    fields: { ...settings, ...timingFields, ...extras } as FieldsOf<N> & F,
    systems: [EffectFade.system, ...systems],
    fire(own, firing) {
      const values: Settings = { ...own };
      Object.assign(values, prepare?.(values as Values<F> & Settings, firing));
      if (values.keepX) values.x = undefined;
      if (values.keepY) values.y = undefined;
      changeEffect(firing, name, values, values as Values<typeof timingFields>);
    },
  });
}

function focusedTrigger<N extends ScreenEffectName, const F extends Fields>(
  name: N,
  extras: F,
): TriggerType<FieldsOf<N> & F & typeof focusFields> {
  return effectTrigger(name, { ...extras, ...focusFields }, (values, { world }) => {
    const id = focusOf(world, values as Values<typeof focusFields>);
    stateOf(world, name).target = id === 0 ? noEntity : world.entityOf(id);
    return undefined;
  });
}

/** Jolts slices of the picture sideways. */
export const glitch = effectTrigger('glitch', {});
/** Parts red from blue. */
export const chromatic = effectTrigger('chromatic', axisFields);
/** Shows the picture in blocks. */
export const pixelate = effectTrigger('pixelate', axisFields);
/** Covers all but a circle. */
export const lensCircle = focusedTrigger('lensCircle', {});
/** Streaks the picture away from a point. */
export const radialBlur = focusedTrigger('radialBlur', {});
/** Swells the picture round a point. */
export const bulge = focusedTrigger('bulge', {});
/** Draws the picture in towards a point. */
export const pinch = focusedTrigger('pinch', axisFields);
/** Drains the colour. */
export const greyScale = effectTrigger('greyScale', {});
/** Browns the picture. */
export const sepia = effectTrigger('sepia', {});
/** Turns every colour round the colour wheel. */
export const hue = effectTrigger('hue', {});
/** Multiplies and adds to red, green and blue. */
export const editColor = effectTrigger('editColor', {});
/** Repeats the picture in a grid. */
export const splitScreen = effectTrigger('splitScreen', axisFields);

/** Wavering rows, parted colours and scan lines. */
export const chromaticGlitch = effectTrigger(
  'chromaticGlitch',
  { disable: { type: 'bool', doc: 'Turns it off at once.' } },
  ({ disable }) => {
    const { settings } = screenEffects.chromaticGlitch;
    return disable ? { ...withDefaults(settings, {}), duration: 0 } : undefined;
  },
);

/** Turns the picture into its negative. */
export const invertColor = effectTrigger(
  'invertColor',
  { fadeRgb: { type: 'bool', doc: 'Red, green and blue fade too, and do not change at once.' } },
  (values, firing) => {
    if (values.fadeRgb) return undefined;
    const { red, green, blue } = values;
    changeEffect(firing, 'invertColor', { red, green, blue }, withDefaults(timingFields, {}));
    return { red: undefined, green: undefined, blue: undefined };
  },
);
