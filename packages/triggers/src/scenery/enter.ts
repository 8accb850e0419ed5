import { withDefaults } from 'tickwork';
import type { Values, World } from 'tickwork';
import { EnterEffects, enterEffectFields, Entering } from 'tickwork/scene';
import type { EnterEffect, EnterRule } from 'tickwork/scene';
import { trigger } from '../engine/trigger.ts';
import type { TriggerType } from '../engine/trigger.ts';

/** For one channel and side. Beyond it, the oldest goes. */
const MOST_EFFECTS = 16;

const targetFields = {
  channel: Entering.fields.channel,
  when: {
    type: 'enum',
    options: ['both', 'enter', 'exit'],
    doc: 'Sprites enter at the right edge of the screen, and exit at the left.',
  },
} as const;

type Target = Values<typeof targetFields>;
type Change = (effects: readonly EnterEffect[]) => Pick<EnterRule, 'preset' | 'effects'>;

function setRules(world: World, { channel, when }: Target, change: Change): void {
  const state = world.resource(EnterEffects);
  for (const side of when === 'both' ? (['enter', 'exit'] as const) : [when]) {
    const old = state.rules.find((rule) => rule.channel === channel && rule.side === side);
    const others = state.rules.filter((rule) => rule !== old);
    state.rules = [...others, { channel, side, ...change(old?.effects ?? []) }];
  }
}

/** Chooses a ready-made enter effect. */
export const enterPreset = trigger('enterPreset', {
  doc: "Chooses a ready-made way for a channel's sprites to enter and leave the screen, in place of any other.",
  fields: { ...targetFields, preset: EnterEffects.fields.rules.of.fields.preset },
  fire: (values, { world }) =>
    setRules(world, values, () => ({ preset: values.preset, effects: [] })),
});

type Setting = keyof typeof enterEffectFields;

const SHARED = [
  'effectId',
  'length',
  'lengthSpread',
  'offset',
  'offsetSpread',
  'easing',
  'easingRate',
] as const;

type CustomFields<Own extends Setting> = typeof targetFields &
  Pick<typeof enterEffectFields, Own | (typeof SHARED)[number]>;

function customEffect<const Own extends Setting>(
  name: string,
  kind: EnterEffect['kind'],
  verb: string,
  own: readonly Own[],
): TriggerType<CustomFields<Own>> {
  const settings = [...SHARED, ...own].map((setting) => [setting, enterEffectFields[setting]]);
  return trigger(name, {
    doc: `${verb} a channel's sprites more as they near the edge of the screen. It ends a preset, and adds to other custom effects.`,
    fields: { ...targetFields, ...Object.fromEntries(settings) } as CustomFields<Own>,
    unmapped: ['tintChannel'],
    fire(values, { world }) {
      const effect = withDefaults(enterEffectFields, { ...(values as object), kind });
      const stays = (other: EnterEffect): boolean =>
        other.kind !== kind || other.effectId !== effect.effectId || effect.effectId === 0;
      setRules(world, values as Target, (effects) => ({
        preset: 'none',
        effects: [...effects.filter(stays), effect].slice(-MOST_EFFECTS),
      }));
    },
  });
}

/** Moves sprites near the edge of the screen. */
export const enterMove = customEffect('enterMove', 'move', 'Moves', [
  'distance',
  'distanceSpread',
  'angle',
  'angleSpread',
  'byOffset',
  'x',
  'xSpread',
  'y',
  'ySpread',
]);

/** Turns sprites near the edge of the screen. */
export const enterRotate = customEffect('enterRotate', 'rotate', 'Turns', [
  'degrees',
  'degreesSpread',
]);

/** Scales sprites near the edge of the screen. */
export const enterScale = customEffect('enterScale', 'scale', 'Scales', [
  'scaleX',
  'scaleXSpread',
  'scaleY',
  'scaleYSpread',
]);

/** Fades sprites near the edge of the screen. */
export const enterFade = customEffect('enterFade', 'fade', 'Fades', ['opacity']);

/** Tints sprites near the edge of the screen. */
export const enterTint = customEffect('enterTint', 'tint', 'Tints', [
  'parts',
  'tintChannel',
  'tint',
  'useHsv',
  'hsv',
]);

/** Ends custom enter effects. */
export const stopEnter = trigger('stopEnter', {
  doc: 'Ends custom enter effects. A channel that is left with none goes back to the usual preset.',
  fields: {
    ...targetFields,
    effectId: {
      type: 'i32',
      doc: "Ends those with this id, in any channel. 0 ends the channel's.",
    },
  },
  fire({ channel, when, effectId }, { world }) {
    const state = world.resource(EnterEffects);
    state.rules = state.rules.flatMap((rule) => {
      if (rule.effects.length === 0 || (when !== 'both' && when !== rule.side)) return rule;
      const effects = rule.effects.filter((effect) =>
        effectId === 0 ? rule.channel !== channel : effect.effectId !== effectId,
      );
      return effects.length > 0 ? { ...rule, effects } : [];
    });
  },
});
