import { component, math } from 'tickwork';
import type { Resource, Values, World } from 'tickwork';
import { easingFields } from 'tickwork/motion';
import { screenEffects } from 'tickwork/scene';
import type { ScreenEffectName } from 'tickwork/scene';
import { action } from '../engine/action.ts';
import type { Firing } from '../engine/firing.ts';
import { seconds } from '../engine/targets.ts';

export const effectNames = Object.keys(screenEffects) as [ScreenEffectName, ...ScreenEffectName[]];
export const effectName = { type: 'enum', options: effectNames } as const;
export const timingFields = { duration: seconds, ...easingFields } as const;

export type Settings = Record<string, unknown>;

/** An effect's live state, for code that serves them all. */
export function stateOf(world: World, effect: ScreenEffectName): Settings {
  return world.resource(screenEffects[effect] as Resource);
}

/** Where a fade began is read from cosmetic state, so it must stay out of the hash too. */
const FadeStart = component(
  'EffectFadeStart',
  { from: 'f64' },
  { sparse: true, cosmetic: true, doc: 'The value that a fade of a screen effect began at.' },
);

export const EffectFade = action('EffectFade', {
  doc: 'One number of a screen effect on its way to a new value.',
  stage: 'end',
  fields: { effect: effectName, setting: 'text', to: 'f64', ...timingFields },
  writes: Object.values(screenEffects) as Resource[],
  step(fade, running) {
    const { world, id } = running;
    const from = world.columns(FadeStart).from[world.rowOf(id, FadeStart)];
    const done = running.progress(fade.duration) === 1;
    const value = done ? fade.to : math.lerp(from, fade.to, running.eased(fade));
    stateOf(world, fade.effect)[fade.setting] = value;
    if (done) running.finish();
  },
});

/** Fades the amounts among `values`, and sets the effect's other settings at once. */
export function changeEffect(
  firing: Firing,
  effect: ScreenEffectName,
  values: Readonly<Settings>,
  { duration, easing, easingRate }: Values<typeof timingFields>,
): void {
  const { world } = firing;
  const state = stateOf(world, effect);
  EffectFade.each(world, (fade, id) => {
    if (fade.effect === effect && values[fade.setting] !== undefined) world.destroy(id);
  });
  for (const setting of Object.keys(screenEffects[effect].settings)) {
    const [from, to] = [state[setting], values[setting]];
    if (to === undefined) continue;
    // A fade starts even if it has nowhere to go: cosmetic state must not decide what is spawned.
    const fades = duration > 0 && setting !== 'channel' && typeof to === 'number';
    const timing = { duration, easing, easingRate };
    const id = fades ? EffectFade.start(firing, { effect, setting, to, ...timing }) : 0;
    if (id === 0) state[setting] = to;
    else world.addNow(id, FadeStart({ from: Number(from) }));
  }
}
