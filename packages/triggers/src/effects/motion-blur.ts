import { Camera, Pose, screenEffects } from 'tickwork/scene';
import { action } from '../engine/action.ts';
import { readPose } from '../engine/targets.ts';
import { focusFields, focusOf } from './focus.ts';
import { axisFields, effectTrigger } from './simple.ts';

/** In units a second: the speed at which a streak has the length that was asked for. */
const FULL_SPEED = 300;

const followFields = {
  ...focusFields,
  followCamera: { type: 'bool', doc: "The camera's speed sets the blur, as a target's would." },
  followEase: { type: 'f64', doc: 'About how many 60ths of a second the blur lags by.' },
} as const;

const pose = new Pose();

export const BlurFollow = action('BlurFollow', {
  doc: 'Keeps the motion blur in step with the speed of something.',
  stage: 'end',
  fields: { ...followFields, known: 'bool', lastX: 'f64', lastY: 'f64' },
  writes: [screenEffects.motionBlur],
  step(follow, { world, dt }) {
    const found = readPose(world, focusOf(world, follow), pose);
    const { x, y } = found ? pose : world.resource(Camera);
    const present = found || follow.followCamera;
    const scale = present && follow.known && dt > 0 ? 1 / (dt * FULL_SPEED) : 0;
    const share = Math.min(1, (dt * 60) / Math.max(follow.followEase, 1));
    const blur = world.resource(screenEffects.motionBlur);
    blur.paceX += ((x - follow.lastX) * scale - blur.paceX) * share;
    blur.paceY += ((y - follow.lastY) * scale - blur.paceY) * share;
    follow.known = present;
    follow.lastX = x;
    follow.lastY = y;
  },
});

/** Streaks the picture, by a fixed length or by the speed of a target. */
export const motionBlur = effectTrigger(
  'motionBlur',
  { ...axisFields, ...followFields },
  ({ center, targetPlayer, followCamera, followEase }, firing) => {
    const { world } = firing;
    const blur = world.resource(screenEffects.motionBlur);
    const follows = center !== 0 || targetPlayer !== 0 || followCamera;
    BlurFollow.each(world, (_, id) => world.destroy(id));
    blur.paceX = blur.paceY = follows ? 0 : 1;
    if (follows) BlurFollow.start(firing, { center, targetPlayer, followCamera, followEase });
    return undefined;
  },
  [BlurFollow.system],
);
