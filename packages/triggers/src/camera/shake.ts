import { resource, system } from 'tickwork';
import { CameraShake } from 'tickwork/scene';
import { TIME_SLACK } from '../engine/action.ts';
import { seconds } from '../engine/targets.ts';
import { trigger } from '../engine/trigger.ts';

const shakeFields = {
  strength: {
    type: 'f64',
    min: 0,
    max: 100,
    unit: 'units',
    doc: 'The most that it moves each way.',
  },
  interval: { ...seconds, doc: 'Between jolts. With 0 there is one in every tick.' },
  duration: seconds,
} as const;

const Shaking = resource(
  'Shaking',
  { ...shakeFields, untilJolt: seconds },
  { cosmetic: true, doc: 'What is left of a shake.' },
);

/** From -1 to 1, with no pattern to the eye. The world's own chance would change the game. */
function scatter(index: number): number {
  const mixed = Math.imul(index, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) / 0x8000_0000;
}

const joltCamera = system('joltCamera', {
  stage: 'end',
  writes: [Shaking, CameraShake],
  run({ world, resource, dt }) {
    const shaking = resource(Shaking);
    const jolt = resource(CameraShake);
    if (shaking.duration <= TIME_SLACK) {
      jolt.x = jolt.y = 0;
      return;
    }
    if (shaking.untilJolt <= TIME_SLACK) {
      jolt.x = scatter(world.tick * 2 + 1) * shaking.strength;
      jolt.y = scatter(world.tick * 2 + 2) * shaking.strength;
      shaking.untilJolt = shaking.interval;
    }
    shaking.untilJolt -= dt;
    shaking.duration -= dt;
  },
});

/** Shakes the picture. */
export const shake = trigger('shake', {
  doc: 'Shakes the picture, in place of any shake under way. The game itself is not affected.',
  fields: shakeFields,
  systems: [joltCamera],
  fire(values, { world }) {
    if (values.strength === 0 || values.duration <= 0) return;
    Object.assign(world.resource(Shaking), values, { untilJolt: 0 });
  },
});
