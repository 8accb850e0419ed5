// What the triggers up to a moment leave behind, worked out without running the level.
import { withDefaults } from 'tickwork';
import type { Resource, World } from 'tickwork';
import type { LevelObject } from 'tickwork/level';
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
import { paceIn } from '../model/pace.ts';
import { settled } from '../model/settled.ts';
import { typesIn } from '../properties/census.ts';
import { startOf } from '../songs/pacing.ts';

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

function isEffect(name: string): boolean {
  return name === 'shader' || (Object.hasOwn(screenEffects, name) && !PASSING.includes(name));
}

/** A level's colour, backdrop and screen effect triggers, in the order of their firing. */
export const foreseenIn = settled((editor): Foreseen[] => {
  const { kit, doc } = editor;
  const route = paceIn(editor)?.route;
  const nameOf = (type: string): string => kit.objectType(type)?.trigger?.name ?? '';
  const ids = typesIn(editor).ordered(
    (type) => isEffect(nameOf(type)) || Object.hasOwn(LOOKS, nameOf(type)),
  );
  const found = ids.flatMap((id) => {
    const object = doc.get(id) as LevelObject;
    const time = route && startOf(route, object);
    if (time === undefined) return [];
    const name = nameOf(object.type);
    const values = withDefaults(kit.objectType(object.type)?.options ?? {}, object.options ?? {});
    const apply = (world: World): void =>
      isEffect(name) ? applyEffect(world, name, values) : LOOKS[name](world, values);
    return { time, isEffect: isEffect(name), apply };
  });
  return found.toSorted((a, b) => a.time - b.time);
});
