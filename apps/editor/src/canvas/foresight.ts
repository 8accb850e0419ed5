// What the triggers up to a moment leave behind, worked out without running the level.
import { withDefaults } from 'tickwork';
import type { Resource, World } from 'tickwork';
import type { Kit, Level, LevelObject } from 'tickwork/level';
import {
  Background,
  channelSettings,
  EffectRange,
  Ground,
  Middleground,
  screenEffects,
  setChannel,
} from 'tickwork/scene';
import type { ScreenEffect } from 'tickwork/scene';
import type { Activation } from 'tickwork/triggers';
import type { LevelPace } from '../model/pace.ts';

type Values = Record<string, unknown>;

/** A trigger that fires as the level scrolls, and whose result can be told from its values. */
export interface Foreseen {
  readonly time: number;
  readonly isEffect: boolean;
  apply(world: World): void;
}

/** These are over in a moment, or depend on movement. */
const PASSING = ['shockWave', 'shockLine', 'motionBlur'];
const effects = screenEffects as Readonly<Record<string, ScreenEffect | undefined>>;

function restyle(backdrop: Resource) {
  return (world: World, { style }: Values): void => void (world.resource(backdrop).style = style);
}

const LOOKS: Readonly<Record<string, (world: World, values: Values) => void>> = {
  color(world, values) {
    for (const id of [values.channel, values.alsoChannel] as number[]) {
      if (id) setChannel(world, id, withDefaults(channelSettings, values));
    }
  },
  changeBackground: restyle(Background),
  changeMiddleground: restyle(Middleground),
  changeGround: restyle(Ground),
};

/** Turns every screen effect off. */
export function clearEffects(world: World): void {
  for (const effect of [EffectRange, ...Object.values(screenEffects)] as Resource[]) {
    Object.assign(world.resource(effect), withDefaults(effect.fields, {}));
  }
}

function applyEffect(world: World, name: string, values: Values): void {
  if (values.disableAll) clearEffects(world);
  const effect = effects[name];
  if (!effect) Object.assign(world.resource(EffectRange), withDefaults(EffectRange.fields, values));
  else
    Object.assign(
      world.resource(effect),
      withDefaults(effect.settings, values.disable ? {} : values),
    );
}

/** A level's colour, backdrop and screen effect triggers, in the order of their firing. */
export function foresee(kit: Kit, level: Level, pace: LevelPace): Foreseen[] {
  const found = level.objects.flatMap((object: LevelObject & { activation?: Activation }) => {
    const trigger = kit.objectType(object.type)?.trigger;
    if (!trigger || (object.activation?.by ?? 'position') !== 'position') return [];
    const { name, fields } = trigger;
    const isEffect = name === 'shader' || (name in screenEffects && !PASSING.includes(name));
    if (!isEffect && !Object.hasOwn(LOOKS, name)) return [];
    const apply = (world: World): void => {
      const values = withDefaults(fields, object.options ?? {});
      if (isEffect) applyEffect(world, name, values);
      else LOOKS[name](world, values);
    };
    return { time: pace.timeAt({ x: object.x ?? 0, y: object.y ?? 0 }), isEffect, apply };
  });
  return found.toSorted((a, b) => a.time - b.time);
}
