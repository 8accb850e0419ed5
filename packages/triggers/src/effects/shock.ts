import { noEntity } from 'tickwork';
import type { Values } from 'tickwork';
import { Camera, screenEffects } from 'tickwork/scene';
import { action } from '../engine/action.ts';
import type { Firing } from '../engine/firing.ts';
import { positionOf, seconds } from '../engine/targets.ts';
import type { Settings } from './fade.ts';
import { focusFields, focusOf } from './focus.ts';
import { effectTrigger } from './simple.ts';

const kinds = ['shockWave', 'shockLine'] as const;
/** In screen heights: by then the front has left the widest of screens. */
const FURTHEST = 6;

export const Shock = action('Shock', {
  doc: 'A shock wave or shock line on its way.',
  stage: 'end',
  fields: {
    effect: { type: 'enum', options: kinds },
    delay: seconds,
    speed: 'f64',
    travelled: 'f64',
  },
  writes: [screenEffects.shockWave, screenEffects.shockLine],
  step(shock, running) {
    if (running.elapsed > shock.delay) shock.travelled += Math.abs(shock.speed) * running.dt;
    const done = shock.travelled > FURTHEST;
    const state = running.world.resource(screenEffects[shock.effect as 'shockWave']);
    state.travelled = done ? 0 : shock.travelled;
    if (done) running.finish();
  },
});

const shockFields = {
  strength: { type: 'f64', default: 1, doc: 'How far it bends the picture.' },
  ...focusFields,
  delay: { ...seconds, doc: 'Before it sets out.' },
  follow: { type: 'bool', doc: 'Its centre stays on the target.' },
  withScreen: { type: 'bool', doc: 'Its centre moves with the screen, and not with the world.' },
  animate: { type: 'bool', doc: 'Fades the one that is under way to these settings instead.' },
} as const;

function launch(
  effect: (typeof kinds)[number],
  values: Values<typeof shockFields> & Settings,
  firing: Firing,
): Settings | undefined {
  const { world } = firing;
  const speed = Number(values.speed);
  Shock.each(world, (shock, id) => {
    if (shock.effect !== effect) return;
    if (values.animate) shock.speed = speed;
    else world.destroy(id);
  });
  if (values.animate) return undefined;

  Shock.start(firing, { effect, delay: values.delay, speed });
  const state = world.resource(screenEffects[effect as 'shockWave']);
  const camera = world.resource(Camera);
  const id = focusOf(world, values);
  const { x, y } = positionOf(world, id) ?? camera;
  state.travelled = 0;
  state.target = id !== 0 && values.follow ? world.entityOf(id) : noEntity;
  // A line with no target sweeps the screen, which a scrolling level would otherwise outrun.
  state.pinned = !values.withScreen && (id !== 0 || effect === 'shockWave');
  state.pinX = x;
  state.pinY = y;
  if (state.pinned || state.target !== noEntity) return { duration: 0 };
  return {
    duration: 0,
    offsetX: Number(values.offsetX) + ((x - camera.x) * camera.zoom * 2) / camera.width,
    offsetY: Number(values.offsetY) + ((y - camera.y) * camera.zoom * 2) / camera.height,
  };
}

/** Sends a ring of ripples out from a point. */
export const shockWave = effectTrigger(
  'shockWave',
  shockFields,
  (values, firing) => launch('shockWave', values, firing),
  [Shock.system],
);

/** Sends a band of ripples across the screen. */
export const shockLine = effectTrigger(
  'shockLine',
  shockFields,
  (values, firing) => launch('shockLine', values, firing),
  [Shock.system],
);
