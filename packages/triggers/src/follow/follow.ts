import { math } from 'tickwork';
import type { Values, World } from 'tickwork';
import {
  anchorGroup,
  GroupSet,
  moveGroup,
  Pose,
  Poses,
  targetGroup,
  Transform,
} from 'tickwork/scene';
import { action, Action } from '../engine/action.ts';
import { uniqueTarget } from '../engine/targets.ts';
import { trigger } from '../engine/trigger.ts';
import { factor, FOR_EVER, openDuration } from '../transforms/fields.ts';

const fields = {
  group: targetGroup,
  target: { ...anchorGroup, doc: 'The object whose movement is copied.' },
  factorX: { ...factor, doc: 'Multiplies the copied movement.' },
  factorY: factor,
  duration: openDuration,
} as const;

const state = {
  ...fields,
  leader: 'u32',
  lastX: { type: 'f64', doc: "The leader's own Transform, which the game's code may change." },
  lastY: 'f64',
  over: { type: 'bool', doc: 'It lasts one tick more, to catch the end of a move as long.' },
} as const;

type Follow = Values<typeof state>;

const [now, before] = [new Pose(), new Pose()];

function copyMovement(world: World, following: Follow): void {
  const leader = uniqueTarget(world, following.target);
  if (leader === 0) return;
  const own = world.columns(Transform);
  const poses = world.service(Poses);
  let dx = poses.read(leader, now).x - poses.readUnmoved(leader, before).x;
  let dy = now.y - before.y;
  if (leader === following.leader) {
    dx += own.x[leader] - following.lastX;
    dy += own.y[leader] - following.lastY;
  }
  following.leader = leader;
  following.lastX = own.x[leader];
  following.lastY = own.y[leader];
  moveGroup(world, following.group, dx * following.factorX, dy * following.factorY);
}

const Following = action('Following', {
  doc: "A group that is copying an object's movement.",
  stage: 'motion',
  fields: state,
  writes: [GroupSet],
  step(following, running) {
    copyMovement(running.world, following);
    if (following.over) running.finish();
    following.over = following.duration !== FOR_EVER && running.progress(following.duration) === 1;
  },
});

/** Makes a group copy an object's movement. */
export const follow = trigger('follow', {
  doc: 'Makes a group copy the movement of an object, apart from silent moves and areas. A second one for the same pair changes the factors, and may add time.',
  fields,
  systems: [Following.system],
  fire(values, firing) {
    const { world } = firing;
    let renewed = false;
    Following.each(world, (other, id) => {
      if (other.group !== values.group || other.target !== values.target) return;
      renewed = true;
      other.factorX = values.factorX;
      other.factorY = values.factorY;
      other.over = false;
      const end = world.get(id, Action).elapsed + values.duration;
      const endless = values.duration === FOR_EVER || other.duration === FOR_EVER;
      other.duration = endless ? FOR_EVER : math.clamp(end, other.duration, Number.MAX_VALUE);
    });
    if (!renewed) Following.start(firing, values);
  },
});
