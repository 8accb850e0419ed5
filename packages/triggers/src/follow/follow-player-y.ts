import { math } from 'tickwork';
import { Displacement, Groups, Pose, Poses, targetGroup } from 'tickwork/scene';
import { action } from '../engine/action.ts';
import { readPose } from '../engine/targets.ts';
import { trigger } from '../engine/trigger.ts';
import { amount, distance, factor, FOR_EVER, openDuration } from '../transforms/fields.ts';
import { delayField, Quarry } from './trail.ts';

const fields = {
  group: targetGroup,
  duration: openDuration,
  speed: { ...factor, doc: 'The share of the gap that would be closed in a sixtieth of a second.' },
  maxSpeed: { ...amount, unit: 'units per sixtieth of a second', doc: '0 is no limit.' },
  delay: delayField,
  offset: { ...distance, doc: 'How far above the player to keep.' },
} as const;

const SIXTIETHS = 60;

const player = new Quarry();
const pose = new Pose();

const FollowingPlayerY = action('FollowingPlayerY', {
  doc: "A group whose objects are heading for the player's height.",
  stage: 'motion',
  fields,
  writes: [Displacement],
  step({ group, duration, speed, maxSpeed, delay, offset }, running) {
    const { world, dt } = running;
    if (duration !== FOR_EVER && running.progress(duration) === 1) running.finish();
    if (!player.track(running, 'player1', 0, delay)) return;
    const goal = player.rewind(delay).y + offset;
    const share = math.clamp(speed * dt * SIXTIETHS, 0, 1);
    const limit = maxSpeed > 0 ? maxSpeed * dt * SIXTIETHS : Infinity;
    const poses = world.service(Poses);
    for (const id of world.service(Groups).membersOf(group)) {
      if (!readPose(world, id, pose)) continue;
      const dy = math.clamp((goal - pose.y) * share, -limit, limit);
      if (dy !== 0) poses.displace(id, 0, dy);
    }
  },
});

/** Draws each of a group's objects to the player's height. */
export const followPlayerY = trigger('followPlayerY', {
  doc: "Draws each of a group's objects to the height of player 1, replacing any other that was doing so.",
  fields,
  systems: [FollowingPlayerY.system],
  fire(values, firing) {
    FollowingPlayerY.each(firing.world, (other, id) => {
      if (other.group === values.group) firing.world.destroy(id);
    });
    FollowingPlayerY.start(firing, values);
  },
});
